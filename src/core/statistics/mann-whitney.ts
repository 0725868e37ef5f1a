import { groupBy } from '../../shared/collections';
import { twoSidedP } from './distributions';

// As in SciPy, the exact test is used if one sample has at most this many values and there are no ties.
const MAX_EXACT_SIZE = 8;
const MAX_EXACT_PAIRS = 5000;

/** The probability that U is at most `u`, computed from the coefficients of the Gaussian binomial. */
function exactCdf(u: number, small: number, large: number): number {
  const ways = new Float64Array(u + 1);
  ways[0] = 1;
  let orderings = 1;
  for (let i = 1; i <= small; i += 1) {
    for (let k = u; k >= large + i; k -= 1) ways[k] = (ways[k] ?? 0) - (ways[k - large - i] ?? 0);
    for (let k = i; k <= u; k += 1) ways[k] = (ways[k] ?? 0) + (ways[k - i] ?? 0);
    orderings *= (large + i) / i;
  }
  return ways.reduce((sum, count) => sum + count, 0) / orderings;
}

/**
 * The two-sided Mann-Whitney U test. `statistic` is U for `a`. `effect` is the rank-biserial correlation,
 * which is positive if `a` tends to be higher. The p-value is exact for small samples without ties, unless
 * `method` is `asymptotic`. The asymptotic method applies tie and continuity corrections.
 */
export function mannWhitneyTest(a: readonly number[], b: readonly number[], method?: 'asymptotic') {
  const [groupsA, groupsB] = [groupBy(a, Number), groupBy(b, Number)];
  let statistic = 0;
  let lowerInB = 0;
  let ties = 0;
  for (const value of Float64Array.from(new Set([...a, ...b])).sort()) {
    const [inA, inB] = [groupsA.get(value)?.length ?? 0, groupsB.get(value)?.length ?? 0];
    statistic += inA * (lowerInB + inB / 2);
    lowerInB += inB;
    ties += (inA + inB) ** 3 - (inA + inB);
  }
  const pairs = a.length * b.length;
  const totalSize = a.length + b.length;
  const small = Math.min(a.length, b.length);
  const standardDeviation = Math.sqrt((pairs / 12) * (totalSize + 1 - ties / (totalSize * (totalSize - 1))));
  const distance = Math.abs(statistic - pairs / 2) - 0.5;
  const isExact = !method && ties === 0 && small <= MAX_EXACT_SIZE && pairs <= MAX_EXACT_PAIRS;
  const p = isExact
    ? 2 * exactCdf(Math.min(statistic, pairs - statistic), small, totalSize - small)
    : twoSidedP(distance > 0 ? distance / standardDeviation : 0);
  return { statistic, effect: (2 * statistic) / pairs - 1, p_value: Math.min(1, p) };
}
