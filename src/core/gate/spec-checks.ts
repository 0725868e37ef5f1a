import {
  type EvalSpec,
  type GateCheckKind,
  type Interval,
  type Metric,
  MetricFamily,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import { resolveMetric } from '../derive';
import type { Evidence } from '../evidence';
import { gateInterval } from '../statistics/precision';
import {
  type CheckOutcome,
  directionMismatch,
  evidenceRequirements,
  inconclusive,
  pass,
  type SourcedCheck,
  sampleSizeProblem,
} from './check';
import { explainMissingResult, findResult } from './lookup';
import { checkThreshold, checkThresholdScale } from './threshold';

interface PlannedCheck {
  kind: GateCheckKind;
  metricSpec: MetricSpec;
  blocking: boolean;
}

const planChecks = (spec: EvalSpec): PlannedCheck[] => [
  { kind: 'primary', metricSpec: spec.primary_metric, blocking: true },
  ...(spec.secondary_metrics ?? []).map((metricSpec) => ({ kind: 'secondary', metricSpec, blocking: false })),
  ...(spec.guardrails ?? []).map((metricSpec) => ({
    kind: 'guardrail',
    metricSpec,
    blocking: metricSpec.blocking ?? true,
  })),
];

/**
 * Returns one check for each metric in a spec.
 * @param hasOtherCriteria Whether another check can decide the gate, so that the primary metric needs no
 * threshold.
 */
export function checkSpec(
  spec: EvalSpec,
  results: readonly Evidence[],
  metrics: ReadonlyMap<string, Metric>,
  hasOtherCriteria: boolean,
): SourcedCheck[] {
  const requirements = evidenceRequirements(spec);
  const isProportionFamily = requirements.family === MetricFamily.Proportion;

  function evaluate(
    { kind, metricSpec }: PlannedCheck,
    result: Evidence,
    ci: Interval | undefined,
  ): CheckOutcome {
    const { threshold, direction } = metricSpec;
    const problem = directionMismatch(metricSpec, result) ?? sampleSizeProblem(result, requirements);
    if (problem) return inconclusive(problem);
    if (threshold == null) {
      return kind === 'primary' && !hasOtherCriteria
        ? inconclusive('The primary metric has no pass criterion. Set a threshold, or provide a baseline.')
        : pass('The metric was measured and has no threshold.');
    }
    const metric = resolveMetric(result, metrics);
    const mismatch =
      kind === 'primary' && !isProportionFamily
        ? undefined
        : checkThresholdScale(result.value, threshold, metric);
    return mismatch ?? checkThreshold(result, ci, { threshold, direction }, requirements);
  }

  return planChecks(spec).map((planned) => {
    const { kind, metricSpec, blocking } = planned;
    const result = findResult(metricSpec, results);
    const baseCheck = {
      kind,
      ...checkTarget(metricSpec, result),
      threshold: metricSpec.threshold ?? undefined,
      blocking,
    };
    if (!result)
      return { check: { ...baseCheck, ...inconclusive(explainMissingResult(metricSpec, results)) } };
    const ci = gateInterval(result, requirements.alpha);
    const outcome = evaluate(planned, result, ci);
    return { result, check: { ...baseCheck, value: result.value, ci, n: result.n, ...outcome } };
  });
}

/**
 * The task, metric and filter of a check. They come from the result, or from the spec if there is no result.
 */
export const checkTarget = ({ task, name, filter }: MetricSpec, result: Evidence | undefined) =>
  result
    ? { task: result.task, metric: result.metric, filter: result.filter }
    : { task: task || undefined, metric: name, filter: filter && filter !== 'none' ? filter : undefined };
