import {
  type ComparisonFlips,
  Direction,
  type Interval,
  type StatisticalTest,
} from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import type { TestResult } from '../statistics/tests';

export { completeSampleValues } from '../statistics/samples';

/** How a candidate differs from a baseline. `delta` and `ci` are the candidate's score minus the baseline's. */
export interface Difference {
  delta: number;
  ci?: Interval;
  /** The two-sided p-value. If no test is possible, it is absent and `note` says why. */
  p_value?: number;
  test?: StatisticalTest;
  /** The standard error of `delta`. If `ci` allows for rare outcomes, it is the one that `ci`'s width implies. */
  stderr?: number;
  flips?: ComparisonFlips;
  /** Set if the test is significant. The candidate's direction decides which way is better. */
  significant?: 'better' | 'worse';
  note?: string;
}

/** The outcome of a test. `shift` is positive if the test finds the candidate higher. */
export type TestOutcome = Omit<Difference, 'delta' | 'significant'> & { shift?: number };

export const directionSign = ({ direction }: Pick<Evidence, 'direction'>) =>
  direction === Direction.LowerIsBetter ? -1 : 1;

export const toTestOutcome = (test: StatisticalTest, { ci, p_value, stderr }: TestResult): TestOutcome => ({
  test,
  ci,
  p_value,
  stderr,
});

export const ONE_CLUSTER = 'All examples are in one cluster, so the difference cannot be tested.';
