import type { Interval, ReportResult } from '../../api-models/typescript/axios/models';

/** A score, with its standard error and number of examples if they are known. */
export type Estimate = Pick<ReportResult, 'value' | 'stderr' | 'n'>;

const Z_95 = 1.959963984540054;

/** Wilson's score interval for `successes` out of `n`, at 95% unless another normal quantile is given. */
export function wilsonIntervalAtZ(successes: number, n: number, z = Z_95): Interval {
  const centre = (successes + z ** 2 / 2) / (n + z ** 2);
  const margin = (z * Math.sqrt((successes * (n - successes)) / n + z ** 2 / 4)) / (n + z ** 2);
  return { low: successes === 0 ? 0 : centre - margin, high: successes === n ? 1 : centre + margin };
}

/**
 * Recovers the number of successes, if the value and standard error are consistent with a count out of `n`.
 * The standard error must match too, because a metric computed on a subset reports the whole task's `n`.
 */
export function asCount({ value, stderr, n }: Estimate): { successes: number; n: number } | undefined {
  if (stderr === undefined || !n || value < 0 || value > 1) return undefined;
  const successes = Math.round(value * n);
  if (Math.abs(value - successes / n) > 1e-6) return undefined;
  // Harnesses divide the variance by n or by n - 1.
  const matchesStderr = (divisor: number) =>
    Math.abs(Math.sqrt((value * (1 - value)) / divisor) - stderr) <= stderr * 1e-3;
  return matchesStderr(n) || matchesStderr(n - 1) ? { successes, n } : undefined;
}

/** The standard error to use in tests. A 0 is treated as "not measured", unless the score is a count. */
export const usableStderr = (estimate: Estimate): number | undefined =>
  estimate.stderr || (asCount(estimate) ? 0 : undefined);

/** Whether a score is between 0 and 1, allowing for floating-point error. */
export const isProportion = ({ value }: Pick<Estimate, 'value'>) => value >= 0 && value <= 1 + 1e-9;

/**
 * The confidence interval that a card shows, at 95% unless another normal quantile is given. Returns
 * `undefined` if there is no standard error.
 */
export function cardInterval(estimate: Estimate, z?: number): Interval | undefined {
  const count = asCount(estimate);
  if (count) return wilsonIntervalAtZ(count.successes, count.n, z);
  const { value, stderr } = estimate;
  if (stderr === undefined) return undefined;
  const margin = (z ?? 1.96) * stderr;
  const interval = { low: value - margin, high: value + margin };
  return Number.isFinite(interval.high - interval.low) ? interval : undefined;
}
