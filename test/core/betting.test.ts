import { describe, expect, it } from 'vitest';
import { Bet, BettingTest, bettingInterval } from '../../src/core/statistics/betting';

const repeat = (scores: number[], times: number) => Array.from({ length: times }, () => scores).flat();
const toRanges = (scores: number[]) => scores.map((score) => ({ low: score, high: score }));

function firstDecision(scores: number[], threshold: number, population?: number) {
  const test = new BettingTest(threshold, { population });
  const index = toRanges(scores).findIndex((range) => {
    test.add(range);
    return test.passed !== undefined;
  });
  return [index + 1, test.passed];
}

// The wealths agree with confseq's `betting_mart`. The rest is from a separate implementation in numpy.
const CASES = [
  { scores: repeat([1, 1, 1, 0], 25), m: 0.6, wealth: 29.207341, pass: 99, ci: [0.5942, 0.868738] },
  {
    scores: repeat([1, 1, 1, 0], 25),
    m: 0.6,
    population: 200,
    wealth: 1721.635327,
    pass: 67,
    ci: [0.638964, 0.836422],
  },
  { scores: repeat([1], 20), m: 0.7, wealth: 96.420196, pass: 18, ci: [0.736405, 1] },
  {
    scores: repeat([0.9, 0.6, 0.75, 1, 0.4], 20),
    m: 0.6,
    wealth: 119584.975936,
    pass: 39,
    ci: [0.658274, 0.796507],
  },
  {
    scores: [...repeat([1], 31), ...repeat([0], 7), ...repeat([0.5], 202)],
    m: 0.5,
    wealth: 417.742884,
    gain: [0.020282, 0.188695],
  },
  { scores: repeat([0.5], 200), m: 0.495, wealth: 2.129892, pass: 0, gain: [-0.030642, 0.030642] },
  { scores: repeat([0.5], 1000), m: 0.495, wealth: 1098.620092, pass: 621, gain: [-0.006215, 0.006215] },
];

describe('the betting test', () => {
  it.each(CASES)('has the wealth $wealth at $m', ({ scores, m, population, wealth, pass, ci, gain }) => {
    const bet = new Bet(m, population);
    for (const score of scores) bet.add(score);
    expect(bet.wealth).toBeCloseTo(wealth, 5);
    const { low, high } = bettingInterval(toRanges(scores), { population });
    expect(gain ? [2 * low - 1, 2 * high - 1] : [low, high]).toEqual(
      (gain ?? ci ?? []).map((end) => expect.closeTo(end, 5)),
    );
    if (pass === undefined) return;
    expect(firstDecision(scores, m, population)).toEqual([pass, pass ? true : undefined]);
    const mirrored = scores.map((score) => 1 - score);
    expect(firstDecision(mirrored, 1 - m, population)).toEqual([pass, pass ? false : undefined]);
  });

  it('decides a finished run by its score, and passes equality', () => {
    expect(firstDecision([0, 0, 1, 1, 1], 0.6, 5)).toEqual([5, true]);
    expect(firstDecision([0, 0, 1, 1, 0], 0.6, 5)).toEqual([5, false]);
  });

  it('decides nothing from unknown scores', () => {
    const test = new BettingTest(0.5, { population: 100 });
    for (let count = 0; count < 100; count += 1) test.add({ low: 0, high: 1 });
    expect(test.passed).toBeUndefined();
  });
});
