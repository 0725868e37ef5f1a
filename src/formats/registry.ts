import type { Format } from './format';
import { elluminate } from './readers/elluminate';
import { evalguard } from './readers/evalguard';
import { everyEvalEver } from './readers/every-eval-ever';
import { harbor } from './readers/harbor/index';
import { helm } from './readers/helm';
import { hfEvalResults } from './readers/hf-eval-results';
import { hfModelIndex } from './readers/hf-model-index';
import { innovator } from './readers/innovator';
import { inspect } from './readers/inspect';
import { kaggle } from './readers/kaggle/index';
import { lighteval } from './readers/lighteval';
import { lmEval } from './readers/lm-eval/index';
import { terminalBench } from './readers/terminal-bench/index';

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
