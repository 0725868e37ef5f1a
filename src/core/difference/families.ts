import { MetricFamily, StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { hasEqualWeights, toUnits } from '../statistics/clusters';
import { mannWhitneyTest } from '../statistics/mann-whitney';
import { zeroInflatedTest } from '../statistics/zero-inflated';
import { completeSampleValues, directionSign, ONE_CLUSTER, type TestOutcome } from './outcome';

const MIN_RANK_EFFECT = 0.01;

const clusterMeans = ({ samples = [] }: Evidence) => toUnits(samples).map(({ value }) => value);

/** Runs the test that is specific to a metric family. Returns `undefined` if the family has none. */
export function testByFamily(
  baseline: Evidence,
  candidate: Evidence,
  family: MetricFamily,
  alpha: number,
): TestOutcome | undefined {
  if (family !== MetricFamily.RankOrOrdinal && family !== MetricFamily.ZeroInflatedContinuous)
    return undefined;
  if (!completeSampleValues(baseline) || !completeSampleValues(candidate))
    return { note: `The family ${family} needs per-example scores for both runs. Upload them.` };
  if (![baseline, candidate].every(({ samples = [] }) => hasEqualWeights(samples)))
    return { note: `The family ${family} cannot test a weighted group. Test its subtasks instead.` };
  const [before, after] = [clusterMeans(baseline), clusterMeans(candidate)];
  if (before.length < 2 || after.length < 2) return { note: ONE_CLUSTER };
  if (family === MetricFamily.RankOrOrdinal) {
    const { p_value, effect } = mannWhitneyTest(after, before);
    return {
      test: StatisticalTest.MannWhitney,
      p_value,
      shift: Math.abs(effect) < MIN_RANK_EFFECT ? 0 : effect,
    };
  }
  const parts = zeroInflatedTest(after, before, alpha);
  const sign = directionSign(candidate);
  const significantParts = parts.filter(({ adjusted_p_value }) => adjusted_p_value < alpha);
  // A significantly worse part cancels any gain, and a gain must also appear in the mean.
  const isWorse = significantParts.some(({ statistic }) => statistic * sign < 0);
  return {
    test: StatisticalTest.ZeroInflated,
    p_value: Math.min(...parts.map(({ adjusted_p_value }) => adjusted_p_value)),
    shift: isWorse ? -sign : sign * Math.max(0, sign * (candidate.value - baseline.value)),
  };
}
