import { type Interval, MetricFamily } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { isShare, wilsonIntervalAtZ } from '../interval';
import { criticalValue } from '../statistics/distributions';
import { byFamily } from './families';
import { type Difference, signOf } from './finding';
import { paired } from './paired';
import { unpaired } from './unpaired';

export type { Difference };

/** Why two results measure different things: their shots or task versions differ. Both must state them. */
export function incomparable(baseline: Evidence, candidate: Evidence): string | undefined {
  for (const [field, name] of [
    ['n_shot', 'shots'],
    ['version', 'task versions'],
  ] as const) {
    const [before, after] = [baseline[field], candidate[field]];
    // A version is `1` in one harness's file and `1.0` in another's.
    if (before === undefined || after === undefined || before === after || Number(before) === Number(after))
      continue;
    return `The runs have different ${name} (${before} and ${after}), so they are not comparable. Run both alike.`;
  }
  return undefined;
}

/**
 * An interval that claims neither certainty nor the impossible. It has no width where every example moved alike.
 * Some unseen share of examples may still differ, each by as much as the scores span, so it is widened by that.
 */
function plausible(
  ci: Interval,
  sides: Evidence[],
  alpha: number,
  family: MetricFamily,
): Interval | undefined {
  const samples = sides.flatMap((side) => side.samples ?? []);
  const areShares = family === MetricFamily.Proportion && sides.every(isShare) && samples.every(isShare);
  let margin = 0;
  if (ci.high - ci.low <= Math.abs(ci.high) * 1e-8) {
    const values = samples.map(({ value }) => value).sort((a, b) => a - b);
    const span = areShares ? 1 : (values.at(-1) ?? 0) - (values[0] ?? 0);
    if (!values.length || !span) return undefined;
    margin = span * wilsonIntervalAtZ(0, values.length / sides.length, criticalValue(alpha)).high;
  }
  const bound = areShares ? 1 : Number.MAX_VALUE;
  const clamp = (end: number) => Math.max(-bound, Math.min(end, bound));
  return { low: clamp(ci.low - margin), high: clamp(ci.high + margin) };
}

/**
 * Tests a difference as well as the evidence allows, by the first of these that applies:
 *
 * 1. The rank and zero-inflated families use their own tests, which need every example's score and give no
 *    interval. A rank effect below 0.01 is never significant. A zero-inflated gain needs one part significantly
 *    better, neither significantly worse, and a better mean.
 * 2. Where both sides scored the same examples, no two hashes differ and the samples average to the scores:
 *    McNemar's exact test for scores of 0 or 1, else the paired t.
 * 3. Where both scores are counts: the two-proportion z.
 * 4. Where both have a standard error: Welch's t, or z where a count is unknown. An error of 0 is none,
 *    unless the score is a count.
 *
 * Otherwise there is no test, and `note` says why. Examples are taken as independent. It does not ask whether
 * the runs are comparable, which takes the same shots and task version.
 */
export function testDifference(
  baseline: Evidence,
  candidate: Evidence,
  { alpha = 0.05, family = MetricFamily.Proportion }: { alpha?: number; family?: MetricFamily } = {},
): Difference {
  const delta = candidate.value - baseline.value;
  const { lean = delta, ...finding } =
    byFamily(baseline, candidate, family, alpha) ??
    paired(baseline, candidate, alpha) ??
    unpaired(baseline, candidate, alpha);
  const { p_value = 1, ci: { low = 0, high = 0 } = {} } = finding;
  if (!Number.isFinite(p_value + delta + high - low)) {
    return {
      delta: Math.max(-Number.MAX_VALUE, Math.min(delta, Number.MAX_VALUE)),
      note: 'The scores are too large to test.',
    };
  }
  if (finding.ci) finding.ci = plausible(finding.ci, [baseline, candidate], alpha, family);
  const gain = p_value < alpha ? lean * signOf(candidate) : 0;
  return { delta, ...finding, significant: gain > 0 ? 'better' : gain < 0 ? 'worse' : undefined };
}
