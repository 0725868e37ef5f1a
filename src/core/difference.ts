import {
  Direction,
  type Flips,
  type Interval,
  MetricFamily,
  StatisticalTest,
} from '../../api-models/typescript/axios/models';
import type { Evidence } from './evidence';
import { asCount, type Estimate, isShare, knownError, wilsonInterval } from './interval';
import { average } from './statistics/average';
import { criticalValue, signTestP } from './statistics/distributions';
import { mannWhitneyTest } from './statistics/mann-whitney';
import {
  errorTest,
  mcNemarTest,
  meanOf,
  pairedTTest,
  type TestResult,
  twoProportionTest,
  welchTest,
} from './statistics/tests';
import { zeroInflatedTest } from './statistics/zero-inflated';

/** How a candidate differs from a baseline. `delta` and `ci` are the candidate's score less the baseline's. */
export interface Difference {
  delta: number;
  ci?: Interval;
  /** Two-sided. Absent where nothing can be tested; `note` then says why. */
  p_value?: number;
  test?: StatisticalTest;
  /** The standard error behind `ci`. */
  stderr?: number;
  flips?: Flips;
  /** Set where the test is significant, by the candidate's direction. */
  significant?: 'better' | 'worse';
  note?: string;
}

/** A test's outcome, with a `lean` that is positive where it finds the candidate higher. */
type Finding = Omit<Difference, 'delta' | 'significant'> & { lean?: number };

const LISTED_FLIPS = 100;
const SMALLEST_RANK_EFFECT = 0.01;
/** Two numbers within this share of their size differ by float error alone. */
const FLOAT_ERROR = 1e-12;

const signOf = ({ direction }: Evidence) => (direction === Direction.LowerIsBetter ? -1 : 1);
const found = (test: StatisticalTest, { ci, p_value, stderr }: TestResult): Finding => ({
  test,
  ci,
  p_value,
  stderr,
});

/** Why two results measure different things: their shots or task versions differ. Both must state them. */
export function incomparable(baseline: Evidence, candidate: Evidence): string | undefined {
  for (const [field, name] of [
    ['n_shot', 'shots'],
    ['version', 'task versions'],
  ] as const) {
    const [before, after] = [baseline[field], candidate[field]];
    // A version is `1` in one harness's file and `1.0` in another's.
    if (before === undefined || after === undefined || before === after || Number(before) === Number(after))
      continue;
    return `The runs have different ${name} (${before} and ${after}), so they are not comparable. Run both alike.`;
  }
  return undefined;
}

/**
 * The samples' values, unless they are only some of the run's, or its score is not their mean (as a perplexity
 * is not). A metric on a subset has fewer than the task's `n`, so there the standard error has to agree too.
 */
function valuesOf({ samples = [], value, stderr, n = samples.length }: Evidence): number[] | undefined {
  if (samples.length < 2) return undefined;
  const values = samples.map((sample) => sample.value);
  const mean = meanOf(values);
  const isWhole = mean.n === n || (!!stderr && Math.abs(mean.stderr - stderr) <= stderr * 1e-6);
  // A score may be rounded to four decimals, but that must not make any two tiny scores equal.
  const rounding = Math.min(1e-4 * Math.max(1, Math.abs(value)), average(values.map(Math.abs)) / 20);
  return isWhole && Math.abs(mean.value - value) <= rounding ? values : undefined;
}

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

