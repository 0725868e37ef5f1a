import { MetricFamily } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { testCorrected } from './corrected';
import { testByFamily } from './families';
import { type Difference, directionSign } from './outcome';
import { testPaired } from './paired';
import { testUnpaired } from './unpaired';

export type { Difference };

/**
 * Tests the difference between two results, using the first of these methods that applies:
 *
 * 1. If a score is corrected for its judge's errors: the two intervals, joined by Zou and Donner's method.
 * 2. The rank and zero-inflated families use their own tests, which need all per-example scores and give no
 *    interval. A rank effect below 0.01 is never significant. A zero-inflated gain needs one significantly
 *    better part, no significantly worse part, and a better mean.
 * 3. If both runs scored the same examples, no document hashes conflict and each score is the mean of its
 *    samples: McNemar's exact test with Tango's interval for scores of 0 or 1, and otherwise the paired
 *    t-test.
 * 4. If both scores are success counts: the two-proportion z-test.
 * 5. If both have a standard error: Welch's t-test, or a z-test if a sample size is unknown. A standard error
 *    of 0 is treated as missing, unless the score is a count.
 *
 * If none applies, no test is run and `note` says why. Where per-example scores are bounded, or counts are
 * small, the interval is widened to allow for rare outcomes. Each cluster of examples is one observation, and
 * examples count by their weights. This function does not check that the runs are comparable.
 */
export function testDifference(
  baseline: Evidence,
  candidate: Evidence,
  { alpha = 0.05, family = MetricFamily.Proportion }: { alpha?: number; family?: MetricFamily } = {},
): Difference {
  const delta = candidate.value - baseline.value;
  const { shift = delta, ...outcome } =
    testCorrected(baseline, candidate, alpha) ??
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
  const gain = p_value < alpha ? shift * directionSign(candidate) : 0;
  return { delta, ...outcome, significant: gain > 0 ? 'better' : gain < 0 ? 'worse' : undefined };
}
