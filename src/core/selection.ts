import type { Guardrail, Policy, TaskMetric } from '../../api-models/typescript/axios/models';

/** The `tasks` and `metrics` filters. One that is absent or empty keeps everything. */
export interface ResultSelection {
  tasks?: readonly string[];
  metrics?: readonly string[];
}

const keeps = (ids: readonly string[] | undefined, id: string) => !ids?.length || ids.includes(id);

export const selects = ({ tasks, metrics }: ResultSelection, { task, metric }: TaskMetric) =>
  keeps(tasks, task) && keeps(metrics, metric);

/** Every task and metric that a policy has ranges for. */
export const coveredBy = (policy: Policy | undefined): TaskMetric[] =>
  Object.entries(policy?.thresholds ?? {}).flatMap(([task, metrics]) =>
    Object.keys(metrics).map((metric) => ({ task, metric })),
  );

/** The policy with only the selected thresholds. */
export function narrowPolicy(policy: Policy, selection: ResultSelection): Policy {
  if (!policy.thresholds || !(selection.tasks?.length || selection.metrics?.length)) return policy;
  const thresholds = Object.entries(policy.thresholds).flatMap(([task, metrics]) => {
    const kept = Object.entries(metrics).filter(([metric]) => selects(selection, { task, metric }));
    return kept.length ? [[task, Object.fromEntries(kept)] as const] : [];
  });
  return { ...policy, thresholds: Object.fromEntries(thresholds) };
}

/** Whether one target of the guardrail meets both filters. */
export const selectsGuardrail = (selection: ResultSelection, { targets }: Guardrail) =>
  !(selection.tasks?.length || selection.metrics?.length) ||
  targets.some(({ task, metrics }) => metrics.some((metric) => selects(selection, { task, metric })));
