export { decideGate, type GateInput } from './decide';
export { GateError } from './error';
export { primaryPair } from './lookup';
export { overrideSpec } from './overrides';
