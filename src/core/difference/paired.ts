import { StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence, ExampleScore } from '../evidence';
import { wilsonIntervalAtZ } from '../interval';
import { clip, differenceBounds, rangeOf } from '../statistics/bounds';
import { isSimpleSample, toUnits, type Unit, unitMean } from '../statistics/clusters';
import { criticalValue, signTestP } from '../statistics/distributions';
import { isRubric, scoreBounds } from '../statistics/rubric';
import { completeSampleValues, isBinary, scoresForScale } from '../statistics/samples';
import { boundedMeanInterval } from '../statistics/score-intervals';
import { mcNemarTest, waldTest } from '../statistics/tests';
import { directionSign, ONE_CLUSTER, type TestOutcome, toTestOutcome } from './outcome';
import { includesZero, widen } from './widen';

const MAX_LISTED_FLIPS = 100;
/** A relative difference up to this size is treated as floating-point error. */
const FLOAT_TOLERANCE = 1e-12;

const totalWeight = ({ samples = [] }: Evidence) => samples.reduce((sum, { weight = 1 }) => sum + weight, 0);

/**
 * Returns each example's change, and the scores of both runs. Returns `undefined` unless both runs scored the
 * same examples and weighted them alike.
 */
export function pairSamples(baseline: Evidence, candidate: Evidence) {
  const [before, after] = [completeSampleValues(baseline), completeSampleValues(candidate)];
  if (!before || !after || before.length !== after.length) return undefined;
  const unmatched = new Map(baseline.samples?.map((sample) => [sample.example_id, sample]));
  const weightRatio = totalWeight(candidate) / totalWeight(baseline);
  const changes: ExampleScore[] = [];
  for (const { example_id, doc_hash, cluster, value, weight = 1 } of candidate.samples ?? []) {
    const match = unmatched.get(example_id);
    if (!match || (doc_hash && match.doc_hash && doc_hash !== match.doc_hash)) return undefined;
    if (Math.abs((match.weight ?? 1) * weightRatio - weight) > weight * 1e-6) return undefined;
    unmatched.delete(example_id);
    changes.push({
      example_id,
      doc_hash: doc_hash ?? match.doc_hash,
      cluster: cluster ?? match.cluster,
      weight,
      value: Math.abs(value - match.value) > Math.abs(value) * FLOAT_TOLERANCE ? value - match.value : 0,
    });
  }
  return { changes, scores: scoresForScale(baseline, before).concat(scoresForScale(candidate, after)) };
}

/**
 * Runs the paired t-test. If every unit changed by the same amount, t is infinite for any sample size, so the
 * sign test gives the p-value.
 */
function testMeanChange(units: readonly Unit[], alpha: number) {
  const { value: shift, stderr, n } = unitMean(units);
  const result = waldTest(shift, stderr, alpha, n - 1);
  const isConstant = stderr <= Math.abs(shift) * 1e-9;
  if (!isConstant || shift === 0) return { result, shift, isConstant };
  const note = 'Every example changed by the same amount, so the p-value comes from the sign test.';
  return { result: { ...result, p_value: signTestP(0, units.length) }, shift, isConstant, note };
}

function testChanges(units: Unit[], scores: number[], candidate: Evidence, alpha: number): TestOutcome {
  const test = StatisticalTest.PairedT;
  const { result, shift, isConstant, note } = testMeanChange(units, alpha);
  const bounds = scoreBounds(candidate, scores);
  if (bounds) {
    const limits = differenceBounds(bounds);
    const wide = widen(result, (z) => boundedMeanInterval(units, limits, z), alpha);
    const outcome = { ...toTestOutcome(test, wide), ci: clip(wide.ci, limits), shift };
    if (result.p_value >= alpha || !includesZero(wide.ci)) return { ...outcome, note };
    // Losses that were not seen can cancel a gain, but gains that were not seen must not excuse a loss.
    if (shift * directionSign(candidate) > 0)
      return { ...outcome, note: 'The gain is consistent, but rare large losses could cancel it.' };
    return {
      ...outcome,
      p_value: result.p_value,
      note: 'The loss is consistent. The interval includes 0 only because it allows for rare large gains.',
    };
  }
  if (!isConstant) return { ...toTestOutcome(test, result), shift };
  // Some proportion of unseen examples could still differ, each by up to the range of the scores.
  const { low, high } = rangeOf(scores);
  const z = criticalValue(alpha);
  const margin = (high - low) * wilsonIntervalAtZ(0, units.length, z).high;
  const outcome = { test, p_value: result.p_value, shift, note };
  if (!margin || (shift !== 0 && result.p_value >= alpha)) return outcome;
  return { ...outcome, ci: { low: shift - margin, high: shift + margin }, stderr: margin / z };
}

/** A gain on a few units is no more significant than if they had all gone from 0 to 1. */
function limitGain(outcome: TestOutcome, units: readonly Unit[], candidate: Evidence): TestOutcome {
  const { p_value, shift = 0 } = outcome;
  if (p_value === undefined || shift * directionSign(candidate) <= 0) return outcome;
  const changed = units.filter(({ value }) => value !== 0).length;
  return { ...outcome, p_value: Math.max(p_value, signTestP(0, changed)) };
}

/** Runs a paired test on per-example scores. Returns `undefined` unless both runs scored the same examples. */
export function testPaired(baseline: Evidence, candidate: Evidence, alpha: number): TestOutcome | undefined {
  const pairs = pairSamples(baseline, candidate);
  if (!pairs) return undefined;
  const { changes, scores } = pairs;
  const idsWithSign = (sign: number) =>
    changes.filter(({ value }) => value * sign > 0).map(({ example_id }) => example_id);
  const [higher, lower] = [idsWithSign(1), idsWithSign(-1)];
  const [improved, regressed] = directionSign(candidate) > 0 ? [higher, lower] : [lower, higher];
  const flips = {
    improved: improved.length,
    regressed: regressed.length,
    improved_examples: improved.slice(0, MAX_LISTED_FLIPS),
    regressed_examples: regressed.slice(0, MAX_LISTED_FLIPS),
  };
  const units = toUnits(changes);
  if (units.length < 2) return { note: ONE_CLUSTER, flips };
  if (isRubric(candidate) || !isBinary(scores) || !isSimpleSample(changes, units))
    return { ...limitGain(testChanges(units, scores, candidate, alpha), units, candidate), flips };
  const result = mcNemarTest(higher.length, lower.length, changes.length, alpha);
  return { ...toTestOutcome(StatisticalTest.Mcnemar, result), flips, shift: higher.length - lower.length };
}
