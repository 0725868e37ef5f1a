import { StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { asCount, type Estimate, usableStderr } from '../interval';
import { meanWithStderr, twoProportionTest, waldTest, welchTest } from '../statistics/tests';
import { completeSampleValues, type TestOutcome, toTestOutcome } from './outcome';

/**
 * Returns a score with its actual sample size, taken from its samples if it has them. A proportion computed
 * on a subset reports the task's `n`, but its real size can be recovered from its standard error. For other
 * scores on a subset, the task's `n` gives Welch's test too many degrees of freedom.
 */
function withActualSampleSize(evidence: Evidence): Estimate {
  const { value, stderr, n } = evidence;
  const values = completeSampleValues(evidence);
  if (values) return { value, stderr: stderr || meanWithStderr(values).stderr, n: values.length };
  if (!stderr || !n || asCount(evidence)) return evidence;
  const implied = Math.round((value * (1 - value)) / stderr ** 2);
  const subsets = [implied + 1, implied].map((size) => ({ value, stderr, n: size }));
  return subsets.find((subset) => subset.n > 1 && subset.n < n && asCount(subset)) ?? evidence;
}

function testEstimates(baseline: Estimate, candidate: Estimate, alpha: number): TestOutcome {
  const [before, after] = [asCount(baseline), asCount(candidate)];
  if (before && after)
    return toTestOutcome(StatisticalTest.TwoProportionZ, twoProportionTest(after, before, alpha));
  const [errorBefore, errorAfter] = [usableStderr(baseline), usableStderr(candidate)];
  if (errorBefore === undefined || errorAfter === undefined) {
    return {
      note: 'No uncertainty was reported, so the difference cannot be tested. Provide standard errors above 0, or per-example scores.',
    };
  }
  const a = { value: candidate.value, stderr: errorAfter, n: candidate.n ?? 0 };
  const b = { value: baseline.value, stderr: errorBefore, n: baseline.n ?? 0 };
  return a.n > 1 && b.n > 1
    ? toTestOutcome(StatisticalTest.WelchT, welchTest(a, b, alpha))
    : toTestOutcome(StatisticalTest.Z, waldTest(a.value - b.value, Math.hypot(a.stderr, b.stderr), alpha));
}

/**
 * Tests two scores using their counts or standard errors. If both have samples, notes why they were not
 * paired.
 */
export function testUnpaired(baseline: Evidence, candidate: Evidence, alpha: number): TestOutcome {
  const outcome = testEstimates(withActualSampleSize(baseline), withActualSampleSize(candidate), alpha);
  if (!baseline.samples?.length || !candidate.samples?.length) return outcome;
  const cause =
    completeSampleValues(baseline) && completeSampleValues(candidate)
      ? 'The runs scored different examples'
      : "A run's per-example scores are incomplete, or its score is not their mean";
  const consequence = outcome.test
    ? 'the test is not paired'
    : 'the difference cannot be tested without standard errors';
  return { ...outcome, note: `${cause}, so ${consequence}.` };
}
