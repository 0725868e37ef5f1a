import { holmAdjust, meanOf, type TestResult, twoProportionTest, welchTest } from './tests';

/**
 * Tests the share of values that are not 0, then those values where each side has two or more, with Holm's
 * correction over the two parts.
 */
export function zeroInflatedTest(
  a: readonly number[],
  b: readonly number[],
  alpha = 0.05,
): (TestResult & { adjusted_p_value: number })[] {
  const [meanA, meanB] = [meanOf(a.filter(Boolean)), meanOf(b.filter(Boolean))];
  const parts = [
    twoProportionTest({ successes: meanA.n, n: a.length }, { successes: meanB.n, n: b.length }, alpha),
  ];
  if (meanA.stderr + meanB.stderr > 0) parts.push(welchTest(meanA, meanB, alpha));
  const adjusted = holmAdjust(parts.map(({ p_value }) => p_value));
  return parts.map((part, index) => ({ ...part, adjusted_p_value: adjusted[index] ?? 1 }));
}
