import type { Guardrail, Policy, TaskMetric } from '../../api-models/typescript/axios/models';

/** The `tasks` and `metrics` filters. An absent or empty filter matches everything. */
export interface ResultSelection {
  tasks?: readonly string[];
  metrics?: readonly string[];
}

const matchesFilter = (ids: readonly string[] | undefined, id: string) => !ids?.length || ids.includes(id);

export const matchesSelection = ({ tasks, metrics }: ResultSelection, { task, metric }: TaskMetric) =>
  matchesFilter(tasks, task) && matchesFilter(metrics, metric);

/** Every task and metric that a policy has ranges for. */
export const coveredTaskMetrics = (policy: Policy | undefined): TaskMetric[] =>
  Object.entries(policy?.thresholds ?? {}).flatMap(([task, metrics]) =>
    Object.keys(metrics).map((metric) => ({ task, metric })),
  );

/** Returns the policy with only the selected thresholds. */
export function narrowPolicy(policy: Policy, selection: ResultSelection): Policy {
  if (!policy.thresholds || !(selection.tasks?.length || selection.metrics?.length)) return policy;
  const thresholds = Object.entries(policy.thresholds).flatMap(([task, metrics]) => {
    const selected = Object.entries(metrics).filter(([metric]) =>
      matchesSelection(selection, { task, metric }),
    );
    return selected.length ? [[task, Object.fromEntries(selected)] as const] : [];
  });
  return { ...policy, thresholds: Object.fromEntries(thresholds) };
}

/** Whether any single target of the guardrail matches both filters. */
export const guardrailMatchesSelection = (selection: ResultSelection, { targets }: Guardrail) =>
  !(selection.tasks?.length || selection.metrics?.length) ||
  targets.some(({ task, metrics }) =>
    metrics.some((metric) => matchesSelection(selection, { task, metric })),
  );
