/**
 * The contract's rules as pure functions, with no I/O.
 * @module evalguard-sdk/core
 */
export { buildCard, type CardInput } from './card';
export { compareImpacts, evaluate, IMPACTS } from './impact';
export { confidenceInterval, type Estimate, wilsonInterval } from './interval';
export { currentResults, type SourcedResult } from './results';
export type { Selection } from './selection';
