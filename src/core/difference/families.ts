import { MetricFamily, StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { mannWhitneyTest } from '../statistics/mann-whitney';
import { zeroInflatedTest } from '../statistics/zero-inflated';
import { type Finding, signOf, valuesOf } from './finding';

const SMALLEST_RANK_EFFECT = 0.01;

/** The family's own test, where it has one. */
export function byFamily(
  baseline: Evidence,
  candidate: Evidence,
  family: MetricFamily,
  alpha: number,
): Finding | undefined {
  if (family !== MetricFamily.RankOrOrdinal && family !== MetricFamily.ZeroInflatedContinuous)
    return undefined;
  const [before, after] = [valuesOf(baseline), valuesOf(candidate)];
  if (!before || !after)
    return { note: `The family ${family} needs the score of every example on both sides. Upload them.` };
  if (family === MetricFamily.RankOrOrdinal) {
    const { p_value, effect } = mannWhitneyTest(after, before);
    return {
      test: StatisticalTest.MannWhitney,
      p_value,
      lean: Math.abs(effect) < SMALLEST_RANK_EFFECT ? 0 : effect,
    };
  }
  const parts = zeroInflatedTest(after, before, alpha);
  const sign = signOf(candidate);
  const clear = parts.filter(({ adjusted_p_value }) => adjusted_p_value < alpha);
  // One part that is clearly worse spoils any gain, and a gain must show in the mean as well.
  const isWorse = clear.some(({ statistic }) => statistic * sign < 0);
  return {
    test: StatisticalTest.ZeroInflated,
    p_value: Math.min(...parts.map(({ adjusted_p_value }) => adjusted_p_value)),
    lean: isWorse ? -sign : sign * Math.max(0, sign * (candidate.value - baseline.value)),
  };
}
