import type { Interval } from '../../../api-models/typescript/axios/models';
import { average, type Mean } from './average';
import { criticalValue, signTestP, twoSidedP } from './distributions';
import { tangoInterval } from './score-intervals';

export type { Mean };

/** A two-sided test of `a - b`. */
export interface TestResult {
  statistic: number;
  p_value: number;
  ci: Interval;
  /** The standard error used to compute `ci`, or the one that the width of a score interval implies. */
  stderr: number;
  df?: number;
}

/** The number of successes out of `n` examples. */
export interface SuccessCount {
  successes: number;
  n: number;
}

/** Computes the mean and standard error of at least two values. */
export function meanWithStderr(values: readonly number[]): Mean {
  const value = average(values);
  const n = values.length;
  return { value, stderr: Math.sqrt(average(values.map((each) => (each - value) ** 2)) / (n - 1)), n };
}

/** Runs a z-test on a difference and its standard error, or a t-test if `df` is given. */
export function waldTest(delta: number, stderr: number, alpha: number, df?: number): TestResult {
  const statistic = delta === 0 ? 0 : delta / stderr;
  const margin = criticalValue(alpha, df) * stderr;
  return {
    statistic,
    p_value: twoSidedP(statistic, df),
    ci: { low: delta - margin, high: delta + margin },
    stderr,
    df,
  };
}

const SMALL_COUNT = 5;

/**
 * The two-proportion z-test with unpooled variance. That variance is too small if a sample has fewer than 5
 * successes or failures, and is 0 if it has none. In that case one success and one failure are added to each
 * sample (Agresti-Caffo), and the pooled variance is used as a lower bound.
 */
export function twoProportionTest(a: SuccessCount, b: SuccessCount, alpha = 0.05): TestResult {
  const hasSmallCount = [a, b].some(({ successes, n }) => Math.min(successes, n - successes) < SMALL_COUNT);
  const added = hasSmallCount ? 1 : 0;
  const [nA, nB] = [a.n + 2 * added, b.n + 2 * added];
  const [proportionA, proportionB] = [(a.successes + added) / nA, (b.successes + added) / nB];
  const pooled = (a.successes + b.successes) / (a.n + b.n);
  const variance = Math.max(
    (proportionA * (1 - proportionA)) / nA + (proportionB * (1 - proportionB)) / nB,
    hasSmallCount ? pooled * (1 - pooled) * (1 / nA + 1 / nB) : 0,
  );
  return waldTest(proportionA - proportionB, Math.sqrt(variance), alpha);
}

/**
 * Welch's t-test. Each sample needs at least two values, and at least one sample must have non-zero variance.
 */
export function welchTest(a: Mean, b: Mean, alpha = 0.05): TestResult {
  const stderr = Math.hypot(a.stderr, b.stderr);
  const df = 1 / ((a.stderr / stderr) ** 4 / (a.n - 1) + (b.stderr / stderr) ** 4 / (b.n - 1));
  return waldTest(a.value - b.value, stderr, alpha, df);
}

/** The paired t-test on per-example differences. */
export function pairedTTest(differences: readonly number[], alpha = 0.05): TestResult {
  const { value, stderr, n } = meanWithStderr(differences);
  return waldTest(value, stderr, alpha, n - 1);
}

/**
 * McNemar's exact test. `onlyA` and `onlyB` count the examples, out of `n`, that only that run got right. It
 * uses Tango's score interval, which stays valid if few examples differ, or none. If that excludes 0 and one
 * count is below 5, it overstates the change, so its end nearer to 0 is moved out by half an example.
 */
export function mcNemarTest(onlyA: number, onlyB: number, n: number, alpha = 0.05): TestResult {
  const z = criticalValue(alpha);
  const { low, high } = tangoInterval(onlyA, onlyB, n, z);
  const correction = Math.min(onlyA, onlyB) < SMALL_COUNT ? 0.5 / n : 0;
  const ci = { low: low > 0 ? low - correction : low, high: high < 0 ? high + correction : high };
  const stderr = (ci.high - ci.low) / (2 * z);
  return { statistic: Math.min(onlyA, onlyB), p_value: signTestP(onlyA, onlyB), ci, stderr };
}

/** Adjusts p-values with Holm's method, and returns them in the input order. */
export function holmAdjust(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let runningMax = 0;
  for (const [rank, [index, p]] of [...pValues.entries()].sort(([, a], [, b]) => a - b).entries()) {
    runningMax = Math.min(1, Math.max(runningMax, p * (pValues.length - rank)));
    adjusted[index] = runningMax;
  }
  return adjusted;
}
