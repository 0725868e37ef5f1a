import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  confidenceInterval,
  examplesNeeded,
  holmAdjust,
  mannWhitneyTest,
  minimumDetectableEffect,
  testDifference,
  twoProportionTest,
  welchTest,
  wilsonInterval,
  zeroInflatedTest,
} from '../../src/core';
import { comparisonRows, matchResults } from '../../src/core/comparison';
import { testPair } from '../../src/core/pair';
import { meanWithStderr } from '../../src/core/statistics/tests';

const near = (value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 1e-6);
const between = (low, high) => ({ low: near(low), high: near(high) });
const outcome = (statistic, p, low, high) => ({
  statistic: near(statistic),
  p_value: near(p),
  ci: between(low, high),
});
const compareRows = (...pairs) =>
  comparisonRows(pairs.map(([baseline, candidate]) => testPair(baseline, candidate, { alpha: 0.05 })));
const comparePair = (baseline, candidate) => compareRows([baseline, candidate])[0];
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

describe('the reference cases, from SciPy and statsmodels', () => {
  test.each([
    [850, 1000, 800, 1000, outcome(2.948839, 0.00319, 0.016767, 0.083233)],
    [820, 1000, 810, 1000, outcome(0.575912, 0.564674, -0.024032, 0.044032)],
    [16400, 20000, 16200, 20000, outcome(2.575558, 0.010008, 0.00239, 0.01761)],
    [45, 900, 80, 1000, outcome(-2.668615, 0.007616, -0.052033, -0.007967)],
  ])('%d/%d against %d/%d', (a, nA, b, nB, expected) =>
    expect(twoProportionTest({ successes: a, n: nA }, { successes: b, n: nB })).toMatchObject(expected),
  );

  test('Welch, from values and from summaries', () => {
    expect(
      welchTest(meanWithStderr([12, 15, 11, 18, 14, 16, 13, 17]), meanWithStderr([10, 12, 9, 13, 11, 11])),
    ).toMatchObject({
      ...outcome(3.362691, 0.006011, 1.21987, 5.78013),
      df: near(11.441006),
    });
    const summary = (value, sd, n) => ({ value, stderr: sd / Math.sqrt(n), n });
    expect(welchTest(summary(212, 40, 50), summary(230, 55, 60))).toMatchObject({
      ...outcome(-1.982736, 0.04998, -35.998412, -0.001588),
      df: near(106.166102),
    });
  });

  test('zero-inflated', () =>
    expect(
      zeroInflatedTest([...Array(8).fill(0), ...range(5, 16)], [...Array(14).fill(0), ...range(3, 8)]),
    ).toMatchObject([
      { ...outcome(2, 0.0455, 0.006005, 0.593995), adjusted_p_value: near(0.0455) },
      {
        ...outcome(3.872983, 0.001363, 2.261757, 7.738243),
        df: near(15.895954),
        adjusted_p_value: near(0.002726),
      },
    ]));

  test('Mann-Whitney, with ties and without', () => {
    expect(mannWhitneyTest([3, 4, 4, 5, 5, 5, 4, 3, 5, 4], [2, 3, 3, 4, 2, 3, 4, 1, 3, 3])).toEqual({
      statistic: 87,
      effect: near(0.74),
      p_value: near(0.004086),
    });
    const [a, b] = [
      [7, 9, 12, 15, 18],
      [1, 4, 6, 8, 10],
    ];
    expect(mannWhitneyTest(a, b)).toEqual({ statistic: 22, effect: near(0.76), p_value: near(0.055556) });
    expect(mannWhitneyTest(a, b, 'asymptotic').p_value).toEqual(near(0.060103));
  });

  test('Wilson', () =>
    expect([wilsonInterval(81, 100), wilsonInterval(0, 20), wilsonInterval(20, 20)]).toEqual([
      between(0.722212, 0.874852),
      between(0, 0.161125),
      between(0.838875, 1),
    ]));

  // The bounds are the proportions at which the score statistic equals the normal 99.5th percentile, found by
  // bisection.
  test('an interval is at the level 1 - alpha', () => {
    const wilson = between(0.690973, 0.89045);
    expect(wilsonInterval(81, 100, 0.01)).toEqual(wilson);
    expect(confidenceInterval({ value: 0.81, stderr: Math.sqrt(0.81 * 0.19) / 10, n: 100 }, 0.01)).toEqual(
      wilson,
    );
    expect(confidenceInterval({ value: 10, stderr: 1 }, 0.01)).toEqual(between(10 - 2.575829, 10 + 2.575829));
    expect(confidenceInterval({ value: 10, stderr: 1 }, 0.05)).toEqual(between(8.04, 11.96));
  });

  test('Holm', () =>
    expect(holmAdjust([0.01, 0.04, 0.03, 0.005])).toEqual([0.03, 0.06, 0.06, 0.02].map(near)));

  test('the minimum detectable effect', () =>
    expect([800, 1000, 10000].map((n) => minimumDetectableEffect(0.8, n))).toEqual(
      [0.053006, 0.047701, 0.01561].map(near),
    ));
});

