import type { SimpleToolCall } from '../../../api-models/typescript/axios/models';
import { average, sum } from '../statistics/average';
import {
  type CallDifference,
  firstDifferentCall,
  scoreToolCalls,
  type ToolScoringOptions,
  TRAJECTORY_METRICS,
  type TrajectoryMetric,
} from './metrics';

/** One request to an agent: the calls that it made, and those expected of it. */
export interface TrajectoryRow {
  id?: string;
  prompt?: string;
  predicted?: SimpleToolCall[];
  reference?: SimpleToolCall[];
  /** True where a side gives only names, so that there are no inputs to compare. */
  namesOnly?: boolean;
  latency_in_seconds?: number;
  /** 1 where the agent raised an error, else 0. */
  failure?: number;
}

/** A row's scores, each under `<metric>/score`. */
export interface ScoredRow
  extends Pick<TrajectoryRow, 'id' | 'prompt' | 'latency_in_seconds' | 'failure'>,
    Partial<Record<`${TrajectoryMetric}/score`, number>> {
  /** Its place among the rows, from 1. */
  row: number;
  first_difference?: CallDifference;
  /** Why scores are missing. */
  message?: string;
}

/** Every row's scores, and their summary. */
export interface TrajectoryScores {
  rows: ScoredRow[];
  /** `row_count`, then `<metric>/mean` and the sample `<metric>/std`, which is null for one value. */
  summary: Record<string, number | null>;
}

function scoreRow(given: TrajectoryRow, index: number, options: ToolScoringOptions): ScoredRow {
  const { id, prompt, predicted, reference, latency_in_seconds, failure } = given;
  const row: ScoredRow = { row: index + 1, id, prompt, latency_in_seconds, failure };
  if (!predicted) return { ...row, message: 'It has no predicted_trajectory.' };
  const scoring = { ...options, namesOnly: options.namesOnly || given.namesOnly };
  const scores = scoreToolCalls(predicted, reference, scoring);
  for (const metric of TRAJECTORY_METRICS) if (metric in scores) row[`${metric}/score`] = scores[metric];
  if (!reference) return { ...row, message: 'It has no reference_trajectory.' };
  return { ...row, first_difference: firstDifferentCall(predicted, reference, scoring) };
}

/** What a summary covers, in order. */
export const ROW_MEASURES = [...TRAJECTORY_METRICS, 'latency_in_seconds', 'failure'] as const;

/** A row's value of one of {@link ROW_MEASURES}, where it has one. */
export const measureOfRow = (row: ScoredRow, measure: (typeof ROW_MEASURES)[number]) =>
  measure === 'latency_in_seconds' || measure === 'failure' ? row[measure] : row[`${measure}/score`];

/** Scores each row and sums them up. A row without a score is left out of that score's mean. */
export function scoreTrajectoryRows(
  given: readonly TrajectoryRow[],
  options: ToolScoringOptions = {},
): TrajectoryScores {
  const rows = given.map((row, index) => scoreRow(row, index, options));
  const summary: TrajectoryScores['summary'] = { row_count: rows.length };
  for (const measure of ROW_MEASURES) {
    const values = rows.flatMap((row) => measureOfRow(row, measure) ?? []);
    if (!values.length) continue;
    const mean = average(values);
    const squares = sum(values.map((value) => (value - mean) ** 2));
    summary[`${measure}/mean`] = mean;
    summary[`${measure}/std`] = values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null;
  }
  return { rows, summary };
}
