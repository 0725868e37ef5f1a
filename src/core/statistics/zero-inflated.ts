import { holmAdjust, meanWithStderr, type TestResult, twoProportionTest, welchTest } from './tests';

/**
 * A two-part test. It compares the proportions of non-zero values, and then the non-zero values themselves if
 * each sample has at least two. Holm's correction is applied across the parts.
 */
export function zeroInflatedTest(
  a: readonly number[],
  b: readonly number[],
  alpha = 0.05,
): (TestResult & { adjusted_p_value: number })[] {
  const [meanA, meanB] = [meanWithStderr(a.filter(Boolean)), meanWithStderr(b.filter(Boolean))];
  const parts = [
    twoProportionTest({ successes: meanA.n, n: a.length }, { successes: meanB.n, n: b.length }, alpha),
  ];
  if (meanA.stderr + meanB.stderr > 0) parts.push(welchTest(meanA, meanB, alpha));
  const adjusted = holmAdjust(parts.map(({ p_value }) => p_value));
  return parts.map((part, index) => ({ ...part, adjusted_p_value: adjusted[index] ?? 1 }));
}
