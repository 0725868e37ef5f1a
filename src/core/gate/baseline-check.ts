import {
  Direction,
  type EvalSpec,
  type Interval,
  MetricFamily,
} from '../../../api-models/typescript/axios/models';
import { setupMismatch, testDifference } from '../difference';
import type { Evidence } from '../evidence';
import { isProportion } from '../interval';
import {
  type CheckOutcome,
  describeInterval,
  directionMismatch,
  evidenceRequirements,
  fail,
  formatAgainstLimit,
  formatValue,
  inconclusive,
  meets,
  pass,
  type SourcedCheck,
  sampleSizeProblem,
} from './check';
import { explainMissingResult, filterName, primaryPair } from './lookup';
import { checkTarget } from './spec-checks';

const ONE_POINT = 0.01;

const countProportions = (spec: EvalSpec, ...results: Evidence[]) =>
  evidenceRequirements(spec).family === MetricFamily.Proportion ? results.filter(isProportion).length : 0;

/** The required gain, in the metric's own unit. */
function requiredGain(spec: EvalSpec, before: Evidence, after: Evidence): number {
  if (spec.min_relative_improvement != null) return spec.min_relative_improvement * Math.abs(before.value);
  return spec.min_improvement ?? (countProportions(spec, before, after) === 2 ? ONE_POINT : 0);
}

/** Returns a message if the spec cannot be applied to the difference between two results. */
function baselineProblem(spec: EvalSpec, before: Evidence, after: Evidence): string | undefined {
  if (before.report.id === after.report.id)
    return `The model and the baseline use the same report, ${after.report.id}. Use the earlier run's report as the baseline.`;
  const requirements = evidenceRequirements(spec);
  const problem =
    directionMismatch(spec.primary_metric, after) ??
    directionMismatch(spec.primary_metric, before) ??
    setupMismatch(before, after) ??
    sampleSizeProblem(after, requirements) ??
    sampleSizeProblem(before, requirements, "The baseline's run");
  if (problem) return problem;

  const proportionCount = countProportions(spec, before, after);
  if (proportionCount === 1)
    return `The baseline's ${formatValue(before.value)} and the model's ${formatValue(after.value)} seem to be on different scales. Report both on the same scale, or set metric_family if the metric is not a proportion.`;
  const { min_improvement: absolute, min_relative_improvement: relative, primary_metric } = spec;
  if (relative && before.value === 0)
    return "The baseline's value is 0, so a relative margin cannot be applied. Use min_improvement instead.";
  const allowsTotalLoss = primary_metric.direction === Direction.HigherIsBetter && (relative ?? 0) <= -1;
  if (proportionCount === 2 && (allowsTotalLoss || Math.abs(absolute ?? 0) >= 1))
    return `A margin of ${absolute ?? relative} covers the whole range of scores from 0 to 1. Write it as a fraction, such as 0.01 for 1%.`;
  return undefined;
}

interface Gain {
  value: number;
  ci?: Interval;
  p_value?: number;
  significant?: 'better' | 'worse';
}

const MISSING_UNCERTAINTY_HINT = 'Report standard errors, or add per-example scores.';

function checkGain({ value, ci, p_value, significant }: Gain, margin: number, alpha: number): CheckOutcome {
  const gain = `The gain of ${formatAgainstLimit(value, margin)}`;
  if (!meets(value, margin)) return fail(`${gain} is less than the required ${formatValue(margin)}.`);
  if (p_value === undefined)
    return inconclusive(`${gain} cannot be tested for significance. ${MISSING_UNCERTAINTY_HINT}`);
  const p = `p = ${formatValue(p_value, 2)}, alpha = ${alpha}`;
  if (significant === 'worse') return fail(`${gain} hides a significant loss (${p}).`);
  if (!significant)
    return inconclusive(
      `${gain} is not significant (${p}). Run more examples for both the model and the baseline.`,
    );
  const reason = `${gain} meets the required ${formatValue(margin)} and is significant (${p}).`;
  return { ...pass(reason), borderline: (ci && !meets(ci.low, margin)) || undefined };
}

function checkLoss({ ci }: Gain, margin: number, alpha: number): CheckOutcome {
  const allowed = `the allowed loss of ${formatValue(-margin)}`;
  if (!ci)
    return inconclusive(
      `The difference has no confidence interval to compare with ${allowed}. ${MISSING_UNCERTAINTY_HINT}`,
    );
  const interval = `The gain's ${describeInterval(ci, alpha)}`;
  if (meets(ci.low, margin)) return pass(`${interval} is within ${allowed}.`);
  if (!meets(ci.high, margin)) return fail(`${interval} is entirely beyond ${allowed}.`);
  return inconclusive(
    `${interval} crosses ${allowed}. Run more examples for both the model and the baseline.`,
  );
}

function compareWithBaseline(spec: EvalSpec, before: Evidence, after: Evidence): CheckOutcome {
  const reason = baselineProblem(spec, before, after);
  if (reason) return inconclusive(reason);

  const { alpha, family } = evidenceRequirements(spec);
  const { direction } = spec.primary_metric;
  const { delta, ci, p_value, test, significant, note } = testDifference(
    { ...before, direction, direction_guessed: false },
    { ...after, direction, direction_guessed: false },
    { alpha, family },
  );
  // Subtract from 0, because negating 0 would give -0.
  const gain =
    direction === Direction.LowerIsBetter
      ? { value: 0 - delta, ci: ci && { low: 0 - ci.high, high: 0 - ci.low } }
      : { value: delta, ci };
  const threshold = requiredGain(spec, before, after);
  const outcome = (threshold < 0 ? checkLoss : checkGain)(
    { ...gain, p_value, significant },
    threshold,
    alpha,
  );
  const sentences = [
    `From ${formatValue(before.value)} to ${formatValue(after.value)}.`,
    outcome.reason,
    note,
    before.filter !== after.filter && `The baseline's filter is ${filterName(before)}.`,
  ];
  return { ...gain, threshold, p_value, test, ...outcome, reason: sentences.filter(Boolean).join(' ') };
}

/**
 * Compares the primary metric with a baseline. Without a baseline, it only reports that the margin was not
 * checked.
 */
export function checkBaseline(
  spec: EvalSpec,
  results: readonly Evidence[],
  baselineResults: readonly Evidence[] | undefined,
): SourcedCheck {
  const metricSpec = spec.primary_metric;
  const { result, baseline } = primaryPair(spec, results, baselineResults ?? []);
  function evaluate(): CheckOutcome {
    if (!baselineResults)
      return inconclusive("The spec's margin was not checked. Provide a baseline to check it.");
    if (!result) return inconclusive(explainMissingResult(metricSpec, results));
    if (baseline) return compareWithBaseline(spec, baseline, result);
    const query = { name: result.metric, task: result.task, filter: result.filter };
    return inconclusive(explainMissingResult(query, baselineResults, 'The baseline'));
  }
  const blocking = baselineResults !== undefined;
  const check = {
    kind: 'baseline',
    ...checkTarget(metricSpec, result),
    n: result?.n,
    blocking,
    ...evaluate(),
  };
  return { result, baseline, check };
}
