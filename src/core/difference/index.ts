import { type Interval, MetricFamily } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { isProportion, wilsonIntervalAtZ } from '../interval';
import { criticalValue } from '../statistics/distributions';
import { testByFamily } from './families';
import { type Difference, directionSign } from './outcome';
import { testPaired } from './paired';
import { testUnpaired } from './unpaired';

export type { Difference };

/**
 * Returns a message if two results have different shot counts or task versions. A field is compared only if
 * both results have it.
 */
export function setupMismatch(baseline: Evidence, candidate: Evidence): string | undefined {
  for (const [field, name] of [
    ['n_shot', 'shots'],
    ['version', 'task versions'],
  ] as const) {
    const [before, after] = [baseline[field], candidate[field]];
    // One harness may write a version as `1` and another as `1.0`.
    if (before === undefined || after === undefined || before === after || Number(before) === Number(after))
      continue;
    return `The runs have different ${name} (${before} and ${after}), so they are not comparable. Run both with the same settings.`;
  }
  return undefined;
}

/**
 * Widens a zero-width interval, and clamps the interval to the possible range. The width is zero if every
 * example changed by the same amount. Some proportion of unseen examples could still differ, each by up to
 * the range of the scores, so the interval is widened by that much.
 */
function adjustInterval(
  ci: Interval,
  results: Evidence[],
  alpha: number,
  family: MetricFamily,
): Interval | undefined {
  const samples = results.flatMap((result) => result.samples ?? []);
  const areProportions =
    family === MetricFamily.Proportion && results.every(isProportion) && samples.every(isProportion);
  let margin = 0;
  if (ci.high - ci.low <= Math.abs(ci.high) * 1e-8) {
    const values = samples.map(({ value }) => value).sort((a, b) => a - b);
    const span = areProportions ? 1 : (values.at(-1) ?? 0) - (values[0] ?? 0);
    if (!values.length || !span) return undefined;
    margin = span * wilsonIntervalAtZ(0, values.length / results.length, criticalValue(alpha)).high;
  }
  const bound = areProportions ? 1 : Number.MAX_VALUE;
  const clamp = (end: number) => Math.max(-bound, Math.min(end, bound));
  return { low: clamp(ci.low - margin), high: clamp(ci.high + margin) };
}

/**
 * Tests the difference between two results, using the first of these methods that applies:
 *
 * 1. The rank and zero-inflated families use their own tests, which need all per-example scores and give no
 *    interval. A rank effect below 0.01 is never significant. A zero-inflated gain needs one significantly
 *    better part, no significantly worse part, and a better mean.
 * 2. If both runs scored the same examples, no document hashes conflict and each score is the mean of its
 *    samples: McNemar's exact test for scores of 0 or 1, and otherwise the paired t-test.
 * 3. If both scores are success counts: the two-proportion z-test.
 * 4. If both have a standard error: Welch's t-test, or a z-test if a sample size is unknown. A standard error
 *    of 0 is treated as missing, unless the score is a count.
 *
 * If none applies, no test is run and `note` says why. Examples are assumed to be independent. This function
 * does not check that the runs are comparable (the same shot count and task version).
 */
export function testDifference(
  baseline: Evidence,
  candidate: Evidence,
  { alpha = 0.05, family = MetricFamily.Proportion }: { alpha?: number; family?: MetricFamily } = {},
): Difference {
  const delta = candidate.value - baseline.value;
  const { shift = delta, ...outcome } =
    testByFamily(baseline, candidate, family, alpha) ??
    testPaired(baseline, candidate, alpha) ??
    testUnpaired(baseline, candidate, alpha);
  const { p_value = 1, ci: { low = 0, high = 0 } = {} } = outcome;
  if (!Number.isFinite(p_value + delta + high - low)) {
    return {
      delta: Math.max(-Number.MAX_VALUE, Math.min(delta, Number.MAX_VALUE)),
      note: 'The scores are too large to test.',
    };
  }
  if (outcome.ci) outcome.ci = adjustInterval(outcome.ci, [baseline, candidate], alpha, family);
  const gain = p_value < alpha ? shift * directionSign(candidate) : 0;
  return { delta, ...outcome, significant: gain > 0 ? 'better' : gain < 0 ? 'worse' : undefined };
}
