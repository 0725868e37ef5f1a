import { StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { asCount, type Estimate, knownError } from '../interval';
import { errorTest, meanOf, twoProportionTest, welchTest } from '../statistics/tests';
import { type Finding, found, valuesOf } from './finding';

/**
 * A score with the number of examples that are really behind it. Its samples tell, where it has them. A share
 * of a subset carries the task's `n`, but its standard error gives its own count away. For any other score on
 * a subset, the task's `n` gives Welch's test too many degrees of freedom.
 */
function summaryOf(evidence: Evidence): Estimate {
  const { value, stderr, n } = evidence;
  const values = valuesOf(evidence);
  if (values) return { value, stderr: stderr || meanOf(values).stderr, n: values.length };
  if (!stderr || !n || asCount(evidence)) return evidence;
  const implied = Math.round((value * (1 - value)) / stderr ** 2);
  const subsets = [implied + 1, implied].map((size) => ({ value, stderr, n: size }));
  return subsets.find((subset) => subset.n > 1 && subset.n < n && asCount(subset)) ?? evidence;
}

function fromSummaries(baseline: Estimate, candidate: Estimate, alpha: number): Finding {
  const [before, after] = [asCount(baseline), asCount(candidate)];
  if (before && after) return found(StatisticalTest.TwoProportionZ, twoProportionTest(after, before, alpha));
  const [errorBefore, errorAfter] = [knownError(baseline), knownError(candidate)];
  if (errorBefore === undefined || errorAfter === undefined) {
    return {
      note: 'No uncertainty was reported, so the difference cannot be tested. Give standard errors above 0, or per-example scores.',
    };
  }
  const a = { value: candidate.value, stderr: errorAfter, n: candidate.n ?? 0 };
  const b = { value: baseline.value, stderr: errorBefore, n: baseline.n ?? 0 };
  return a.n > 1 && b.n > 1
    ? found(StatisticalTest.WelchT, welchTest(a, b, alpha))
    : found(StatisticalTest.Z, errorTest(a.value - b.value, Math.hypot(a.stderr, b.stderr), alpha));
}

/** Tests two scores by their counts or standard errors, and notes why any samples were not paired. */
export function unpaired(baseline: Evidence, candidate: Evidence, alpha: number): Finding {
  const finding = fromSummaries(summaryOf(baseline), summaryOf(candidate), alpha);
  if (!baseline.samples?.length || !candidate.samples?.length) return finding;
  const why =
    valuesOf(baseline) && valuesOf(candidate)
      ? 'The runs scored different examples'
      : "A run's per-example scores are incomplete, or its score is not their mean";
  const outcome = finding.test
    ? 'the test is not paired'
    : 'the difference cannot be tested without standard errors';
  return { ...finding, note: `${why}, so ${outcome}.` };
}
