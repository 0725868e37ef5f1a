import { Direction, type ReportInput, type TrialInput } from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { amountMean, clusteredMean } from '../trials';
import { type ToolScoringOptions, TRAJECTORY_METRICS } from './metrics';
import { measureOfRow, ROW_MEASURES, type ScoredRow, type TrajectoryRow } from './rows';

const taskName = ({ id, prompt, row }: ScoredRow) => id ?? prompt ?? `row ${row}`;

function trialOf(row: ScoredRow, given: TrajectoryRow | undefined, namesOnly = false): TrialInput {
  const rewards = TRAJECTORY_METRICS.flatMap((metric) => {
    const score = measureOfRow(row, metric);
    return score === undefined ? [] : [[metric, score] as const];
  });
  return {
    task_name: taskName(row),
    reward: row['trajectory_exact_match/score'],
    rewards: Object.fromEntries(rewards),
    // Inputs that played no part in the score must play none on the trial's page.
    reference_calls:
      namesOnly || given?.namesOnly
        ? given?.reference?.map(({ tool_name }) => ({ tool_name }))
        : given?.reference,
    error: row.failure ? 'The agent raised an error.' : rewards.length ? undefined : row.message,
    duration_seconds: row.latency_in_seconds,
  };
}

/** A filter for scores that ignore inputs, so that those made by different rules do not pass for one another. */
function ruleOf(given: readonly TrajectoryRow[], namesOnly = false): string | undefined {
  const compared = given.filter(({ predicted, reference }) => predicted && reference);
  const byName = compared.filter((row) => namesOnly || row.namesOnly);
  if (!byName.length) return undefined;
  return byName.length === compared.length ? 'names-only' : 'partly-names-only';
}

/** Scored rows as a report with one trial each. Rows with one id or prompt are attempts at one task. */
export function scoreReport(
  given: readonly TrajectoryRow[],
  rows: readonly ScoredRow[],
  { task, namesOnly, tool }: ToolScoringOptions & { task: string },
): ReportInput {
  const attempts = [...groupBy(rows, taskName).values()];
  const rule = ruleOf(given, namesOnly);
  const results = ROW_MEASURES.flatMap((metric) => {
    const clusters = attempts
      .map((group) => group.flatMap((row) => measureOfRow(row, metric) ?? []))
      .filter(({ length }) => length);
    if (!clusters.length) return [];
    const isScore = metric.startsWith('trajectory_');
    const filter = metric === 'trajectory_single_tool_use' ? tool : isScore ? rule : undefined;
    const direction = isScore ? Direction.HigherIsBetter : Direction.LowerIsBetter;
    const mean = metric === 'latency_in_seconds' ? amountMean : clusteredMean;
    return { task, metric, filter, ...mean(clusters), direction };
  });
  return {
    report_type: 'trajectory-metrics',
    results,
    trials: rows.map((row, index) => trialOf(row, given[index], namesOnly)),
  };
}
