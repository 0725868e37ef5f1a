import type { Interval } from '../../../api-models/typescript/axios/models';
import { asCount, cardInterval, type Estimate, knownError, wilsonIntervalAtZ } from '../interval';
import { criticalValue, normalBelow } from './distributions';

/** At 95% there is none, so that an interval is a card's own to the last digit. */
const quantileFor = (alpha: number) => (alpha === 0.05 ? undefined : criticalValue(alpha));

/** Wilson's score interval for `successes` out of `n`, at the level `1 - alpha`. */
export const wilsonInterval = (successes: number, n: number, alpha = 0.05): Interval =>
  wilsonIntervalAtZ(successes, n, quantileFor(alpha));

/** The interval that a card shows, at the level `1 - alpha`. There is none without a standard error. */
export const confidenceInterval = (estimate: Estimate, alpha = 0.05): Interval | undefined =>
  cardInterval(estimate, quantileFor(alpha));

/** The interval that a gate judges by: as {@link confidenceInterval}, but a standard error of 0 gives one only for a count. */
export const intervalAt = (estimate: Estimate, alpha: number): Interval | undefined =>
  confidenceInterval({ ...estimate, stderr: knownError(estimate) }, alpha);

/** About how many examples in all would put the whole interval on one side of a threshold, were the score to stay. */
export function examplesNeeded(estimate: Estimate, threshold: number, alpha: number): number | undefined {
  const { value, stderr, n } = estimate;
  const gap = Math.abs(value - threshold);
  if (!n || stderr === undefined || gap < 1e-9) return undefined;
  // Wilson's interval leaves out a share by that share's own variance.
  const variance = asCount(estimate) ? threshold * (1 - threshold) : stderr ** 2 * n;
  const needed = Math.ceil(variance * (criticalValue(alpha) / gap) ** 2);
  return needed > 0 && Number.isFinite(needed) ? needed : undefined;
}

/**
 * The smallest gain over a share `baseline` that `n` examples on each side would show as significant with
 * the chance `power`. There is none where even a perfect score would not do.
 */
export function minimumDetectableEffect(
  baseline: number,
  n: number,
  { alpha = 0.05, power = 0.8 } = {},
): number | undefined {
  const powerAt = (gain: number) => {
    const [high, pooled] = [baseline + gain, baseline + gain / 2];
    const bar = criticalValue(alpha) * Math.sqrt((2 * pooled * (1 - pooled)) / n);
    const stderr = Math.sqrt((baseline * (1 - baseline) + high * (1 - high)) / n);
    return normalBelow((gain - bar) / stderr) + normalBelow((-gain - bar) / stderr);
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
