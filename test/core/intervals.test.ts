import { describe, expect, test } from 'vitest';
import { brokenGateLimits, SUITES, simulateSuite } from '../../scripts/simulate/regression-gate';
import { SCENARIOS } from '../../scripts/simulate/scenarios';
import { brokenLimits, simulateCell } from '../../scripts/simulate/simulate';
import { confidenceInterval, mcNemarTest, pairedTTest, testDifference } from '../../src/core';
import { gateInterval } from '../../src/core/statistics/precision';
import { boundedMeanInterval } from '../../src/core/statistics/score-intervals';
import { meanWithStderr } from '../../src/core/statistics/tests';

const Z = 1.959964;
const between = (low, high, digits = 5) => ({
  low: expect.closeTo(low, digits),
  high: expect.closeTo(high, digits),
});
/** Each argument is a value and how many times it occurs. */
const repeat = (...counts) => counts.flatMap(([value, count]) => Array(count).fill(value));
const run = (values, extra = (_) => ({})) => ({
  task: 't',
  metric: 'acc',
  direction: 'higher_is_better',
  ...meanWithStderr(values),
  samples: values.map((value, index) => ({ example_id: String(index), value, ...extra(index) })),
});

function binomialProbabilities(n, rate) {
  const probabilities = [(1 - rate) ** n];
  for (let k = 0; k < n; k += 1)
    probabilities.push((probabilities[k] * (n - k) * rate) / (k + 1) / (1 - rate));
  return probabilities;
}

describe("Tango's interval", () => {
  test.each([
    [0, 0, 200, -0.018845, 0.018845],
    [31, 7, 240, 0.052604, 0.152537],
  ])('%d gains and %d losses among %d', (gains, losses, n, low, high) => {
    const ties = [1, n - gains - losses];
    const [before, after] = [repeat([0, gains], [1, losses], ties), repeat([1, gains], [0, losses], ties)];
    expect(testDifference(run(before), run(after)).ci).toEqual(between(low, high));
    const changes = after.map((value, index) => ({ value: value - before[index], weight: 1 }));
    expect(boundedMeanInterval(changes, { low: -1, high: 1 }, Z)).toEqual(between(low, high));
  });

  test.each([
    [200, 0],
    [300, 0],
    [500, 0.006],
    [1000, 0.009],
  ])(
    'with %d examples, a loss of 1.01 points passes an allowed 1 point with the chance %d',
    (n, expected) => {
      const chance = binomialProbabilities(n, 0.0101)
        .filter((_, losses) => mcNemarTest(0, losses, n).ci.low > -0.01)
        .reduce((sum, probability) => sum + probability, 0);
      expect(chance).toBeCloseTo(expected, 3);
    },
  );

  test('four gains and no losses, with p = 0.125, do not exclude 0', () => {
    expect(mcNemarTest(4, 0, 200).ci.low).toBeLessThan(0);
    expect(mcNemarTest(0, 4, 200).ci.high).toBeGreaterThan(0);
  });
});

describe('bounded scores', () => {
  const before = Array.from({ length: 50 }, (_, index) => 0.7 + Math.sin(index) / 10);
  const jittered = before.map((value, index) => value + Math.cos(index * 7) / 100);

  test('50 answers cannot rule out a loss of 1 point, although the paired t does when none drops to 0', () => {
    expect(pairedTTest(jittered.map((value, index) => value - before[index])).ci.low).toBeGreaterThan(-0.01);
    for (let drops = 0; drops <= 50; drops += 1) {
      const after = jittered.map((value, index) => (index < drops ? 0 : value));
      expect(testDifference(run(before), run(after)).ci.low).toBeLessThan(-0.021);
    }
  });

  test('a small steady gain is not significant, and the same loss is', () => {
    const raised = jittered.map((value) => value + 0.01);
    expect(testDifference(run(before), run(raised)).significant).toBeUndefined();
    expect(testDifference(run(raised), run(before)).significant).toBe('worse');
  });

  test("the score interval of 0s and 1s is Wilson's", () => {
    const units = repeat([1, 81], [0, 19]).map((value) => ({ value, weight: 1 }));
    expect(boundedMeanInterval(units, { low: 0, high: 1 }, Z)).toEqual(between(0.722212, 0.874852));
  });
});

