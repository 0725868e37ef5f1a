/**
 * EvalGuard's domain rules as pure functions, with no I/O.
 * @module evalguard-sdk/core
 */

export type { DocumentPath, DocumentProblem } from '../shared/problems';
export { buildCard, type CardInput } from './card';
export { type Difference, testDifference } from './difference';
export type { Evidence, ExampleScore } from './evidence';
export { decideGate, GateError, type GateInput, type RegressionLimits } from './gate';
export { evaluateScore, IMPACTS } from './impact';
export type { Estimate } from './interval';
export { buildLeaderboard } from './leaderboard';
export { currentResults, type SourcedResult } from './results';
export type { ResultSelection } from './selection';
export { mannWhitneyTest } from './statistics/mann-whitney';
export {
  confidenceInterval,
  examplesNeeded,
  minimumDetectableEffect,
  wilsonInterval,
} from './statistics/precision';
export type { SampledEstimate } from './statistics/samples';
export {
  holmAdjust,
  type Mean,
  mcNemarTest,
  pairedTTest,
  type SuccessCount,
  type TestResult,
  twoProportionTest,
  welchTest,
} from './statistics/tests';
export { zeroInflatedTest } from './statistics/zero-inflated';
export {
  type CallDifference,
  scoreToolCalls,
  type ToolScoringOptions,
  TRAJECTORY_METRICS,
  type TrajectoryMetric,
} from './trajectory/metrics';
export {
  type ScoredRow,
  scoreTrajectoryRows,
  type TrajectoryRow,
  type TrajectoryScores,
} from './trajectory/rows';
export { trajectoryProblems } from './trajectory/rules';
export { type TrajectoryUsage, trajectoryUsage } from './trajectory/totals';
export { passAtK } from './trials';
