import { Direction, type ReportInput, type TrialInput } from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { clusteredMean, usageMean } from '../trials';
import { type ToolScoringOptions, TRAJECTORY_METRICS } from './metrics';
import { getRowMeasure, ROW_MEASURES, type ScoredRow, type TrajectoryRow } from './rows';

const taskName = ({ id, prompt, row }: ScoredRow) => id ?? prompt ?? `row ${row}`;

function toTrial(row: ScoredRow, input: TrajectoryRow | undefined, namesOnly = false): TrialInput {
  const rewards = TRAJECTORY_METRICS.flatMap((metric) => {
    const score = getRowMeasure(row, metric);
    return score === undefined ? [] : [[metric, score] as const];
  });
  return {
    task_name: taskName(row),
    reward: row['trajectory_exact_match/score'],
    rewards: Object.fromEntries(rewards),
    // If inputs were ignored in scoring, the trial's page must ignore them too.
    reference_calls:
      namesOnly || input?.namesOnly
        ? input?.reference?.map(({ tool_name }) => ({ tool_name }))
        : input?.reference,
    error: row.failure ? 'The agent raised an error.' : rewards.length ? undefined : row.message,
    duration_seconds: row.latency_in_seconds,
  };
}

/** The filter name for scores that ignore inputs. It keeps them distinct from scores that compare inputs. */
function namesOnlyFilter(input: readonly TrajectoryRow[], namesOnly = false): string | undefined {
  const compared = input.filter(({ predicted, reference }) => predicted && reference);
  const byName = compared.filter((row) => namesOnly || row.namesOnly);
  if (!byName.length) return undefined;
  return byName.length === compared.length ? 'names-only' : 'partly-names-only';
}

/**
 * Converts scored rows to a report with one trial per row. Rows with the same id or prompt are attempts at
 * one task.
 */
export function scoreReport(
  input: readonly TrajectoryRow[],
  rows: readonly ScoredRow[],
  { task, namesOnly, tool }: ToolScoringOptions & { task: string },
): ReportInput {
  const attempts = [...groupBy(rows, taskName).values()];
  const scoreFilter = namesOnlyFilter(input, namesOnly);
  const results = ROW_MEASURES.flatMap((metric) => {
    const clusters = attempts
      .map((group) => group.flatMap((row) => getRowMeasure(row, metric) ?? []))
      .filter(({ length }) => length);
    if (!clusters.length) return [];
    const isScore = metric.startsWith('trajectory_');
    const filter = metric === 'trajectory_single_tool_use' ? tool : isScore ? scoreFilter : undefined;
    const direction = isScore ? Direction.HigherIsBetter : Direction.LowerIsBetter;
    const mean = metric === 'latency_in_seconds' ? usageMean : clusteredMean;
    return { task, metric, filter, ...mean(clusters), direction };
  });
  return {
    report_type: 'trajectory-metrics',
    results,
    trials: rows.map((row, index) => toTrial(row, input[index], namesOnly)),
  };
}