function evidence(values, { withSamples = true, ...extra } = {}) {
  const samples = values.map((value, index) => ({ example_id: String(index), doc_hash: `h${index}`, value }));
  return {
    task: 't',
    metric: 'm',
    direction: 'higher_is_better',
    ...meanWithStderr(values),
    samples: withSamples ? samples : undefined,
    ...extra,
  };
}

describe('two equal models, simulated', () => {
  const RUNS = 1000;
  // Three standard errors of a rate near 5% over these runs.
  const TOLERANCE = 3 * Math.sqrt((0.05 * 0.95) / RUNS);
  const seeds = fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 })), {
    seed: 20261221,
    numRuns: RUNS,
  });

  test.each([
    ['two_proportion_z', false, undefined, (random) => Number(random() < 0.7)],
    ['mcnemar', true, undefined, (random) => Number(random() < 0.7)],
    ['welch_t', false, 'continuous', (random) => -Math.log(random())],
    ['paired_t', true, 'continuous', (random) => -Math.log(random())],
    ['mann_whitney', true, 'rank_or_ordinal', (random) => Math.ceil(random() * 5)],
    ['zero_inflated', true, 'zero_inflated_continuous', (random) => (random() < 0.5 ? 0 : 1 + random())],
  ])('%s has the nominal error rate and interval coverage', (name, withSamples, family, draw) => {
    const differences = seeds.map((seed) => {
      let state = seed;
      const random = () => {
        state = (state * 48271) % (2 ** 31 - 1);
        return state / (2 ** 31 - 1);
      };
      const run = () =>
        evidence(
          Array.from({ length: 200 }, () => draw(random)),
          { withSamples },
        );
      return testDifference(run(), run(), { family });
    });
    const proportion = (predicate) => differences.filter(predicate).length / RUNS;
    expect(proportion(({ test }) => test === name)).toBe(1);
    expect(proportion(({ significant }) => significant === 'better')).toBeLessThan(0.05);
    expect(proportion(({ significant }) => significant)).toBeLessThan(0.05 + TOLERANCE);
    if (differences[0].ci)
      expect(Math.abs(proportion(({ ci }) => ci.low <= 0 && ci.high >= 0) - 0.95)).toBeLessThan(TOLERANCE);
  });
});

