import type { Interval } from '../../../api-models/typescript/axios/models';
import {
  asScaledCount,
  cardInterval,
  type Estimate,
  hasRecordedInterval,
  isCorrected,
  scaleInterval,
  wilsonIntervalAtZ,
} from '../interval';
import { sum } from './average';
import { bisect } from './bisect';
import { clip, hull } from './bounds';
import { isSimpleSample, toUnits, unitMean } from './clusters';
import { binomialTail, criticalValue, standardNormalCdf } from './distributions';
import { isRubric, scoreBounds } from './rubric';
import { completeSampleValues, isBinary, type SampledEstimate, scoresForScale } from './samples';
import { boundedMeanInterval } from './score-intervals';
import { type SuccessCount, waldTest } from './tests';

const MIN_WILSON_COUNT = 5;

/**
 * Returns `undefined` at 95%, so that the default quantiles are used and the interval matches the card's
 * exactly.
 */
const quantilesFor = (alpha: number) =>
  alpha === 0.05 ? undefined : (df?: number) => criticalValue(alpha, df);

/** Wilson's score interval for `successes` out of `n`, at the level `1 - alpha`. */
export const wilsonInterval = (successes: number, n: number, alpha = 0.05): Interval =>
  wilsonIntervalAtZ(successes, n, quantilesFor(alpha)?.());

/**
 * The confidence interval that a card shows, at the level `1 - alpha`. Returns `undefined` if there is no
 * usable standard error.
 */
export const confidenceInterval = (estimate: Estimate, alpha = 0.05): Interval | undefined =>
  cardInterval(estimate, quantilesFor(alpha));

/**
 * Wilson's interval is too short on the side of the nearer bound if there are only a few successes or
 * failures: at a true rate of 99% it misses in 9% of runs of 50. That end is then Clopper and Pearson's.
 */
function countInterval({ successes, n }: SuccessCount, alpha: number): Interval {
  const wilson = wilsonInterval(successes, n, alpha);
  const rare = Math.min(successes, n - successes);
  if (rare === 0 || rare >= MIN_WILSON_COUNT) return wilson;
  const exact = bisect((rate) => binomialTail(rare, n, rate) < alpha / 2, 0, 1);
  return hull(wilson, { low: rare === successes ? exact : 1, high: rare === n - successes ? 1 - exact : 0 });
}

function reportedInterval(estimate: Estimate, alpha: number): Interval | undefined {
  const count = asScaledCount(estimate);
  return count
    ? scaleInterval(countInterval(count, alpha), count.scale)
    : confidenceInterval(estimate, alpha);
}

/**
 * The interval that a gate uses. It is the card's, unless a count is very small or the result has all its
 * per-example scores. With those, it respects their clusters and weights, and allows for rare extreme scores.
 */
export function gateInterval(result: SampledEstimate, alpha: number): Interval | undefined {
  if (hasRecordedInterval(result)) return confidenceInterval(result, alpha);
  const values = completeSampleValues(result);
  if (!values) return reportedInterval(result, alpha);
  const { samples = [], stderr = 0 } = result;
  const units = toUnits(samples);
  if (units.length < 2) return undefined;
  const mean = unitMean(units);
  const scores = scoresForScale(result, values);
  const bounds = scoreBounds(result, scores);
  // A harness may know of clusters that the samples do not name.
  const reported = stderr > mean.stderr * 1.01 ? reportedInterval(result, alpha) : undefined;
  if (bounds && !isRubric(result) && isBinary(scores) && isSimpleSample(samples, units))
    return clip(hull(countInterval({ successes: sum(values), n: values.length }, alpha), reported), bounds);
  const ci = hull(waldTest(mean.value, mean.stderr, alpha, mean.n - 1).ci, reported);
  if (bounds) return clip(hull(ci, boundedMeanInterval(units, bounds, criticalValue(alpha))), bounds);
  const width = ci.high - ci.low;
  return Number.isFinite(width) && width > Math.abs(mean.value) * 1e-9 ? ci : undefined;
}

/**
 * Estimates the total number of examples that would put the whole interval on one side of a threshold,
 * assuming that the score stays the same. New examples are assumed to be clustered like the existing ones.
 */
export function examplesNeeded(
  estimate: SampledEstimate,
  threshold: number,
  alpha: number,
): number | undefined {
  const { value, stderr, n, samples = [] } = estimate;
  const gap = Math.abs(value - threshold);
  // A corrected score needs more labels, not more examples.
  if (isCorrected(estimate) || !n || stderr === undefined || gap < 1e-9) return undefined;
  const count = asScaledCount(estimate);
  // Whether Wilson's interval excludes the threshold depends on the variance at the threshold, not at the
  // score.
  let variance = count ? threshold * (count.scale - threshold) : stderr ** 2 * n;
  const values = completeSampleValues(estimate);
  const units = values ? toUnits(samples) : [];
  if (values && units.length > 1 && !(count && isSimpleSample(samples, units))) {
    const mean = unitMean(units);
    const bounds = scoreBounds(estimate, values);
    // The variance if the gap came entirely from rare scores at the bound beyond the threshold.
    const rare = bounds ? gap * (value > threshold ? threshold - bounds.low : bounds.high - threshold) : 0;
    variance = Math.max(variance, mean.stderr ** 2 * n, (rare * n) / mean.n);
  }
  const needed = Math.ceil(variance * (criticalValue(alpha) / gap) ** 2);
  return needed > 0 && Number.isFinite(needed) ? needed : undefined;
}

/**
 * The smallest gain over the proportion `baseline` that is detected with probability `power`, given `n`
 * examples in each run. Returns `undefined` if even a perfect score would not reach that power.
 */
export function minimumDetectableEffect(
  baseline: number,
  n: number,
  { alpha = 0.05, power = 0.8 } = {},
): number | undefined {
  const powerAt = (gain: number) => {
    const [high, pooled] = [baseline + gain, baseline + gain / 2];
    const criticalDifference = criticalValue(alpha) * Math.sqrt((2 * pooled * (1 - pooled)) / n);
    const stderr = Math.sqrt((baseline * (1 - baseline) + high * (1 - high)) / n);
    return (
      standardNormalCdf((gain - criticalDifference) / stderr) +
      standardNormalCdf((-gain - criticalDifference) / stderr)
    );
  };
  const largest = 1 - baseline;
  return powerAt(largest) >= power ? bisect((gain) => powerAt(gain) >= power, largest, 0) : undefined;
}
