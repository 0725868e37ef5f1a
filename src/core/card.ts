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
  Task,
  TaskMetric,
  ThresholdRange,
} from '../../api-models/typescript/axios/models';
import { groupBy, indexById, own } from '../shared/collections';
import { deriveTask, metricOf } from './derive';
import { compareImpacts, evaluateScore } from './impact';
import { cardInterval } from './interval';
import { namesOf } from './model-name';
import { currentResults, reportRef, resultKey, type SourcedResult } from './results';
import { scaleDoubt } from './scale';
import { coveredBy, type ResultSelection, selects } from './selection';

/** What a card is made from. */
export interface CardInput {
  model: ModelInfo;
  /** All of the model's results; the card picks the current ones. */
  results: readonly SourcedResult[];
  policy?: Policy;
  guardrails?: readonly Guardrail[];
  /** Definitions. A task or metric that has none is derived from its result. */
  tasks?: readonly Task[];
  metrics?: readonly Metric[];
  selection?: ResultSelection;
}

function verdict(
  value: number,
  ci: Interval | undefined,
  ranges: ThresholdRange[],
  metric: Metric,
): Pick<MetricResult, 'evaluation' | 'unjudged_reason'> {
  const doubt = scaleDoubt(value, ranges, metric);
  const evaluation = doubt ? undefined : evaluateScore(value, ranges, ci);
  return evaluation
    ? { evaluation }
    : { unjudged_reason: doubt ?? 'The value is in no range of the policy.' };
}

function judge(result: SourcedResult, definition: Metric, policy?: Policy): MetricResult {
  const { task, metric, filter, value, stderr, n, partial, report } = result;
  const ci = cardInterval(result);
  const thresholds = own(own(policy?.thresholds, task), metric);
  return {
    metric: definition,
    filter,
    value,
    stderr,
    n,
    partial,
    ci,
    ...(thresholds && verdict(value, ci, thresholds, definition)),
    thresholds,
    report_ref: reportRef(report),
  };
}

function recommend(
  { model, guardrails = [], policy }: CardInput,
  findings: GuardrailTrigger[],
): RecommendedGuardrail[] {
  const { include, min_impact } = policy?.guardrails ?? {};
  const names = namesOf(model);
  const serious = findings.filter(({ impact }) => compareImpacts(impact, min_impact) >= 0);
  return guardrails
    .filter(({ id }) => include?.includes(id) ?? true)
    .map((guardrail) => {
      const targets = guardrail.targets.filter(
        (target) => !target.model || names.includes(target.model.toLowerCase()),
      );
      const triggered_by = serious.filter(({ task, metric }) =>
        targets.some((target) => target.task === task && target.metrics.includes(metric)),
      );
      return { ...guardrail, triggered_by };
    })
    .filter(({ triggered_by }) => triggered_by.length > 0)
    .sort((a, b) => compareImpacts(b.triggered_by[0]?.impact, a.triggered_by[0]?.impact));
}

function summarise(findings: GuardrailTrigger[], expected: TaskMetric[]): CardSummary {
  const impacts = findings.flatMap(({ impact }) => impact ?? []);
  const measured = new Set(findings.map(({ task, metric }) => resultKey({ task, metric })));
  return {
    impact: impacts[0],
    counts: Object.fromEntries(
      [...groupBy(impacts, (impact) => impact)].map(([impact, all]) => [impact, all.length]),
    ),
    unjudged: findings.length - impacts.length,
    missing: expected.filter((pair) => !measured.has(resultKey(pair))),
  };
}

/** Judges a model's current results under a policy, and recommends guardrails for them. */
export function buildCard(input: CardInput): ModelCard {
  const { model, policy, selection = {} } = input;
  const tasks = indexById(input.tasks ?? []);
  const metrics = indexById(input.metrics ?? []);
  const rows = currentResults(input.results.filter((result) => selects(selection, result))).map((result) => ({
    task: result.task,
    judged: judge(result, metricOf(result, metrics), policy),
  }));
  const worstFirst = rows
    .map(({ task, judged }) => ({
      task,
      metric: judged.metric.id,
      filter: judged.filter,
      impact: judged.evaluation?.impact,
    }))
    .sort((a, b) => compareImpacts(b.impact, a.impact));
  return {
    model,
    policy_id: policy?.id,
    summary: summarise(
      worstFirst,
      coveredBy(policy).filter((pair) => selects(selection, pair)),
    ),
    tasks: Object.fromEntries(
      [...groupBy(rows, ({ task }) => task)].map(([id, group]) => [
        id,
        { task: tasks.get(id) ?? deriveTask(id), metrics: group.map(({ judged }) => judged) },
      ]),
    ),
    guardrails: recommend(input, worstFirst),
  };
}
