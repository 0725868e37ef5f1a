import type {
  CardSummary,
  Guardrail,
  GuardrailTrigger,
  Interval,
  Metric,
  MetricResult,
  ModelCard,
  ModelInfo,
  Policy,
  RecommendedGuardrail,
  Report,
  Task,
  TaskMetric,
  ThresholdRange,
} from '../../api-models/typescript/axios/models';
import { getOwn, groupBy, indexById } from '../shared/collections';
import { deriveTask, resolveMetric } from './derive';
import { createGroupFinder, TaskTree } from './groups';
import { compareImpacts, evaluateScore } from './impact';
import { cardInterval } from './interval';
import { namesOf } from './model-name';
import { currentResults, reportRef, resultKey, type SourcedResult } from './results';
import { scaleMismatch } from './scale';
import { coveredTaskMetrics, matchesSelection, type ResultSelection } from './selection';

/** The input to {@link buildCard}. */
export interface CardInput {
  model: ModelInfo;
  /** All of the model's results. The card uses only the current ones. */
  results: readonly SourcedResult[];
  policy?: Policy;
  guardrails?: readonly Guardrail[];
  /** Task and metric definitions. Missing ones are derived from the results. */
  tasks?: readonly Task[];
  metrics?: readonly Metric[];
  selection?: ResultSelection;
  /** The reports that the results come from, which say how their tasks are grouped. */
  reports?: readonly Pick<Report, 'id' | 'tasks'>[];
}

function evaluateAgainstRanges(
  value: number,
  ci: Interval | undefined,
  ranges: ThresholdRange[],
  metric: Metric,
): Pick<MetricResult, 'evaluation' | 'unjudged_reason'> {
  const mismatch = scaleMismatch(value, ranges, metric);
  const evaluation = mismatch ? undefined : evaluateScore(value, ranges, ci);
  return evaluation
    ? { evaluation }
    : { unjudged_reason: mismatch ?? "The value is outside all of the policy's ranges." };
}

function evaluateResult(result: SourcedResult, definition: Metric, policy?: Policy): MetricResult {
  const { task, metric, filter, value, stderr, n, partial, calibration, report } = result;
  const ci = cardInterval(result);
  const thresholds = getOwn(getOwn(policy?.thresholds, task), metric);
  return {
    metric: definition,
    filter,
    value,
    stderr,
    n,
    partial,
    calibration,
    ci,
    ...(thresholds && evaluateAgainstRanges(value, ci, thresholds, definition)),
    thresholds,
    report_ref: reportRef(report),
  };
}

function recommendGuardrails(
  { model, guardrails = [], policy }: CardInput,
  resultImpacts: GuardrailTrigger[],
): RecommendedGuardrail[] {
  const { include, min_impact } = policy?.guardrails ?? {};
  const names = namesOf(model);
  const atMinImpact = resultImpacts.filter(({ impact }) => compareImpacts(impact, min_impact) >= 0);
  return guardrails
    .filter(({ id }) => include?.includes(id) ?? true)
    .map((guardrail) => {
      const targets = guardrail.targets.filter(
        (target) => !target.model || names.includes(target.model.toLowerCase()),
      );
      const triggered_by = atMinImpact.filter(({ task, metric }) =>
        targets.some((target) => target.task === task && target.metrics.includes(metric)),
      );
      return { ...guardrail, triggered_by };
    })
    .filter(({ triggered_by }) => triggered_by.length > 0)
    .sort((a, b) => compareImpacts(b.triggered_by[0]?.impact, a.triggered_by[0]?.impact));
}

function summarise(resultImpacts: GuardrailTrigger[], expected: TaskMetric[]): CardSummary {
  const impacts = resultImpacts.flatMap(({ impact }) => impact ?? []);
  const measured = new Set(resultImpacts.map(({ task, metric }) => resultKey({ task, metric })));
  return {
    impact: impacts[0],
    counts: Object.fromEntries(
      [...groupBy(impacts, (impact) => impact)].map(([impact, all]) => [impact, all.length]),
    ),
    unjudged: resultImpacts.length - impacts.length,
    missing: expected.filter((pair) => !measured.has(resultKey(pair))),
  };
}

/** The group that each subtask is shown under. */
function subtaskGroups(results: readonly SourcedResult[], { reports = [] }: CardInput): Map<string, string> {
  const trees = new Map(reports.map(({ id, tasks }) => [id, new TaskTree(tasks)]));
  const scored = results.map(({ task, report }) => {
    const tree = trees.get(report.id);
    return { task, groups: tree?.groupsOf(task), isGroup: Boolean(tree?.get(task)?.subtasks?.length) };
  });
  const findGroup = createGroupFinder(scored);
  const groups = new Map<string, string>();
  for (const entry of scored) {
    const group = findGroup(entry);
    if (group !== undefined) groups.set(entry.task, group);
  }
  // Reports may nest groups differently, and a card has only one level.
  for (const group of new Set(groups.values())) groups.delete(group);
  return groups;
}

/** Evaluates a model's current results against a policy, and recommends guardrails for them. */
export function buildCard(input: CardInput): ModelCard {
  const { model, policy, selection = {} } = input;
  const tasks = indexById(input.tasks ?? []);
  const metrics = indexById(input.metrics ?? []);
  const current = currentResults(input.results.filter((result) => matchesSelection(selection, result)));
  const groups = subtaskGroups(current, input);
  const rows = current.map((result) => ({
    task: result.task,
    evaluated: evaluateResult(result, resolveMetric(result, metrics), policy),
  }));
  const worstFirst = rows
    .map(({ task, evaluated }) => ({
      task,
      metric: evaluated.metric.id,
      filter: evaluated.filter,
      impact: evaluated.evaluation?.impact,
    }))
    .sort((a, b) => compareImpacts(b.impact, a.impact));
  return {
    model,
    policy_id: policy?.id,
    summary: summarise(
      worstFirst,
      coveredTaskMetrics(policy).filter((pair) => matchesSelection(selection, pair)),
    ),
    tasks: Object.fromEntries(
      [...groupBy(rows, ({ task }) => task)].map(([id, group]) => [
        id,
        {
          task: tasks.get(id) ?? deriveTask(id),
          group: groups.get(id),
          metrics: group.map(({ evaluated }) => evaluated),
        },
      ]),
    ),
    guardrails: recommendGuardrails(input, worstFirst),
  };
}
