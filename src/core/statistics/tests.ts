import type { Interval } from '../../../api-models/typescript/axios/models';
import { average } from './average';
import { criticalValue, signTestP, twoSidedP } from './distributions';

/** A two-sided test of `a - b`. */
export interface TestResult {
  statistic: number;
  p_value: number;
  ci: Interval;
  /** The standard error behind `ci`. */
  stderr: number;
  df?: number;
}

/** How many of `n` examples were right. */
export interface SuccessCount {
  successes: number;
  n: number;
}

/** A mean with its standard error, and the number of values behind it. */
export interface Mean {
  value: number;
  stderr: number;
  n: number;
}

/** The mean of two values or more, with its standard error. */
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
    stderr,
    df,
  };
}

const FEWEST_FOR_WALD = 5;

/**
 * The two-proportion z test with unpooled variance. That variance is too small where a side has fewer than 5
 * successes or failures, and 0 where it has none. Each side then gets one more of both (Agresti and Caffo),
 * and the variance is at least the pooled one.
 */
export function twoProportionTest(a: SuccessCount, b: SuccessCount, alpha = 0.05): TestResult {
  const isThin = [a, b].some(({ successes, n }) => Math.min(successes, n - successes) < FEWEST_FOR_WALD);
  const added = isThin ? 1 : 0;
  const [nA, nB] = [a.n + 2 * added, b.n + 2 * added];
  const [shareA, shareB] = [(a.successes + added) / nA, (b.successes + added) / nB];
  const pooled = (a.successes + b.successes) / (a.n + b.n);
  const variance = Math.max(
    (shareA * (1 - shareA)) / nA + (shareB * (1 - shareB)) / nB,
    isThin ? pooled * (1 - pooled) * (1 / nA + 1 / nB) : 0,
  );
  return errorTest(shareA - shareB, Math.sqrt(variance), alpha);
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
  return { statistic: Math.min(onlyA, onlyB), p_value: signTestP(onlyA, onlyB), ci, stderr };
}

/** P-values adjusted by Holm's method, in the order given. */
export function holmAdjust(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  for (const [rank, [index, p]] of [...pValues.entries()].sort(([, a], [, b]) => a - b).entries()) {
    floor = Math.min(1, Math.max(floor, p * (pValues.length - rank)));
    adjusted[index] = floor;
  }
  return adjusted;
}
