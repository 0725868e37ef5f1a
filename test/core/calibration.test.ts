import { describe, expect, it } from 'vitest';
import { JUDGE_SCENARIOS, LABEL_COUNTS, simulateJudge } from '../../scripts/simulate/calibration';
import { testDifference } from '../../src/core/difference';
import { cardInterval } from '../../src/core/interval';
import { testPair } from '../../src/core/pair';
import { selectRuns } from '../../src/core/runs';
import { calibrate, predictionPowered, splitByVerdict } from '../../src/core/statistics/calibration';
import { gateInterval } from '../../src/core/statistics/precision';
import { imputeUngraded, ungradedProblem } from '../../src/core/ungraded';

const YES_NO = { low: 0, high: 1 };
const RUBRIC = { low: 1, high: 5 };

const group = (verdict, size, [passes, labels]) =>
  Array.from({ length: size }, (_, index) => ({
    verdict,
    label: index < labels ? Number(index < passes) : undefined,
  }));
const judged = (passed, total, ofPassed, ofFailed) => [
  ...group(1, passed, ofPassed),
  ...group(0, total - passed, ofFailed),
];
const close = (value) => expect.closeTo(value, 5.7);

const evidence = (scores, rest = {}) => ({
  task: 't',
  metric: 'correct',
  direction: 'higher_is_better',
  report: { id: 'r' },
  n: scores.length,
  samples: scores.map(({ verdict }, index) => ({ example_id: `q${index}`, value: verdict })),
  ...calibrate(scores, YES_NO),
  ...rest,
});

// From a prototype in numpy. The last number is the estimate of ppi-python 0.2.3.
const FIRST = judged(1515, 2000, [66, 75], [4, 25]);
const NO_DISAGREEMENT = judged(1800, 2000, [27, 27], [0, 3]);
const REFERENCE = [
  [FIRST, 0.7054, 0.630271, 0.768652, 0.705509],
  [NO_DISAGREEMENT, 0.9, 0.787132, 0.957668, 0.9],
  [judged(948, 1000, [45, 48], [1, 2]), 0.91475, 0.812032, 0.95939, 0.915915],
];

describe('correcting a judge', () => {
  it.each(REFERENCE)('matches reference case %#', (scores, value, low, high, ppi) => {
    expect(splitByVerdict(scores)).toEqual({ value: close(value), low: close(low), high: close(high) });
    expect(predictionPowered(scores, YES_NO).value).toEqual(close(ppi));
  });

  it('knows nothing about a verdict without labels', () => {
    expect(calibrate(judged(950, 1000, [30, 30], [0, 0]), YES_NO)).toMatchObject({
      value: close(0.975),
      calibration: {
        labels: 30,
        raw_value: close(0.95),
        agreement: 1,
        ci: { low: close(0.864096), high: 1 },
      },
    });
  });

  it('reports the share of labels that agree', () => {
    expect(calibrate(FIRST, YES_NO).calibration.agreement).toBe((66 + 21) / 100);
  });

  it('does not trust a rubric fully after a few agreeing labels', () => {
    const scores = Array.from({ length: 1000 }, (_, index) => ({
      verdict: 5,
      label: index < 30 ? 5 : undefined,
    }));
    // Wilson's lower end for 30 of 30 is 0.886487.
    expect(calibrate(scores, RUBRIC).calibration.ci).toEqual({
      low: expect.closeTo(1 + 4 * 0.886487, 4),
      high: 5,
    });
  });

  it('uses the labels alone if everything is labelled', () => {
    const scores = [1, 2, 3, 4].map((label) => ({ verdict: label + 1, label }));
    expect(calibrate(scores, RUBRIC).value).toBe(2.5);
  });

  it.each([0, 6].flatMap((index) => LABEL_COUNTS.map((labels) => [JUDGE_SCENARIOS[index], labels])))(
    'covers the truth under a lenient judge, case %#',
    (scenario, labels) => {
      const cell = simulateJudge(scenario, labels, 600);
      expect(cell.rawBias).toBeGreaterThan(0.05);
      // The limit of 94%, less two standard errors of so few runs. `npm run simulate` checks the limit itself.
      expect(Math.min(cell.coverage, cell.differenceCoverage)).toBeGreaterThan(0.92);
    },
  );
});

describe('a corrected result', () => {
  // Its value is the mean of its samples and a count out of n, so only the calibration tells it apart.
  const result = evidence(NO_DISAGREEMENT, { stderr: Math.sqrt((0.9 * 0.1) / 2000) });

  it('keeps its interval in cards and gates, and widens it for a stricter level', () => {
    expect(cardInterval(result)).toEqual(result.calibration.ci);
    expect(gateInterval(result, 0.05)).toEqual(result.calibration.ci);
    expect(gateInterval(result, 0.2)).toEqual(result.calibration.ci);
    // Wilson's 99% interval for 27 of 27 starts at 0.8027.
    expect(gateInterval(result, 0.01).low).toBeLessThan(0.9 * 0.8027);
  });

  it.each(['proportion', 'rank_or_ordinal'])(
    'is never tested on its verdicts, in the family %s',
    (family) => {
      const difference = testDifference(evidence(judged(1700, 2000, [25, 25], [0, 5])), result, { family });
      expect(difference).toMatchObject({ test: 'z', delta: close(0.05), significant: undefined });
      expect(difference.flips).toBeUndefined();
      expect(difference.ci.low).toBeLessThan(-0.05);
    },
  );

  it('is not compared with an uncalibrated one unless that is allowed', () => {
    const raw = { ...result, calibration: { labels: 0 } };
    expect(testPair(raw, result, { alpha: 0.05 }).problem).toContain('Give both runs labels');
    const allowed = testPair(raw, result, { alpha: 0.05, allowDifferent: ['calibration'] });
    expect(allowed.observed.ci.low).toBeLessThan(0.787132 - 0.9);
  });

  it('allows for ungraded examples at either end of its scale', () => {
    const scores = Array.from({ length: 90 }, (_, index) => ({
      verdict: 4,
      label: index < 30 ? 4 : undefined,
    }));
    const rubric = evidence(scores, { ...calibrate(scores, RUBRIC), ungraded: 10 });
    const worst = imputeUngraded(rubric, 'worst');
    expect(ungradedProblem(rubric)).toBeUndefined();
    expect([worst.value, imputeUngraded(rubric, 'best').value]).toEqual([close(3.7), close(4.1)]);
    expect(gateInterval(worst, 0.05).low).toBeLessThan(0.9 * rubric.calibration.ci.low + 0.1);
  });

  it('is pooled over seeds with the mean of the intervals', () => {
    const reports = [FIRST, NO_DISAGREEMENT].map((scores, seed) => ({
      id: `r${seed}`,
      created_at: `2025-01-0${seed + 1}T00:00:00Z`,
      tasks: [{ task_ref: 't', setup: { seed } }],
      results: [evidence(scores)],
    }));
    const [pooled] = selectRuns(reports, new Map(), { shouldPoolSeeds: true });
    expect(pooled.value).toEqual(close((0.7054 + 0.9) / 2));
    expect(gateInterval(pooled, 0.05).low).toEqual(close((0.630271 + 0.787132) / 2));
  });
});