function paired(baseline: Evidence, candidate: Evidence, alpha: number): Finding | undefined {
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

function unpaired(baseline: Evidence, candidate: Evidence, alpha: number): Finding {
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

function fromValues(baseline: Evidence, candidate: Evidence, family: MetricFamily, alpha: number): Finding {
  const [before, after] = [valuesOf(baseline), valuesOf(candidate)];
  if (!before || !after)
    return { note: `The family ${family} needs the score of every example on both sides. Upload them.` };
  if (family === MetricFamily.RankOrOrdinal) {
    const { p_value, effect } = mannWhitneyTest(after, before);
    return {
      test: StatisticalTest.MannWhitney,
      p_value,
      lean: Math.abs(effect) < SMALLEST_RANK_EFFECT ? 0 : effect,
    };
  }
  const parts = zeroInflatedTest(after, before, alpha);
  const sign = signOf(candidate);
  const clear = parts.filter(({ adjusted_p_value }) => adjusted_p_value < alpha);
  // One part that is clearly worse spoils any gain, and a gain must show in the mean as well.
  const isWorse = clear.some(({ statistic }) => statistic * sign < 0);
  return {
    test: StatisticalTest.ZeroInflated,
    p_value: Math.min(...parts.map(({ adjusted_p_value }) => adjusted_p_value)),
    lean: isWorse ? -sign : sign * Math.max(0, sign * (candidate.value - baseline.value)),
  };
}

/**
 * An interval that claims neither certainty nor the impossible. It has no width where every example moved alike.
 * Some unseen share of examples may still differ, each by as much as the scores span, so it is widened by that.
 */
function plausible(
  ci: Interval,
  sides: Evidence[],
  alpha: number,
  family: MetricFamily,
): Interval | undefined {
  const samples = sides.flatMap((side) => side.samples ?? []);
  const areShares = family === MetricFamily.Proportion && sides.every(isShare) && samples.every(isShare);
  let margin = 0;
  if (ci.high - ci.low <= Math.abs(ci.high) * 1e-8) {
    const values = samples.map(({ value }) => value).sort((a, b) => a - b);
    const span = areShares ? 1 : (values.at(-1) ?? 0) - (values[0] ?? 0);
    if (!values.length || !span) return undefined;
    margin = span * wilsonInterval(0, values.length / sides.length, criticalValue(alpha)).high;
  }
  const bound = areShares ? 1 : Number.MAX_VALUE;
  const clamp = (end: number) => Math.max(-bound, Math.min(end, bound));
  return { low: clamp(ci.low - margin), high: clamp(ci.high + margin) };
}

/**
 * Tests a difference as well as the evidence allows, by the first of these that applies:
 *
 * 1. The rank and zero-inflated families use their own tests, which need every example's score and give no
 *    interval. A rank effect below 0.01 is never significant. A zero-inflated gain needs one part significantly
 *    better, neither significantly worse, and a better mean.
 * 2. Where both sides scored the same examples, no two hashes differ and the samples average to the scores:
 *    McNemar's exact test for scores of 0 or 1, else the paired t.
 * 3. Where both scores are counts: the two-proportion z.
 * 4. Where both have a standard error: Welch's t, or z where a count is unknown. An error of 0 is none,
 *    unless the score is a count.
 *
 * Otherwise there is no test, and `note` says why. Examples are taken as independent. It does not ask whether
 * the runs are comparable: see {@link incomparable}.
 */
export function testDifference(
  baseline: Evidence,
  candidate: Evidence,
  { alpha = 0.05, family = MetricFamily.Proportion }: { alpha?: number; family?: MetricFamily } = {},
): Difference {
  const delta = candidate.value - baseline.value;
  const { lean = delta, ...finding } =
    family === MetricFamily.RankOrOrdinal || family === MetricFamily.ZeroInflatedContinuous
      ? fromValues(baseline, candidate, family, alpha)
      : (paired(baseline, candidate, alpha) ?? unpaired(baseline, candidate, alpha));
  const { p_value = 1, ci: { low = 0, high = 0 } = {} } = finding;
  if (!Number.isFinite(p_value + delta + high - low)) {
    return {
      delta: Math.max(-Number.MAX_VALUE, Math.min(delta, Number.MAX_VALUE)),
      note: 'The scores are too large to test.',
    };
  }
  if (finding.ci) finding.ci = plausible(finding.ci, [baseline, candidate], alpha, family);
  const gain = p_value < alpha ? lean * signOf(candidate) : 0;
  return { delta, ...finding, significant: gain > 0 ? 'better' : gain < 0 ? 'worse' : undefined };
}
