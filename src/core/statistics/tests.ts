import type { Interval } from '../../../api-models/typescript/axios/models';
import { criticalValue, signTestP, twoSidedP } from './distributions';

/** A two-sided test of `a - b`. */
export interface TestResult {
  statistic: number;
  p_value: number;
  ci: Interval;
  df?: number;
}

export interface Count {
  successes: number;
  n: number;
}

/** A mean with its standard error, and the number of values behind it. */
export interface Mean {
  value: number;
  stderr: number;
  n: number;
}

export const average = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function meanOf(values: readonly number[]): Mean {
  const value = average(values);
  const n = values.length;
  return { value, stderr: Math.sqrt(average(values.map((each) => (each - value) ** 2)) / (n - 1)), n };
}

/** Tests a difference by its standard error: z, or t where degrees of freedom are given. */
export function errorTest(delta: number, stderr: number, alpha: number, df?: number): TestResult {
  const statistic = delta === 0 ? 0 : delta / stderr;
  const margin = criticalValue(alpha, df) * stderr;
  return {
    statistic,
    p_value: twoSidedP(statistic, df),
    ci: { low: delta - margin, high: delta + margin },
    df,
  };
}

/**
 * The two-proportion z test with unpooled variance. A side with no success or no failure would have no
 * variance, so then each side gets one more of each (Agresti and Caffo).
 */
export function twoProportionTest(a: Count, b: Count, alpha = 0.05): TestResult {
  const added = [a, b].some(({ successes, n }) => successes === 0 || successes === n) ? 1 : 0;
  const share = ({ successes, n }: Count) => (successes + added) / (n + 2 * added);
  const variance = (count: Count) => (share(count) * (1 - share(count))) / (count.n + 2 * added);
  return errorTest(share(a) - share(b), Math.sqrt(variance(a) + variance(b)), alpha);
}

/** Welch's t test. Each side needs two values or more, and one of them some spread. */
export function welchTest(a: Mean, b: Mean, alpha = 0.05): TestResult {
  const stderr = Math.hypot(a.stderr, b.stderr);
  const df = 1 / ((a.stderr / stderr) ** 4 / (a.n - 1) + (b.stderr / stderr) ** 4 / (b.n - 1));
  return errorTest(a.value - b.value, stderr, alpha, df);
}

/** The paired t test, on each example's difference. */
export function pairedTTest(differences: readonly number[], alpha = 0.05): TestResult {
  const { value, stderr, n } = meanOf(differences);
  return errorTest(value, stderr, alpha, n - 1);
}

/**
 * McNemar's exact test, on the examples out of `n` that only one side got right. The interval is Agresti
 * and Min's, which keeps a width where no example differs.
 */
export function mcNemarTest(onlyA: number, onlyB: number, n: number, alpha = 0.05): TestResult {
  const stderr = Math.sqrt(onlyA + onlyB + 1 - (onlyA - onlyB) ** 2 / (n + 2)) / (n + 2);
  const { ci } = errorTest((onlyA - onlyB) / (n + 2), stderr, alpha);
  return { statistic: Math.min(onlyA, onlyB), p_value: signTestP(onlyA, onlyB), ci };
}

/** P-values adjusted by Holm's method, in the order given. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  for (const [rank, [index, p]] of [...pValues.entries()].sort(([, a], [, b]) => a - b).entries()) {
    floor = Math.min(1, Math.max(floor, p * (pValues.length - rank)));
    adjusted[index] = floor;
  }
  return adjusted;
}
