import { groupBy } from '../../shared/collections';
import { twoSidedP } from './distributions';

// As in SciPy: exact where a side is this small and nothing is tied.
const EXACT_UP_TO = 8;
const MAX_EXACT_PAIRS = 5000;

/** The chance that U is at most `u`, from the coefficients of the Gaussian binomial. */
function exactBelow(u: number, small: number, large: number): number {
  const ways = new Float64Array(u + 1);
  ways[0] = 1;
  let orders = 1;
  for (let i = 1; i <= small; i += 1) {
    for (let k = u; k >= large + i; k -= 1) ways[k] = (ways[k] ?? 0) - (ways[k - large - i] ?? 0);
    for (let k = i; k <= u; k += 1) ways[k] = (ways[k] ?? 0) + (ways[k - i] ?? 0);
    orders *= (large + i) / i;
  }
  return ways.reduce((sum, count) => sum + count, 0) / orders;
}

/**
 * The two-sided Mann-Whitney test. `statistic` is the U of `a`, and `effect` the rank-biserial correlation,
 * which is positive where `a` tends to be higher. The p-value is exact for small samples without ties, unless
 * `method` is `asymptotic`. That form corrects for ties and continuity.
 */
export function mannWhitneyTest(a: readonly number[], b: readonly number[], method?: 'asymptotic') {
  const [ofA, ofB] = [groupBy(a, Number), groupBy(b, Number)];
  let statistic = 0;
  let lowerInB = 0;
  let ties = 0;
  for (const value of Float64Array.from(new Set([...a, ...b])).sort()) {
    const [inA, inB] = [ofA.get(value)?.length ?? 0, ofB.get(value)?.length ?? 0];
    statistic += inA * (lowerInB + inB / 2);
    lowerInB += inB;
    ties += (inA + inB) ** 3 - (inA + inB);
  }
  const pairs = a.length * b.length;
  const all = a.length + b.length;
  const small = Math.min(a.length, b.length);
  const spread = Math.sqrt((pairs / 12) * (all + 1 - ties / (all * (all - 1))));
  const distance = Math.abs(statistic - pairs / 2) - 0.5;
  const isExact = !method && ties === 0 && small <= EXACT_UP_TO && pairs <= MAX_EXACT_PAIRS;
  const p = isExact
    ? 2 * exactBelow(Math.min(statistic, pairs - statistic), small, all - small)
    : twoSidedP(distance > 0 ? distance / spread : 0);
  return { statistic, effect: (2 * statistic) / pairs - 1, p_value: Math.min(1, p) };
}
