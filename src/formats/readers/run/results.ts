import type {
  ReportResult,
  RunAttempt,
  RunPlan,
  RunStop,
} from '../../../../api-models/typescript/axios/models';
import { usageResults } from '../../../core/trials';
import { getOwn } from '../../../shared/collections';
import { type Measured, measure } from '../../measured';

/** An attempt without its text. */
export type ScoredAttempt = Omit<
  RunAttempt,
  'input' | 'output' | 'target' | 'messages' | 'tools' | 'failures'
>;

/** A row of an eval that failed before it returned its `score`, such as on an invalid reply, is wrong and scores 0. */
export const scoreOf = ({ scores, ungraded }: Pick<RunAttempt, 'scores' | 'ungraded'>, metric: string) =>
  getOwn(scores, metric) ??
  (metric === 'score' && scores.pass_rate === 0 && !ungraded?.includes(metric) ? 0 : undefined);

export const sampleId = ({ example_id, epoch = 1 }: { example_id: string; epoch?: number }) =>
  epoch === 1 ? example_id : `${example_id}#epoch-${epoch}`;

/** The metrics that a task's attempts have, main metric first. If they have none, the planned ones. */
export function listMetrics({ metrics }: RunPlan, attempts: readonly ScoredAttempt[]): RunPlan['metrics'] {
  const found = new Set<string>();
  for (const { scores, ungraded = [] } of attempts)
    for (const metric of [...Object.keys(scores), ...ungraded]) found.add(metric);
  if (!found.size) return metrics;
  const known = metrics.filter(({ metric }) => found.delete(metric));
  return [...known, ...[...found].sort().map((metric) => ({ metric }))];
}

/**
 * A task's results. A planned attempt that is missing counts as ungraded, so that a run which ended early cannot pass
 * on the examples that it happened to finish. After a `stop`, the record of what was decided takes their place.
 */
export function measureTask(
  plan: RunPlan,
  attempts: readonly ScoredAttempt[],
  epochs: number,
  stop?: RunStop,
): Measured[] {
  const { task, planned, size, filter } = plan;
  const missing = Math.max(0, (plan.attempts ?? planned * epochs) - attempts.length);
  const partial = missing > 0 || planned < size || plan.partial || undefined;
  const earlyStop = (metric: string) =>
    stop &&
    (stop.stopped_early.find((result) => result.task === task && result.metric === metric)?.early_stop ?? {
      planned,
    });
  const unattempted = Array.from({ length: stop ? 0 : missing }, () => ({
    example_id: '',
    value: undefined,
  }));
  const scores = listMetrics(plan, attempts).map((described) =>
    measure({ task, ...described, filter, partial, early_stop: earlyStop(described.metric) }, [
      ...attempts.map((attempt) => ({
        example_id: sampleId(attempt),
        doc_hash: attempt.doc_hash,
        cluster: attempt.example_id,
        value: scoreOf(attempt, described.metric),
        slices: attempt.slices,
      })),
      ...unattempted,
    ]),
  );
  const taken = new Set(scores.map(({ described }) => described.metric));
  const usage = usageResults(attempts, ({ example_id }) => example_id)
    .filter(({ metric }) => !taken.has(metric))
    .map((mean): ReportResult => ({ task, ...mean, partial, early_stop: earlyStop(mean.metric) }));
  return [...scores, ...usage.map((result) => ({ described: result, result, samples: [] }))];
}
