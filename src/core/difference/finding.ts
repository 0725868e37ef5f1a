import {
  type ComparisonFlips,
  Direction,
  type Interval,
  type StatisticalTest,
} from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { average } from '../statistics/average';
import { meanOf, type TestResult } from '../statistics/tests';

/** How a candidate differs from a baseline. `delta` and `ci` are the candidate's score less the baseline's. */
export interface Difference {
  delta: number;
  ci?: Interval;
  /** Two-sided. Absent where nothing can be tested; `note` then says why. */
  p_value?: number;
  test?: StatisticalTest;
  /** The standard error behind `ci`. */
  stderr?: number;
  flips?: ComparisonFlips;
  /** Set where the test is significant, by the candidate's direction. */
  significant?: 'better' | 'worse';
  note?: string;
}

/** A test's outcome, with a `lean` that is positive where it finds the candidate higher. */
export type Finding = Omit<Difference, 'delta' | 'significant'> & { lean?: number };

export const signOf = ({ direction }: Evidence) => (direction === Direction.LowerIsBetter ? -1 : 1);

export const found = (test: StatisticalTest, { ci, p_value, stderr }: TestResult): Finding => ({
  test,
  ci,
  p_value,
  stderr,
});

/**
 * The samples' values, unless they are only some of the run's, or its score is not their mean (as a perplexity
 * is not). A metric on a subset has fewer than the task's `n`, so there the standard error has to agree too.
 */
export function valuesOf({
  samples = [],
  value,
  stderr,
  n = samples.length,
}: Evidence): number[] | undefined {
  if (samples.length < 2) return undefined;
  const values = samples.map((sample) => sample.value);
  const mean = meanOf(values);
  const isWhole = mean.n === n || (!!stderr && Math.abs(mean.stderr - stderr) <= stderr * 1e-6);
  // A score may be rounded to four decimals, but that must not make any two tiny scores equal.
  const rounding = Math.min(1e-4 * Math.max(1, Math.abs(value)), average(values.map(Math.abs)) / 20);
  return isWhole && Math.abs(mean.value - value) <= rounding ? values : undefined;
}
