export { decideGate, type GateInput, resultsUsedByGate } from './decide';
export { GateError } from './error';
export { overrideSpec } from './overrides';
export type { RegressionLimits } from './regression';
