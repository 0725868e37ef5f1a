import { evalguard } from './evalguard';
import type { Format } from './format';
import { lmEval } from './lm-eval';

/** Every format, in the order in which a document is tried. */
export const FORMATS: readonly Format[] = [lmEval, evalguard];
