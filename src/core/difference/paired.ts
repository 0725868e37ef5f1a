import { StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { average } from '../statistics/average';
import { signTestP } from '../statistics/distributions';
import { mcNemarTest, pairedTTest } from '../statistics/tests';
import { completeSampleValues, directionSign, type TestOutcome, toTestOutcome } from './outcome';

const MAX_LISTED_FLIPS = 100;
/** A relative difference up to this size is treated as floating-point error. */
const FLOAT_TOLERANCE = 1e-12;

/**
 * Runs the paired t-test. If every example changed by the same amount, t is infinite for any sample size. The
 * sign test then gives the p-value, and an interval is returned only if that test is significant.
 */
function testPairedDifferences(differences: readonly number[], alpha: number): TestOutcome {
  const shift = average(differences);
  const result = pairedTTest(differences, alpha);
  const outcome = { ...toTestOutcome(StatisticalTest.PairedT, result), shift };
  if (shift === 0 || result.stderr > Math.abs(shift) * 1e-9) return outcome;
  const p_value = signTestP(0, differences.length);
  const note = 'Every example changed by the same amount, so the p-value comes from the sign test.';
  return { ...(p_value < alpha ? outcome : { test: outcome.test }), p_value, note };
}

/** Runs a paired test on per-example scores. Returns `undefined` unless both runs scored the same examples. */
export function testPaired(baseline: Evidence, candidate: Evidence, alpha: number): TestOutcome | undefined {
  const [before, after] = [completeSampleValues(baseline), completeSampleValues(candidate)];
  if (!before || !after || before.length !== after.length) return undefined;
  const baselineSamples = new Map(baseline.samples?.map((sample) => [sample.example_id, sample]));
  const differences: number[] = [];
  const [higher, lower]: [string[], string[]] = [[], []];
  for (const { example_id, doc_hash, value } of candidate.samples ?? []) {
    const match = baselineSamples.get(example_id);
    if (!match || (doc_hash && match.doc_hash && doc_hash !== match.doc_hash)) return undefined;
    const difference =
      Math.abs(value - match.value) > Math.abs(value) * FLOAT_TOLERANCE ? value - match.value : 0;
    differences.push(difference);
    if (difference) (difference > 0 ? higher : lower).push(example_id);
  }
  const [improved, regressed] = directionSign(candidate) > 0 ? [higher, lower] : [lower, higher];
  const flips = {
    improved: improved.length,
    regressed: regressed.length,
    improved_examples: improved.slice(0, MAX_LISTED_FLIPS),
    regressed_examples: regressed.slice(0, MAX_LISTED_FLIPS),
  };
  const isBinary = [before, after].every((values) => values.every((value) => value === 0 || value === 1));
  if (!isBinary) return { ...testPairedDifferences(differences, alpha), flips };
  const result = mcNemarTest(higher.length, lower.length, after.length, alpha);
  return { ...toTestOutcome(StatisticalTest.Mcnemar, result), flips, shift: higher.length - lower.length };
}
