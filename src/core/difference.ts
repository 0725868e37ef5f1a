import {
  Direction,
  type Flips,
  type Interval,
  MetricFamily,
  StatisticalTest,
} from '../../api-models/typescript/axios/models';
import type { Evidence } from './evidence';
import { asCount } from './interval';
import { mannWhitneyTest } from './statistics/mann-whitney';
import {
  average,
  errorTest,
  mcNemarTest,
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
  flips?: Flips;
  /** Set where the test is significant, by the candidate's direction. */
  significant?: 'better' | 'worse';
  note?: string;
}

/** A test's outcome, with a `lean` that is positive where it finds the candidate higher. */
type Finding = Omit<Difference, 'delta' | 'significant'> & { lean?: number };

const LISTED_FLIPS = 100;
const SMALLEST_RANK_EFFECT = 0.01;

const signOf = ({ direction }: Evidence) => (direction === Direction.LowerIsBetter ? -1 : 1);
const found = (test: StatisticalTest, { ci, p_value }: TestResult): Finding => ({ test, ci, p_value });

/** Why two results measure different things, if they do. */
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

/** The samples' values, unless they are only some of the run's, or its score is not their mean (as a perplexity is not). */
function valuesOf({ samples = [], value, n = samples.length }: Evidence): number[] | undefined {
  const values = samples.map((sample) => sample.value);
  const isWhole = values.length > 1 && values.length === n;
  return isWhole && Math.abs(average(values) - value) <= 1e-4 * Math.max(1, Math.abs(value))
    ? values
    : undefined;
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
    differences.push(value - twin.value);
    if (value !== twin.value) (value > twin.value ? higher : lower).push(example_id);
  }
  const [improved, regressed] = signOf(candidate) > 0 ? [higher, lower] : [lower, higher];
  const flips = {
    improved: improved.length,
    regressed: regressed.length,
    improved_examples: improved.slice(0, LISTED_FLIPS),
    regressed_examples: regressed.slice(0, LISTED_FLIPS),
  };
  const isPassOrFail = [before, after].every((values) => values.every((value) => value === 0 || value === 1));
  return isPassOrFail
    ? {
        ...found(StatisticalTest.Mcnemar, mcNemarTest(higher.length, lower.length, after.length, alpha)),
        flips,
      }
    : { ...found(StatisticalTest.PairedT, pairedTTest(differences, alpha)), flips };
}

function fromSummaries(baseline: Evidence, candidate: Evidence, alpha: number): Finding {
  const [before, after] = [asCount(baseline), asCount(candidate)];
  if (before && after) return found(StatisticalTest.TwoProportionZ, twoProportionTest(after, before, alpha));
  if (
    baseline.stderr === undefined ||
    candidate.stderr === undefined ||
    baseline.stderr + candidate.stderr === 0
  ) {
    return {
      note: 'No uncertainty was reported, so the difference cannot be tested. Give standard errors or per-example scores.',
    };
  }
  const a = { value: candidate.value, stderr: candidate.stderr, n: candidate.n ?? 0 };
  const b = { value: baseline.value, stderr: baseline.stderr, n: baseline.n ?? 0 };
  return a.n > 1 && b.n > 1
    ? found(StatisticalTest.WelchT, welchTest(a, b, alpha))
    : found(StatisticalTest.Z, errorTest(a.value - b.value, Math.hypot(a.stderr, b.stderr), alpha));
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
 * Tests a difference as well as the evidence allows: in pairs where both sides scored the same examples,
 * else by counts, else by standard errors. The rank and zero-inflated families use their own tests.
 */
export function testDifference(
  baseline: Evidence,
  candidate: Evidence,
  { alpha = 0.05, family }: { alpha?: number; family?: MetricFamily } = {},
): Difference {
  const delta = candidate.value - baseline.value;
  const { lean = delta, ...finding } =
    family === MetricFamily.RankOrOrdinal || family === MetricFamily.ZeroInflatedContinuous
      ? fromValues(baseline, candidate, family, alpha)
      : (paired(baseline, candidate, alpha) ?? fromSummaries(baseline, candidate, alpha));
  const { p_value = 1, ci: { low = 0, high = 0 } = {} } = finding;
  if (!Number.isFinite(p_value + delta + high - low)) {
    return {
      delta: Math.max(-Number.MAX_VALUE, Math.min(delta, Number.MAX_VALUE)),
      note: 'The scores are too large to test.',
    };
  }
  const gain = p_value < alpha ? lean * signOf(candidate) : 0;
  return { delta, ...finding, significant: gain > 0 ? 'better' : gain < 0 ? 'worse' : undefined };
}
