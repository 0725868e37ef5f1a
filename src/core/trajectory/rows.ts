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

/** One request to an agent, with the calls that it made and the calls that were expected. */
export interface TrajectoryRow {
  id?: string;
  prompt?: string;
  predicted?: SimpleToolCall[];
  reference?: SimpleToolCall[];
  /** True if either list has only tool names, so that inputs cannot be compared. */
  namesOnly?: boolean;
  latency_in_seconds?: number;
  /** 1 if the agent raised an error, and 0 otherwise. */
  failure?: number;
}

/** A row's scores, each under `<metric>/score`. */
export interface ScoredRow
  extends Pick<TrajectoryRow, 'id' | 'prompt' | 'latency_in_seconds' | 'failure'>,
    Partial<Record<`${TrajectoryMetric}/score`, number>> {
  /** The row number, starting at 1. */
  row: number;
  first_difference?: CallDifference;
  /** Why scores are missing. */
  message?: string;
}

/** Every row's scores, and their summary. */
export interface TrajectoryScores {
  rows: ScoredRow[];
  /**
   * `row_count`, `<metric>/mean` and `<metric>/std`. The last is the sample standard deviation, and is null
   * if there is only one value.
   */
  summary: Record<string, number | null>;
}

function scoreRow(input: TrajectoryRow, index: number, options: ToolScoringOptions): ScoredRow {
  const { id, prompt, predicted, reference, latency_in_seconds, failure } = input;
  const row: ScoredRow = { row: index + 1, id, prompt, latency_in_seconds, failure };
  if (!predicted) return { ...row, message: 'The row has no predicted_trajectory.' };
  const scoring = { ...options, namesOnly: options.namesOnly || input.namesOnly };
  const scores = scoreToolCalls(predicted, reference, scoring);
  for (const metric of TRAJECTORY_METRICS) if (metric in scores) row[`${metric}/score`] = scores[metric];
  if (!reference) return { ...row, message: 'The row has no reference_trajectory.' };
  return { ...row, first_difference: firstDifferentCall(predicted, reference, scoring) };
}

/** The measures in a summary, in order. */
export const ROW_MEASURES = [...TRAJECTORY_METRICS, 'latency_in_seconds', 'failure'] as const;

/** Returns a row's value for one of {@link ROW_MEASURES}, if it has one. */
export const getRowMeasure = (row: ScoredRow, measure: (typeof ROW_MEASURES)[number]) =>
  measure === 'latency_in_seconds' || measure === 'failure' ? row[measure] : row[`${measure}/score`];

/** Scores each row and summarises the scores. A row without a score is excluded from that score's mean. */
export function scoreTrajectoryRows(
  input: readonly TrajectoryRow[],
  options: ToolScoringOptions = {},
): TrajectoryScores {
  const rows = input.map((row, index) => scoreRow(row, index, options));
  const summary: TrajectoryScores['summary'] = { row_count: rows.length };
  for (const measure of ROW_MEASURES) {
    const values = rows.flatMap((row) => getRowMeasure(row, measure) ?? []);
    if (!values.length) continue;
    const mean = average(values);
    const squares = sum(values.map((value) => (value - mean) ** 2));
    summary[`${measure}/mean`] = mean;
    summary[`${measure}/std`] = values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null;
  }
  return { rows, summary };
}
