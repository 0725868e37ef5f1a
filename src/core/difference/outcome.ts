import {
  type ComparisonFlips,
  Direction,
  type Interval,
  type StatisticalTest,
} from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { average } from '../statistics/average';
import { meanWithStderr, type TestResult } from '../statistics/tests';

/** How a candidate differs from a baseline. `delta` and `ci` are the candidate's score minus the baseline's. */
export interface Difference {
  delta: number;
  ci?: Interval;
  /** The two-sided p-value. If no test is possible, it is absent and `note` says why. */
  p_value?: number;
  test?: StatisticalTest;
  /** The standard error used to compute `ci`. */
  stderr?: number;
  flips?: ComparisonFlips;
  /** Set if the test is significant. The candidate's direction decides which way is better. */
  significant?: 'better' | 'worse';
  note?: string;
}

/** The outcome of a test. `shift` is positive if the test finds the candidate higher. */
export type TestOutcome = Omit<Difference, 'delta' | 'significant'> & { shift?: number };

export const directionSign = ({ direction }: Evidence) => (direction === Direction.LowerIsBetter ? -1 : 1);

export const toTestOutcome = (test: StatisticalTest, { ci, p_value, stderr }: TestResult): TestOutcome => ({
  test,
  ci,
  p_value,
  stderr,
});

/**
 * Returns the per-example scores, unless some are missing or the result is not their mean (a perplexity, for
 * example). A metric computed on a subset has fewer samples than the task's `n`, so in that case the standard
 * error must match too.
 */
export function completeSampleValues({
  samples = [],
  value,
  stderr,
  n = samples.length,
}: Evidence): number[] | undefined {
  if (samples.length < 2) return undefined;
  const values = samples.map((sample) => sample.value);
  const mean = meanWithStderr(values);
  const isComplete = mean.n === n || (!!stderr && Math.abs(mean.stderr - stderr) <= stderr * 1e-6);
  // Allow for a score rounded to four decimals, without treating all very small scores as equal.
  const tolerance = Math.min(1e-4 * Math.max(1, Math.abs(value)), average(values.map(Math.abs)) / 20);
  return isComplete && Math.abs(mean.value - value) <= tolerance ? values : undefined;
}
