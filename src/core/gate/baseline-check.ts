import {
  Direction,
  type EvalSpec,
  type Interval,
  MetricFamily,
} from '../../../api-models/typescript/axios/models';
import { incomparable, testDifference } from '../difference';
import type { Evidence } from '../evidence';
import { isShare } from '../interval';
import { filterOf, primaryPair, whyAbsent } from './lookup';
import { subjectOf } from './spec-checks';
import {
  type Answer,
  type Finding,
  fail,
  figure,
  figureBeside,
  inconclusive,
  intervalText,
  meets,
  opposition,
  pass,
  shortfall,
  standardOf,
} from './standard';

const ONE_POINT = 0.01;

const countShares = (spec: EvalSpec, ...results: Evidence[]) =>
  standardOf(spec).family === MetricFamily.Proportion ? results.filter(isShare).length : 0;

/** The gain that is needed, in the metric's own unit. */
function marginOf(spec: EvalSpec, before: Evidence, after: Evidence): number {
  if (spec.min_relative_improvement != null) return spec.min_relative_improvement * Math.abs(before.value);
  return spec.min_improvement ?? (countShares(spec, before, after) === 2 ? ONE_POINT : 0);
}

/** Why the difference of two results would not mean what the spec takes it to mean. */
function obstacle(spec: EvalSpec, before: Evidence, after: Evidence): string | undefined {
  if (before.report.id === after.report.id)
    return `Both sides are the report ${after.report.id}. Give the earlier run's report as the baseline.`;
  const standard = standardOf(spec);
  const unfit =
    opposition(spec.primary_metric, after) ??
    opposition(spec.primary_metric, before) ??
    incomparable(before, after) ??
    shortfall(after, standard) ??
    shortfall(before, standard, "The baseline's run");
  if (unfit) return unfit;

  const shares = countShares(spec, before, after);
  if (shares === 1)
    return `The baseline's ${figure(before.value)} and the model's ${figure(after.value)} seem to be on different scales. Report both on one or, if the metric is no share, set metric_family.`;
  const { min_improvement: absolute, min_relative_improvement: relative, primary_metric } = spec;
  if (relative && before.value === 0)
    return "The baseline's value is 0, so no share of it is a margin. Use min_improvement instead.";
  const losesAll = primary_metric.direction === Direction.HigherIsBetter && (relative ?? 0) <= -1;
  if (shares === 2 && (losesAll || Math.abs(absolute ?? 0) >= 1))
    return `A margin of ${absolute ?? relative} spans every score from 0 to 1. Write it as a fraction, such as 0.01 for 1%.`;
  return undefined;
}

interface Gain {
  value: number;
  ci?: Interval;
  p_value?: number;
  significant?: 'better' | 'worse';
}

const UNTESTED = 'Report standard errors, or add the scores of the examples.';

function judgeGain({ value, ci, p_value, significant }: Gain, margin: number, alpha: number): Answer {
  const gain = `The gain of ${figureBeside(value, margin)}`;
  if (!meets(value, margin)) return fail(`${gain} is less than the ${figure(margin)} that is needed.`);
  if (p_value === undefined) return inconclusive(`${gain} cannot be told from noise. ${UNTESTED}`);
  const p = `p = ${figure(p_value, 2)}, alpha = ${alpha}`;
  if (significant === 'worse') return fail(`${gain} hides a significant loss (${p}).`);
  if (!significant)
    return inconclusive(`${gain} is not significant (${p}). Run more examples on both sides.`);
  const reason = `${gain} meets the ${figure(margin)} that is needed, and is significant (${p}).`;
  return { ...pass(reason), borderline: (ci && !meets(ci.low, margin)) || undefined };
}

function judgeLoss({ ci }: Gain, margin: number, alpha: number): Answer {
  const allowed = `the allowed loss of ${figure(-margin)}`;
  if (!ci) return inconclusive(`The difference has no interval to hold against ${allowed}. ${UNTESTED}`);
  const interval = `The gain's ${intervalText(ci, alpha)}`;
  if (meets(ci.low, margin)) return pass(`${interval} is within ${allowed}.`);
  if (!meets(ci.high, margin)) return fail(`${interval} is wholly beyond ${allowed}.`);
  return inconclusive(`${interval} crosses ${allowed}. Run more examples on both sides.`);
}

function judge(spec: EvalSpec, before: Evidence, after: Evidence): Answer {
  const reason = obstacle(spec, before, after);
  if (reason) return inconclusive(reason);

  const { alpha, family } = standardOf(spec);
  const { direction } = spec.primary_metric;
  const { delta, ci, p_value, test, significant, note } = testDifference(
    { ...before, direction, direction_guessed: false },
    { ...after, direction, direction_guessed: false },
    { alpha, family },
  );
  // Taken from 0, since negating would give -0.
  const gain =
    direction === Direction.LowerIsBetter
      ? { value: 0 - delta, ci: ci && { low: 0 - ci.high, high: 0 - ci.low } }
      : { value: delta, ci };
  const threshold = marginOf(spec, before, after);
  const answer = (threshold < 0 ? judgeLoss : judgeGain)({ ...gain, p_value, significant }, threshold, alpha);
  const sentences = [
    `From ${figure(before.value)} to ${figure(after.value)}.`,
    answer.reason,
    note,
    before.filter !== after.filter && `The baseline's filter is ${filterOf(before)}.`,
  ];
  return { ...gain, threshold, p_value, test, ...answer, reason: sentences.filter(Boolean).join(' ') };
}

/** Sets the primary metric against a baseline. With none, it only reports that the spec's margin went unused. */
export function checkBaseline(
  spec: EvalSpec,
  results: readonly Evidence[],
  baselineResults: readonly Evidence[] | undefined,
): Finding {
  const wanted = spec.primary_metric;
  const { result, baseline } = primaryPair(spec, results, baselineResults ?? []);
  function answer(): Answer {
    if (!baselineResults)
      return inconclusive("The spec's margin was not checked. Give a baseline to apply it.");
    if (!result) return inconclusive(whyAbsent(wanted, results));
    if (baseline) return judge(spec, baseline, result);
    const same = { name: result.metric, task: result.task, filter: result.filter };
    return inconclusive(whyAbsent(same, baselineResults, 'The baseline'));
  }
  const blocking = baselineResults !== undefined;
  const check = { kind: 'baseline', ...subjectOf(wanted, result), n: result?.n, blocking, ...answer() };
  return { result, baseline, check };
}