test.each([
  [10, 10],
  [10, 300],
  [20, 300],
  [50, 300],
])(
  '%d examples against %d of an equal model are "better" less often than alpha, at any proportion',
  (n, m) => {
    const binomialProbabilities = (size, proportion) => {
      let logProbability = size * Math.log(1 - proportion);
      return range(0, size).map((k) => {
        const probability = Math.exp(logProbability);
        logProbability += Math.log((((size - k) / (k + 1)) * proportion) / (1 - proportion));
        return probability;
      });
    };
    const wins = range(0, n)
      .flatMap((a) => range(0, m).map((b) => [a, b]))
      .filter(([a, b]) => {
        const { statistic, p_value } = twoProportionTest({ successes: a, n }, { successes: b, n: m });
        return statistic > 0 && p_value < 0.05;
      });
    const rates = range(1, 99).map((percent) => {
      const [pmfA, pmfB] = [binomialProbabilities(n, percent / 100), binomialProbabilities(m, percent / 100)];
      return wins.reduce((sum, [a, b]) => sum + pmfA[a] * pmfB[b], 0);
    });
    expect(Math.max(...rates)).toSatisfy((worst) => worst > 0.01 && worst < 0.05);
  },
);

describe('precision', () => {
  const score = { value: 0.81, stderr: Math.sqrt((0.81 * 0.19) / 100), n: 100 };

  test('an interval at another level', () =>
    expect(confidenceInterval({ value: 10, stderr: 1 }, 0.01)).toEqual(
      between(10 - 2.575829, 10 + 2.575829),
    ));

  test('examplesNeeded is the smallest sample size at which the interval excludes the threshold', () => {
    const needed = examplesNeeded(score, 0.8, 0.05);
    expect(wilsonInterval(0.81 * needed, needed).low).toBeGreaterThan(0.8);
    expect(wilsonInterval(0.81 * (needed - 1), needed - 1).low).toBeLessThan(0.8);
    expect(examplesNeeded(score, 0.81, 0.05)).toBeUndefined();
  });
});

describe('limited evidence', () => {
  const passes = (successes, n, extra) =>
    evidence(
      range(1, n).map((k) => Number(k <= successes)),
      extra,
    );

  test('an identical change is significant on eight examples, but not on two', () => {
    const shifted = (n) => testDifference(evidence(range(1, n)), evidence(range(1, n).map((k) => k + 0.1)));
    expect(shifted(2)).toMatchObject({ p_value: near(2 / 2 ** 2), significant: undefined });
    expect(shifted(2).ci).toBeUndefined();
    expect(shifted(8)).toMatchObject({ p_value: near(2 / 2 ** 8), significant: 'better' });
  });

  test('a standard error of 0 gives no verdict, unless the score is a count', () => {
    const before = passes(700, 1000, { withSamples: false });
    expect(comparePair(before, { ...before, value: 0.8, n: 3, stderr: 0 }).verdict).toBe('unknown');
    expect(comparePair(before, { ...before, value: 1, stderr: 0 }).verdict).toBe('better');
  });

  test('a difference of proportions stays between -1 and 1', () => {
    expect(testDifference(passes(0, 3), passes(3, 3)).ci.high).toBe(1);
    expect(testDifference(passes(3, 3), passes(0, 3)).ci.low).toBe(-1);
  });

  test('the interval allows for unseen differences when all examples score the same', () => {
    const unseen = 1.959964 ** 2 / (20 + 1.959964 ** 2);
    const same = (values) => testDifference(evidence(values), evidence(values)).ci;
    expect(same(Array(20).fill(0.5))).toEqual(between(-unseen, unseen));
    expect(same(range(1, 20))).toEqual(between(-19 * unseen, 19 * unseen));
    // Small whole numbers are taken as ratings, here out of 10.
    expect(same(Array(20).fill(7))).toEqual(between(-10 * unseen, 10 * unseen));
    expect(same(Array(20).fill(70.5))).toBeUndefined();
  });

  test('floating-point error is not a difference', () =>
    expect(testDifference(evidence(Array(30).fill(0.3)), evidence(Array(30).fill(0.1 + 0.2)))).toMatchObject({
      p_value: 1,
      flips: { improved: 0 },
    }));

  test("a proportion on a subset is tested with its own sample size, not the task's", () => {
    const compare = (extra) => testDifference(passes(1, 4, extra), passes(3, 4, extra));
    expect(compare({ withSamples: false, n: 1000 })).toEqual(compare({ withSamples: false }));
    expect(compare({ n: 1000 }).test).toBe('mcnemar');
  });

  test('unpaired samples supply a missing standard error', () =>
    expect(
      testDifference(
        evidence([10, 12, 9, 13, 11, 11], { stderr: undefined }),
        evidence([12, 15, 11, 18, 14, 16, 13, 17], { stderr: undefined }),
      ),
    ).toMatchObject({
      p_value: near(0.006011),
      stderr: near(3.5 / 3.362691),
      note: expect.stringContaining('different examples'),
    }));

  test('tiny scores are not mistaken for the mean of other samples', () =>
    expect(
      testDifference(evidence([1e-6, 2e-6]), evidence([1e-6, 3e-6], { value: 9e-6 })).flips,
    ).toBeUndefined());

  test('a partial run has a verdict only on the examples that both runs scored', () => {
    const part = (successes) => passes(successes, 50, { partial: true });
    expect(comparePair(passes(100, 500, { withSamples: false }), part(45)).verdict).toBe('unknown');
    // The baseline passed all of the 50 shared examples.
    expect(comparePair(passes(100, 500), part(40))).toMatchObject({
      verdict: 'worse',
      delta: near(-0.2),
      note: expect.stringContaining('50 shared examples'),
    });
    expect(comparePair(part(10), part(45))).toMatchObject({
      verdict: 'better',
      note: expect.stringContaining('only part'),
    });
  });
});

