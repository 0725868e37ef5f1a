import { elluminate } from './agents/elluminate';
import { harbor } from './agents/harbor';
import { innovator } from './agents/innovator';
import { kaggle } from './agents/kaggle';
import { terminalBench } from './agents/terminal-bench';
import { evalguard } from './evalguard';
import { everyEvalEver } from './every-eval-ever';
import type { Format } from './format';
import { helm } from './helm';
import { hfEvalResults } from './hf-eval-results';
import { hfModelIndex } from './hf-model-index';
import { inspect } from './inspect';
import { lighteval } from './lighteval';
import { lmEval } from './lm-eval';

/** Every format, in the order in which a document is tried. */
export const FORMATS: readonly Format[] = [
  inspect,
  lighteval,
  everyEvalEver,
  hfModelIndex,
  hfEvalResults,
  helm,
  kaggle,
  harbor,
  terminalBench,
  innovator,
  elluminate,
  lmEval,
  evalguard,
];
