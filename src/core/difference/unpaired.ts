import { type Interval, StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import {
  asCount,
  COUNT_SCALES,
  type Estimate,
  LARGE_N,
  scaleInterval,
  usableStderr,
  wilsonIntervalAtZ,
} from '../interval';
import { clip, differenceBounds, knownBounds } from '../statistics/bounds';
import { isSimpleSample, toUnits, type Unit, unitMean } from '../statistics/clusters';
import { twoSidedP } from '../statistics/distributions';
import { isRubric, scoreBounds } from '../statistics/rubric';
import { completeSampleValues } from '../statistics/samples';
import { boundedMeanInterval, combineIntervals, type ScoreWithInterval } from '../statistics/score-intervals';
import { type SuccessCount, twoProportionTest, waldTest, welchTest } from '../statistics/tests';
import { ONE_CLUSTER, type TestOutcome, toTestOutcome } from './outcome';
import { widen } from './widen';

/** The z-test's interval is accurate with this many successes and failures, and this little skewness. */
const MIN_NORMAL_COUNT = 10;
const MAX_NORMAL_SKEWNESS = 0.04;

/** One side of an unpaired test. `isDependent` is set if its examples are clustered or weighted. */
interface RunEstimate extends Estimate {
  values?: number[];
  units?: Unit[];
  isDependent?: boolean;
}

/**
 * Returns a score with its actual sample size, taken from its samples if it has them. A proportion computed
 * on a subset reports the task's `n`, but its real size can be recovered from its standard error. For other
 * scores on a subset, the task's `n` gives Welch's test too many degrees of freedom.
 */
function estimateRun(evidence: Evidence): RunEstimate {
  const { value, stderr, n, metric, setup, samples = [] } = evidence;
  const values = completeSampleValues(evidence);
  if (values) {
    const units = toUnits(samples);
    const mean = unitMean(units);
    const isDependent = !isSimpleSample(samples, units);
    // A harness may ignore the clusters, or know of ones that the samples do not name.
    const error = isDependent ? Math.max(stderr ?? 0, mean.stderr) : stderr || mean.stderr;
    return { value, metric, setup, stderr: error, n: mean.n, values, units, isDependent };
  }
  if (!stderr || !n || asCount(evidence)) return evidence;
  const implied = Math.round((value * (1 - value)) / stderr ** 2);
  const subsets = [implied + 1, implied].map((size) => ({ value, stderr, metric, setup, n: size }));
  return (
    subsets.find((subset) => subset.n > 1 && subset.n < n && asCount(subset, { exact: true })) ?? evidence
  );
}

function isNearlyNormal(a: SuccessCount, b: SuccessCount): boolean {
  if ([a, b].some(({ successes, n }) => Math.min(successes, n - successes) < MIN_NORMAL_COUNT)) return false;
  const variance = ({ successes, n }: SuccessCount) => (successes * (n - successes)) / n ** 3;
  const thirdMoment = (count: SuccessCount) =>
    (variance(count) * (count.n - 2 * count.successes)) / count.n ** 2;
  const skewness = (thirdMoment(a) - thirdMoment(b)) / (variance(a) + variance(b)) ** 1.5;
  return Math.abs(skewness) <= MAX_NORMAL_SKEWNESS;
}

/** In small runs the unpooled test's p-values are too small in the tail, where Holm's correction reads them. */
function pooledP(a: SuccessCount, b: SuccessCount): number {
  const rate = (a.successes + b.successes) / (a.n + b.n);
  const stderr = Math.sqrt(rate * (1 - rate) * (1 / a.n + 1 / b.n));
  return stderr ? twoSidedP((a.successes / a.n - b.successes / b.n) / stderr) : 1;
}

function testCounts(before: SuccessCount, after: SuccessCount, scale: number, alpha: number): TestOutcome {
  const wilson = ({ successes, n }: SuccessCount, z: number) => ({
    value: successes / n,
    ...wilsonIntervalAtZ(successes, n, z),
  });
  const normal = twoProportionTest(after, before, alpha);
  const { p_value, ci, stderr } = isNearlyNormal(after, before)
    ? normal
    : widen(normal, (z) => combineIntervals(wilson(after, z), wilson(before, z)), alpha);
  return {
    test: StatisticalTest.TwoProportionZ,
    p_value: Math.min(before.n, after.n) < LARGE_N ? Math.max(p_value, pooledP(after, before)) : p_value,
    ci: scaleInterval(clip(ci, { low: -1, high: 1 }), scale),
    stderr: stderr * scale,
  };
}

function scoreInterval(run: RunEstimate, bounds: Interval, z: number): ScoreWithInterval {
  const { value, stderr = 0, units } = run;
  if (units) return { value, ...boundedMeanInterval(units, bounds, z) };
  const count = asCount(run, { scale: bounds.high });
  if (count) return { value, ...scaleInterval(wilsonIntervalAtZ(count.successes, count.n, z), bounds.high) };
  return { value, low: value - z * stderr, high: value + z * stderr };
}

function testMeans(baseline: RunEstimate, candidate: RunEstimate, alpha: number): TestOutcome {
  const runs = [baseline, candidate];
  const scores = (baseline.values ?? [baseline.value]).concat(candidate.values ?? [candidate.value]);
  const hasSamples = runs.some(({ units }) => units);
  const bounds =
    hasSamples || isRubric(candidate)
      ? scoreBounds(candidate, scores)
      : knownBounds(candidate.metric, scores);
  // Bounded samples have a score interval even if they are all equal.
  const [errorBefore, errorAfter] = runs.map((run) => (bounds && run.units ? run.stderr : usableStderr(run)));
  if (errorBefore === undefined || errorAfter === undefined) {
    return {
      note: 'No uncertainty was reported, so the difference cannot be tested. Provide standard errors above 0, or per-example scores.',
    };
  }
  const a = { value: candidate.value, stderr: errorAfter, n: candidate.n ?? 0 };
  const b = { value: baseline.value, stderr: errorBefore, n: baseline.n ?? 0 };
  const isWelch = a.n > 1 && b.n > 1 && a.stderr + b.stderr > 0;
  const normal = isWelch
    ? welchTest(a, b, alpha)
    : waldTest(a.value - b.value, Math.hypot(a.stderr, b.stderr), alpha);
  const result =
    bounds && hasSamples
      ? widen(
          normal,
          (z) => combineIntervals(scoreInterval(candidate, bounds, z), scoreInterval(baseline, bounds, z)),
          alpha,
        )
      : normal;
  const outcome = toTestOutcome(isWelch ? StatisticalTest.WelchT : StatisticalTest.Z, result);
  return { ...outcome, ci: clip(result.ci, bounds && differenceBounds(bounds)) };
}

/** Both scores as counts of independent examples on one scale, if they are. */
function asCounts(baseline: RunEstimate, candidate: RunEstimate) {
  if (baseline.isDependent || candidate.isDependent) return undefined;
  for (const scale of COUNT_SCALES) {
    const [before, after] = [asCount(baseline, { scale }), asCount(candidate, { scale })];
    if (before && after) return { before, after, scale };
  }
  return undefined;
}

function testEstimates(baseline: RunEstimate, candidate: RunEstimate, alpha: number): TestOutcome {
  const counts = asCounts(baseline, candidate);
  return counts
    ? testCounts(counts.before, counts.after, counts.scale, alpha)
    : testMeans(baseline, candidate, alpha);
}

/**
 * Tests two scores using their counts or standard errors. If both have samples, notes why they were not
 * paired.
 */
export function testUnpaired(baseline: Evidence, candidate: Evidence, alpha: number): TestOutcome {
  const [before, after] = [estimateRun(baseline), estimateRun(candidate)];
  if ([before, after].some(({ units }) => units && units.length < 2)) return { note: ONE_CLUSTER };
  const outcome = testEstimates(before, after, alpha);
  if (!baseline.samples?.length || !candidate.samples?.length) return outcome;
  const isWeighted = [baseline, candidate].some(({ samples }) => samples?.some(({ weight }) => weight));
  const cause =
    before.values && after.values
      ? `The runs scored different examples${isWeighted ? ' or weighted them differently' : ''}`
      : "A run's per-example scores are incomplete, or its score is not their mean";
  const consequence = outcome.test
    ? 'the test is not paired'
    : 'the difference cannot be tested without standard errors';
  return { ...outcome, note: `${cause}, so ${consequence}.` };
}
