/**
 * The contract's rules as pure functions, with no I/O.
 * @module evalguard-sdk/core
 */
export { buildCard, type CardInput } from './card';
export { type Difference, incomparable, testDifference } from './difference';
export type { Evidence } from './evidence';
export { decideGate, GateError, type GateInput } from './gate';
export { compareImpacts, evaluate, IMPACTS } from './impact';
export { confidenceInterval, type Estimate, wilsonInterval } from './interval';
export { buildLeaderboard } from './leaderboard';
export type { Problem } from './problems';
export { currentResults, type SourcedResult } from './results';
export type { Selection } from './selection';
export { mannWhitneyTest } from './statistics/mann-whitney';
export { examplesNeeded, intervalAt, minimumDetectableEffect } from './statistics/precision';
export {
  type Count,
  holm,
  type Mean,
  mcNemarTest,
  meanOf,
  pairedTTest,
  type TestResult,
  twoProportionTest,
  welchTest,
} from './statistics/tests';
export { zeroInflatedTest } from './statistics/zero-inflated';
export {
  type CallDifference,
  firstDifferentCall,
  type ScoredRow,
  scoreToolCalls,
  scoreTrajectoryRows,
  type ToolScoring,
  TRAJECTORY_METRICS,
  type TrajectoryMetric,
  type TrajectoryRow,
  type TrajectoryScores,
} from './trajectory/metrics';
export { trajectoryProblems } from './trajectory/rules';
export { type Totals, trajectoryTotals } from './trajectory/totals';
export { passAtK } from './trials';
