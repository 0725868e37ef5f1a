import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tCdf from '@stdlib/stats-base-dists-t-cdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';

/** The two-sided critical value of the normal distribution, or of the t distribution if `df` is given. */
export const criticalValue = (alpha: number, df?: number) =>
  -(df === undefined ? normalQuantile(alpha / 2, 0, 1) : tQuantile(alpha / 2, df));

export const standardNormalCdf = (z: number) => normalCdf(z, 0, 1);

export const twoSidedP = (statistic: number, df?: number) =>
  2 * (df === undefined ? standardNormalCdf(-Math.abs(statistic)) : tCdf(-Math.abs(statistic), df));

/** The probability of at least `count` successes out of `n`. */
export const binomialTail = (count: number, n: number, rate: number) => 1 - binomialCdf(count - 1, n, rate);

/** The two-sided p-value of the sign test, for `a` outcomes of one kind and `b` of the other. */
export const signTestP = (a: number, b: number) =>
  a === b ? 1 : Math.min(1, 2 * binomialCdf(Math.min(a, b), a + b, 0.5));
