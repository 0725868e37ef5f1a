import type { Format } from './format';
import { elluminate } from './readers/elluminate';
import { evalguard } from './readers/evalguard';
import { everyEvalEver } from './readers/every-eval-ever';
import { harbor } from './readers/harbor/index';
import { helm } from './readers/helm/index';
import { hfEvalResults } from './readers/hf-eval-results';
import { hfModelIndex } from './readers/hf-model-index';
import { innovator } from './readers/innovator/index';
import { inspect } from './readers/inspect/index';
import { kaggle } from './readers/kaggle/index';
import { lighteval } from './readers/lighteval';
import { lmEval } from './readers/lm-eval/index';
import { evalguardRun } from './readers/run/index';
import { terminalBench } from './readers/terminal-bench/index';

/** Every format, in detection order. */
export const FORMATS: readonly Format[] = [
  evalguardRun,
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

/** The formats that only `convert.ts` reads. They are listed here because that module is loaded on demand. */
export const CONVERTED_TYPES = [
  'promptfoo',
  'deepeval',
  'garak',
  'swe-bench',
  'junit',
  'traces',
  'table',
] as const;

const findFormat = (type: string | undefined) => FORMATS.find((format) => format.type === type);

/** Whether reports of this type carry their trajectories in their `source`. */
export const embedsTrajectories = (type: string | undefined) => findFormat(type)?.embedsTrajectories ?? false;

/** Whether reports of this type store their trajectories only on request. */
export const hasPrivateTrajectories = (type: string) => findFormat(type)?.hasPrivateTrajectories ?? false;

/** Whether the filters in reports of this type name the agent. */
export const filtersByAgent = (type: string) => findFormat(type)?.filtersByAgent ?? false;

/** Whether any supported tool gives this name to its output folder. */
export const isToolOutputFolder = (name: string) => FORMATS.some((format) => format.isOutputFolder?.(name));

/** Whether a file with this name must be a result when it is in a folder of output of this type. */
export const mustBeResult = (type: string, name: string) => findFormat(type)?.isResultFile?.(name) ?? false;
