import type { Interval } from '../../../api-models/typescript/axios/models';
import { asCount, cardInterval, type Estimate, usableStderr, wilsonIntervalAtZ } from '../interval';
import { criticalValue, standardNormalCdf } from './distributions';

/**
 * Returns `undefined` at 95%, so that the default quantile is used and the interval matches the card's
 * exactly.
 */
const quantileFor = (alpha: number) => (alpha === 0.05 ? undefined : criticalValue(alpha));

/** Wilson's score interval for `successes` out of `n`, at the level `1 - alpha`. */
export const wilsonInterval = (successes: number, n: number, alpha = 0.05): Interval =>
  wilsonIntervalAtZ(successes, n, quantileFor(alpha));

/**
 * The confidence interval that a card shows, at the level `1 - alpha`. Returns `undefined` if there is no
 * standard error.
 */
export const confidenceInterval = (estimate: Estimate, alpha = 0.05): Interval | undefined =>
  cardInterval(estimate, quantileFor(alpha));

/**
 * The interval that a gate uses. Like {@link confidenceInterval}, but a standard error of 0 is treated as
 * missing unless the score is a count.
 */
export const gateInterval = (estimate: Estimate, alpha: number): Interval | undefined =>
  confidenceInterval({ ...estimate, stderr: usableStderr(estimate) }, alpha);

/**
 * Estimates the total number of examples that would put the whole interval on one side of a threshold,
 * assuming that the score stays the same.
 */
export function examplesNeeded(estimate: Estimate, threshold: number, alpha: number): number | undefined {
  const { value, stderr, n } = estimate;
  const gap = Math.abs(value - threshold);
  if (!n || stderr === undefined || gap < 1e-9) return undefined;
  // Whether Wilson's interval excludes the threshold depends on the variance at the threshold, not at the
  // score.
  const variance = asCount(estimate) ? threshold * (1 - threshold) : stderr ** 2 * n;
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
  let [low, high] = [0, 1 - baseline];
  if (!(powerAt(high) >= power)) return undefined;
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (powerAt(middle) >= power) high = middle;
    else low = middle;
  }
  return high;
}