describe("a score's interval", () => {
  test.each([
    ['a percentage', { value: 81, stderr: 3.923009, n: 100 }, between(72.2212, 87.4852, 3)],
    ['a rounded standard error', { value: 0.81, stderr: 0.04, n: 100 }, between(0.722212, 0.874852)],
    ['a perfect percentage', { value: 100, stderr: 0, n: 20 }, between(83.8875, 100, 3)],
    ['5 examples, by t', { value: 200, stderr: 1, n: 5 }, between(200 - 2.776445, 200 + 2.776445)],
    ['a score near its bound', { value: 0.99, stderr: 0.02, metric: 'f1' }, between(0.9508, 1)],
    ['a standard error of 0 that is not a count', { value: 0.5, stderr: 0, n: 20 }, undefined],
  ])('for %s', (_, estimate, expected) => expect(confidenceInterval(estimate)).toEqual(expected));

  // With one failure, Clopper and Pearson's upper end solves rate^n = 0.975.
  test("a gate uses the exact end where Wilson's is too short", () =>
    expect(gateInterval(run(repeat([1, 49], [0, 1])), 0.05).high).toBeCloseTo(0.975 ** (1 / 50), 6));
});

describe.each(['cluster', 'doc_hash'])('examples with the same %s', (key) => {
  const [before, after] = [repeat([0, 4], [1, 16]), repeat([1, 20])];
  const tenTimes = (values) => values.flatMap((value) => Array(10).fill(value));
  const clustered = (values) => run(tenTimes(values), (index) => ({ [key]: `c${Math.floor(index / 10)}` }));

  test('do not make a gain significant by repeating it', () => {
    expect(testDifference(run(tenTimes(before)), run(tenTimes(after))).significant).toBe('better');
    expect(testDifference(clustered(before), clustered(after))).toMatchObject({
      p_value: expect.closeTo(2 / 2 ** 4, 9),
      significant: undefined,
    });
  });

  // Wilson's interval for 16 of 20 starts at 0.583983.
  test("do not narrow a score's interval", () =>
    expect(gateInterval(clustered(before), 0.05).low).toBeCloseTo(0.583983, 5));

  test('give no test if they are all in one cluster', () => {
    const single = (values) => run(values, () => ({ [key]: 'all' }));
    expect(testDifference(single(before), single(after)).p_value).toBeUndefined();
    expect(gateInterval(single(before), 0.05)).toBeUndefined();
  });
});

describe('a part of `npm run simulate`', () => {
  test.each(SCENARIOS)('$name', (scenario) =>
    expect([simulateCell(scenario, 20, 0.8), simulateCell(scenario, 50, 0.95)].flatMap(brokenLimits)).toEqual(
      [],
    ),
  );

  test.each([
    ['Paired: pass or fail, only losses', 200, 0.95],
    ['Paired: graded, rare large losses', 200, 0.95],
    ['Paired: clusters, equal', 200, 0.5],
    ['One run: uneven clusters', 50, 0.5],
    ['Paired: pass or fail, equal', 1000, 0.99],
    ['Unpaired: pass rates, equal', 5000, 0.99],
  ])('%s, with %d examples at the rate %d', (name, n, rate) => {
    const scenario = SCENARIOS.find((each) => each.name === name);
    expect(brokenLimits(simulateCell(scenario, n, rate))).toEqual([]);
  });

  test('equal models pass the regression gate, with groups', () =>
    expect(brokenGateLimits(simulateSuite(SUITES[2], 20, 0.8))).toEqual([]));
});
