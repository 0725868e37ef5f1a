import type { Interval, ReportResult } from '../../api-models/typescript/axios/models';
import { isEfficiencyMetric } from './metric-vocabulary';
import { clip, hull, isQuantity, knownBounds } from './statistics/bounds';
import { isRubric, rubricBounds } from './statistics/rubric';
import { tCritical95 } from './statistics/t-95';

/**
 * A score, with its standard error and number of examples if they are known. The id in `metric` may imply
 * the score's bounds.
 */
export type Estimate = Pick<
  ReportResult,
  'value' | 'stderr' | 'n' | 'early_stop' | 'calibration' | 'setup'
> & {
  metric?: string;
};

export const Z_95 = 1.959963984540054;
/** From this many examples, the t quantile is within about 1% of the normal one. */
export const LARGE_N = 100;

/** A count is reported as a proportion or as a percentage. */
export const COUNT_SCALES = [1, 100];

/** Whether a score is corrected for its judge's errors. */
export const isCorrected = ({ calibration }: Pick<Estimate, 'calibration'>) => Boolean(calibration?.labels);

/** Whether only the interval that a result records is valid, so that none may be derived from its count or samples. */
export const hasRecordedInterval = (estimate: Estimate) =>
  estimate.early_stop !== undefined || isCorrected(estimate);

/**
 * The interval that a result records, at the normal quantile `z`. It was recorded at 95%, and is never narrowed. The
 * margins of a score interval grow at most with the square of `z`, so that is how a corrected one is widened.
 */
function recordedInterval({ value, early_stop, calibration }: Estimate, z = Z_95): Interval | undefined {
  if (early_stop) return early_stop.ci;
  const { ci, scale } = calibration ?? {};
  if (!ci || z <= Z_95 + 1e-9) return ci;
  const stretch = (end: number) => value + (end - value) * (z / Z_95) ** 2;
  return clip({ low: stretch(ci.low), high: stretch(ci.high) }, scale);
}

/** Wilson's score interval for `successes` out of `n`, at 95% unless another normal quantile is given. */
export function wilsonIntervalAtZ(successes: number, n: number, z = Z_95): Interval {
  const centre = (successes + z ** 2 / 2) / (n + z ** 2);
  const margin = (z * Math.sqrt((successes * (n - successes)) / n + z ** 2 / 4)) / (n + z ** 2);
  return { low: successes === 0 ? 0 : centre - margin, high: successes === n ? 1 : centre + margin };
}

/** Half a unit in the last decimal place, which is the most that rounding can have changed a number. */
function roundingError(value: number): number {
  const decimals = [0, 1, 2, 3, 4, 5, 6].find((places) => Number(value.toFixed(places)) === value);
  return value === 0 || decimals === undefined ? 0 : 0.500001 * 10 ** -decimals;
}

/**
 * Recovers the number of successes, if the value and standard error are consistent with a count out of `n`,
 * on a scale of 0 to `scale`. The standard error must match too, because a metric computed on a subset
 * reports the whole task's `n`. Unless `exact` is set, both numbers may have been rounded.
 */
export function asCount(
  { value, stderr, n, metric, calibration, setup }: Estimate,
  { scale = 1, exact = false } = {},
): { successes: number; n: number } | undefined {
  if (isCorrected({ calibration }) || isRubric({ setup })) return undefined;
  if (stderr === undefined || !n || value < 0 || value > scale || isQuantity(metric)) return undefined;
  // The limits stop a short number such as 0.7 from matching almost any count.
  const rounding = (number: number, limit: number) =>
    exact ? 0 : Math.min(roundingError(number) / scale, limit);
  const successes = Math.round((value / scale) * n);
  const rate = successes / n;
  if (Math.abs(value / scale - rate) > Math.max(1e-6, rounding(value, 0.000501))) return undefined;
  const tolerance = Math.max((stderr / scale) * 1e-3, rounding(stderr, 0.00501));
  // Harnesses divide the variance by n or by n - 1.
  const matchesStderr = (divisor: number) =>
    Math.abs(Math.sqrt((rate * (1 - rate)) / divisor) - stderr / scale) <= tolerance;
  return matchesStderr(n) || matchesStderr(n - 1) ? { successes, n } : undefined;
}

/** Like {@link asCount}, for a proportion or a percentage. */
export function asScaledCount(estimate: Estimate) {
  for (const scale of COUNT_SCALES) {
    const count = asCount(estimate, { scale });
    if (count) return { ...count, scale };
  }
  return undefined;
}

export const scaleInterval = ({ low, high }: Interval, scale: number): Interval => ({
  low: low * scale,
  high: high * scale,
});

/** The standard error to use in tests. A 0 is treated as "not measured", unless the score is a count. */
export const usableStderr = (estimate: Estimate): number | undefined =>
  estimate.stderr || (asScaledCount(estimate) ? 0 : undefined);

/** The standard error whose normal interval contains a 95% interval, for readers that know only standard errors. */
export const impliedStderr = (value: number, { low, high }: Interval) =>
  Math.max(value - low, high - value) / Z_95;

/** Whether a score is between 0 and 1, allowing for floating-point error. */
export const isProportion = ({ value }: Pick<Estimate, 'value'>) => value >= 0 && value <= 1 + 1e-9;

/** The means that `n` equal scores leave possible: Wilson's share of unseen examples may be at either bound. */
function unseenInterval(value: number, n: number, { low, high }: Interval, z?: number): Interval {
  const share = wilsonIntervalAtZ(0, n, z).high;
  return { low: value - share * (value - low), high: value + share * (high - value) };
}

/**
 * The confidence interval that a card shows: Wilson's for a count, and otherwise the t or normal interval,
 * inside the score's bounds. It is at 95% unless `critical` gives other critical values. Returns `undefined`
 * if there is no usable standard error. A result that is corrected or stopped early has only the interval that it recorded.
 */
export function cardInterval(estimate: Estimate, critical?: (df?: number) => number): Interval | undefined {
  if (hasRecordedInterval(estimate)) return recordedInterval(estimate, critical?.());
  const count = asScaledCount(estimate);
  if (count) return scaleInterval(wilsonIntervalAtZ(count.successes, count.n, critical?.()), count.scale);
  const { value, stderr, n = 0, metric } = estimate;
  const levels = n > 0 ? rubricBounds(estimate, [value]) : undefined;
  if (stderr === undefined || (!stderr && !levels)) return undefined;
  const df = n >= 2 && n < LARGE_N ? Math.floor(n) - 1 : undefined;
  const margin = (critical?.(df) ?? (df ? tCritical95(df) : 1.96)) * stderr;
  const interval = { low: value - margin, high: value + margin };
  if (!Number.isFinite(interval.high - interval.low)) return undefined;
  if (levels) return clip(hull(interval, unseenInterval(value, n, levels, critical?.())), levels);
  if (isRubric(estimate)) return interval;
  const isAmount = value >= 0 && metric !== undefined && isEfficiencyMetric({ id: metric });
  // A score from 0 to 1 cannot have a standard error above 0.5, so such a score is a small percentage.
  return clip(interval, isAmount ? { low: 0, high: Infinity } : knownBounds(metric, [value, 2 * stderr]));
}