describe('pairing', () => {
  const before = evidence([0, 0, 0, 0, 0, 0, 0, 1, 1, 1]);
  const after = evidence([1, 1, 1, 1, 1, 1, 1, 1, 1, 1]);

  test('seven flips the same way give p = 2 / 2^7, and the direction decides the verdict', () => {
    expect(testDifference(before, after)).toMatchObject({
      p_value: near(1 / 64),
      significant: 'better',
      flips: { improved: 7 },
    });
    expect(testDifference(before, { ...after, direction: 'lower_is_better' })).toMatchObject({
      significant: 'worse',
      flips: { regressed: 7 },
    });
  });

  test.each([
    [
      'a different document hash',
      { samples: after.samples.with(0, { example_id: '0', doc_hash: 'x', value: 1 }) },
    ],
    ['only some examples', { samples: after.samples.slice(1) }],
    ['a score that is not their mean', { value: 0.9, stderr: 0.1 }],
  ])('is skipped with %s', (_, change) =>
    expect(testDifference(before, { ...after, ...change }).test).toBe('two_proportion_z'),
  );
});

describe('a comparison', () => {
  const score = (value, extra) => ({
    task: 't',
    metric: 'm',
    direction: 'higher_is_better',
    value,
    stderr: 0.1,
    ...extra,
  });

  test('pairs single filters whatever their names, and multiple filters only by name', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((filter) => score(1, { filter }));
    expect(matchResults([a], [b]).pairs).toEqual([[a, b]]);
    expect(matchResults([a, b], [b, c])).toMatchObject({
      pairs: [[b, b]],
      only_baseline: [{ filter: 'a' }],
      only_candidate: [{ filter: 'c' }],
    });
  });

  test('clears a verdict that is not significant after correction, and gives none without evidence', () => {
    // z = 0.3 / 0.1414 = 2.12, so p = 0.034 alone and 0.068 as one of two.
    const pairs = [
      [score(0), score(0.3)],
      [score(0), score(0)],
      [score(0), score(9, { stderr: undefined })],
      [score(0, { n_shot: 0 }), score(9, { n_shot: 5 })],
    ];
    expect(compareRows(pairs[0])[0].verdict).toBe('better');
    expect(compareRows(...pairs).map(({ verdict }) => verdict)).toEqual([
      'no_clear_difference',
      'no_clear_difference',
      'unknown',
      'unknown',
    ]);
  });
});
