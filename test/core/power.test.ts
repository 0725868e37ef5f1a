import { expect, test } from 'vitest';
import { estimatePower } from '../../src/core/power';
import { examplesToDetect, pairedCounts, unpairedCounts } from '../../src/core/statistics/power';

// From statsmodels' samplesize_proportions_2indep_onetail, rounded up.
test.each([
  [0.8, 0.02, 0.8, 6510],
  [0.2, 0.02, 0.8, 6510],
  [0.5, 0.02, 0.8, 9806],
  [0.9, 0.05, 0.9, 918],
])('a rate of %d, a change of %d and a power of %d need %d examples', (rate, change, power, expected) =>
  expect(examplesToDetect(unpairedCounts(rate), change, power)).toBe(expected),
);

function binomial(n, rate) {
  const chances = [(1 - rate) ** n];
  for (let k = 1; k <= n; k += 1) chances.push((chances[k - 1] * (n - k + 1) * rate) / (k * (1 - rate)));
  return chances;
}

/** The power of McNemar's exact test, summed over every outcome. */
function exactPower(n, flipped, change) {
  let power = 0;
  for (const [flips, chance] of binomial(n, flipped).entries()) {
    const [ifEqual, ifChanged] = [0.5, (flipped - change) / (2 * flipped)].map((rate) =>
      binomial(flips, rate),
    );
    let tail = ifEqual[0];
    for (let k = 0; tail < 0.025; k += 1, tail += ifEqual[k]) power += chance * ifChanged[k];
  }
  return power;
}

test.each([
  [0.1, 0.05],
  [0.2, 0.05],
  [0.04, 0.02],
  [0.3, 0.15],
])(
  'with %d of the examples flipped, the paired size for %d gives the exact test its power',
  (flipped, change) => {
    const power = exactPower(examplesToDetect(pairedCounts(flipped), change, 0.8), flipped, change);
    expect(power).toBeGreaterThan(0.79);
    expect(power).toBeLessThan(0.84);
  },
);

const result = (extra) => ({ task: 'quiz', metric: 'acc', direction: 'higher_is_better', ...extra });
const counted = (extra = {}) => result({ value: 0.8, stderr: Math.sqrt(0.16 / 1000), n: 1000, ...extra });
const estimate = (before, after = before, detect = 0.02) =>
  estimatePower(before, after, { detect, power: 0.8 });
// Where statsmodels' sample size is 1,000.
const DETECTABLE = expect.closeTo(0.052386, 6);

test.each([
  ['a full run', { setup: { dataset_size: 1000 } }],
  ['a full run with ungraded examples', { setup: { dataset_size: 1010 }, ungraded: 10 }],
  [
    'a group',
    {
      members: [400, 600].map((dataset_size) =>
        result({ task: `t${dataset_size}`, setup: { dataset_size } }),
      ),
    },
  ],
])('%s gets what it can detect, and no advice to run more', (_, extra) =>
  expect(estimate(counted(extra)).unpaired).toEqual({
    detectable_now: DETECTABLE,
    detectable_in_full: DETECTABLE,
  }),
);

test.each([
  [10_000, 6510],
  [5000, undefined],
])('a partial run of %d examples is advised to run %s', (dataset_size, expected) =>
  expect(estimate(counted({ partial: true, setup: { dataset_size } })).unpaired.examples_needed).toBe(
    expected,
  ),
);

test('a change is in the units of its metric', () => {
  const percent = counted({ value: 80, stderr: 100 * Math.sqrt(0.16 / 1000) });
  expect(estimate(percent, percent, 2).unpaired.examples_needed).toBe(6510);
  expect(estimate(counted(), counted(), 2).note).toContain('cannot change by 2');
  // 2 * (1.96 + 0.8416)^2 * 10^2 / 2^2
  const latency = result({ metric: 'latency', value: 50, stderr: 1, n: 100 });
  expect(estimate(latency, latency, 2).unpaired.examples_needed).toBe(393);
});

test('repeats of one question need proportionally more examples', () => {
  const run = (repeats, scoreOf) => {
    const samples = Array.from({ length: 200 * repeats }, (_, index) => ({
      example_id: String(index),
      cluster: String(index % 200),
      value: scoreOf(index % 200),
    }));
    return result({ metric: 'latency', value: 15, n: samples.length, samples });
  };
  const needed = (repeats) =>
    estimate(
      run(repeats, (id) => (id % 2 ? 10 : 20)),
      run(repeats, (id) => (id % 2 ? 20 : 10)),
      2,
    ).paired.examples_needed;
  // (1.96 + 0.8416)^2 * (10^2 * 200 / 199) / 2^2 = 197.2 questions
  expect([needed(1), needed(4)]).toEqual([198, 789]);
});

test.each([
  [counted({ n_shot: 0 }), counted({ n_shot: 5 }), 'different shots'],
  [result({ value: 0.8 }), result({ value: 0.7 }), 'no standard error'],
])('runs that allow no estimate say why: %#', (before, after, reason) =>
  expect(estimate(before, after)).toEqual({
    task: 'quiz',
    metric: 'acc',
    note: expect.stringContaining(reason),
  }),
);
