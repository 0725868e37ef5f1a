import { StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { average } from '../statistics/average';
import { signTestP } from '../statistics/distributions';
import { mcNemarTest, pairedTTest } from '../statistics/tests';
import { type Finding, found, signOf, valuesOf } from './finding';

const LISTED_FLIPS = 100;
/** Two numbers within this share of their size differ by float error alone. */
const FLOAT_ERROR = 1e-12;

/**
 * The paired t test. Where every example moved by the same amount, t is infinite however few they are, so the
 * p-value is the sign test's, and there is an interval only if that is significant.
 */
function fromDifferences(differences: readonly number[], alpha: number): Finding {
  const lean = average(differences);
  const result = pairedTTest(differences, alpha);
  const finding = { ...found(StatisticalTest.PairedT, result), lean };
  if (lean === 0 || result.stderr > Math.abs(lean) * 1e-9) return finding;
  const p_value = signTestP(0, differences.length);
  const note = "Every example moved by the same amount, so the p-value is the sign test's.";
  return { ...(p_value < alpha ? finding : { test: finding.test }), p_value, note };
}

/** Tests example by example. There is no finding unless both sides scored the same ones. */
export function paired(baseline: Evidence, candidate: Evidence, alpha: number): Finding | undefined {
  const [before, after] = [valuesOf(baseline), valuesOf(candidate)];
  if (!before || !after || before.length !== after.length) return undefined;
  const earlier = new Map(baseline.samples?.map((sample) => [sample.example_id, sample]));
  const differences: number[] = [];
  const [higher, lower]: [string[], string[]] = [[], []];
  for (const { example_id, doc_hash, value } of candidate.samples ?? []) {
    const twin = earlier.get(example_id);
    if (!twin || (doc_hash && twin.doc_hash && doc_hash !== twin.doc_hash)) return undefined;
    const difference = Math.abs(value - twin.value) > Math.abs(value) * FLOAT_ERROR ? value - twin.value : 0;
    differences.push(difference);
    if (difference) (difference > 0 ? higher : lower).push(example_id);
  }
  const [improved, regressed] = signOf(candidate) > 0 ? [higher, lower] : [lower, higher];
  const flips = {
    improved: improved.length,
    regressed: regressed.length,
    improved_examples: improved.slice(0, LISTED_FLIPS),
    regressed_examples: regressed.slice(0, LISTED_FLIPS),
  };
  const isPassOrFail = [before, after].every((values) => values.every((value) => value === 0 || value === 1));
  if (!isPassOrFail) return { ...fromDifferences(differences, alpha), flips };
  const result = mcNemarTest(higher.length, lower.length, after.length, alpha);
  return { ...found(StatisticalTest.Mcnemar, result), flips, lean: higher.length - lower.length };
}
