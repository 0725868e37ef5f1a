import { describe, expect, test } from 'vitest';
import { decideGate, overrideSpec } from '../../src/core/gate';
import { metric, model, policy } from '../server/records';

const [HIGHER, LOWER] = ['higher_is_better', 'lower_is_better'];
const reportWithId = (id) => ({ id, report_type: 'evalguard', created_at: '2025-01-01T00:00:00Z' });
const result = (value, extra = {}) => ({
  task: 'quiz',
  metric: 'acc',
  value,
  direction: HIGHER,
  report: reportWithId('new'),
  ...extra,
});
const count = (successes, n, extra = {}) =>
  result(successes / n, { n, stderr: Math.sqrt((successes * (n - successes)) / n ** 3), ...extra });
const makeSpec = (primary = {}, extra = {}) => ({
  primary_metric: { name: 'acc', direction: HIGHER, ...primary },
  ...extra,
});
const gate = (results, spec, extra = {}) =>
  decideGate({ model: model('acme/chat'), results, spec, ...extra });
const guessed = { direction_guessed: true };
const containing = (text) => expect.stringContaining(text);

describe('thresholds', () => {
  test.each([
    [0.7, HIGHER, 0.7, 'pass'],
    [0.7 - 1e-10, HIGHER, 0.7, 'pass'],
    [0.7 - 1e-8, HIGHER, 0.7, 'fail'],
    [0.1 + 0.2, LOWER, 0.3, 'pass'],
    [0.31, LOWER, 0.3, 'fail'],
    [0.01, LOWER, 0, 'fail'],
    [65, HIGHER, 60, 'pass'],
    [65, HIGHER, 0.6, 'inconclusive'],
    [0.65, LOWER, 60, 'inconclusive'],
    [0.65, HIGHER, 60, 'inconclusive'],
  ])('%d, %s, against %d: %s', (value, direction, threshold, decision) => {
    expect(gate([result(value, { direction })], makeSpec({ direction, threshold })).decision).toBe(decision);
  });

  test('a metric that is not a proportion may be above 1', () => {
    const metrics = [metric('acc', { type: 'count' })];
    expect(gate([result(3)], makeSpec({ threshold: 1 }), { metrics }).decision).toBe('pass');
    expect(gate([result(3)], makeSpec({ threshold: 1 }, { metric_family: 'continuous' })).decision).toBe(
      'pass',
    );
  });

  test('a perfect count keeps its interval, although its standard error is 0', () => {
    const spec = makeSpec({ threshold: 0.8 }, { require_confidence: true });
    expect(gate([count(20, 20)], spec).checks).toMatchObject([
      { decision: 'pass', ci: { low: expect.closeTo(20 / (20 + 1.959964 ** 2), 6), high: 1 } },
    ]);
  });

  test.each([0.5, 0.95])('a ci_alpha of %d is rejected', (ci_alpha) => {
    expect(() => gate([], makeSpec({}, { measurement_policy: { ci_alpha } }))).toThrow(
      '95% confidence, write 0.05',
    );
  });

  test('a near miss is not rounded to look equal to the threshold', () => {
    const [{ reason }] = gate([result(0.699999)], makeSpec({ threshold: 0.7 })).checks;
    expect(reason).toBe('0.699999 is below the minimum of 0.7.');
  });

  // statsmodels gives Wilson's interval of 81/100 as 0.722212 to 0.874852.
  test.each([
    [0.72, false, { decision: 'pass' }],
    [0.73, false, { decision: 'pass', borderline: true }],
    [0.85, false, { decision: 'fail' }],
    [0.72, true, { decision: 'pass' }],
    [0.73, true, { decision: 'inconclusive' }],
    [0.87, true, { decision: 'inconclusive' }],
    [0.88, true, { decision: 'fail' }],
  ])('81 of 100 against %d, require_confidence %s', (threshold, require_confidence, expected) => {
    const [{ decision, borderline, ci }] = gate(
      [count(81, 100)],
      makeSpec({ threshold }, { require_confidence }),
    ).checks;
    expect({ decision, borderline }).toEqual(expected);
    expect(ci).toEqual({ low: expect.closeTo(0.722212, 6), high: expect.closeTo(0.874852, 6) });
  });

  test('the suggested number of examples gives a conclusive result, as does a lower confidence level', () => {
    const spec = makeSpec({ threshold: 0.75 }, { require_confidence: true });
    const [{ examples_needed }] = gate([count(80, 100)], spec).checks;
    const enough = Math.ceil(examples_needed / 5) * 5;
    expect(gate([count(enough * 0.8, enough)], spec).decision).toBe('pass');
    expect(gate([count(200, 250)], spec).decision).toBe('inconclusive');
    expect(gate([count(200, 250)], { ...spec, measurement_policy: { ci_alpha: 0.2 } }).decision).toBe('pass');
  });
});

describe('missing evidence', () => {
  test.each([
    [[], {}, 'no result for the metric "acc"'],
    [[result(0.9, { metric: 'ac' })], {}, 'Did you mean "ac"?'],
    [[count(90, 100)], { min_examples: 101 }, 'had 100 examples'],
    [[count(10, 100)], { min_examples: 101 }, 'had 100 examples'],
    [[result(0.9, { n: 0 })], {}, 'no examples'],
    [[result(0.8, { n: 1000, stderr: 0 })], { require_confidence: true }, 'no standard error'],
    [[result(0.9, { direction: LOWER })], {}, 'the metric is lower_is_better'],
    [[result(0.9)], { min_examples: 1 }, 'does not say how many'],
    [[count(90, 100, { partial: true })], {}, 'only part'],
    [[result(0.9, { n: 9000 })], { require_confidence: true }, 'no standard error'],
  ])('%j under %j never passes', (results, extra, reason) => {
    expect(gate(results, makeSpec({ threshold: 0.5 }, extra))).toMatchObject({
      decision: 'inconclusive',
      checks: [{ reason: containing(reason) }],
    });
  });

  test('min_examples allows a partial run', () => {
    const spec = makeSpec({ threshold: 0.5 }, { min_examples: 100 });
    expect(gate([count(90, 100, { partial: true })], spec).decision).toBe('pass');
  });

  test('a spec with no blocking criteria does not pass', () => {
    const limit = { name: 'acc', direction: HIGHER, threshold: 0.5 };
    const decide = (extra) => gate([result(0.9)], makeSpec({}, extra)).decision;
    expect(decide({})).toBe('inconclusive');
    expect(decide({ secondary_metrics: [limit], guardrails: [{ ...limit, blocking: false }] })).toBe(
      'inconclusive',
    );
    expect(decide({ guardrails: [limit], min_improvement: 0.02 })).toBe('inconclusive');
    expect(decide({ guardrails: [limit] })).toBe('pass');
  });
});

test('a blocking failure takes precedence over a missing result, and non-blocking checks never affect the decision', () => {
  const missed = { name: 'acc', direction: HIGHER, threshold: 0.95 };
  const absent = { ...missed, name: 'f1' };
  const decide = (extra) => gate([result(0.9)], makeSpec({ threshold: 0.5 }, extra)).decision;
  expect(decide({ secondary_metrics: [missed, absent], guardrails: [{ ...missed, blocking: false }] })).toBe(
    'pass',
  );
  expect(decide({ guardrails: [absent] })).toBe('inconclusive');
  expect(decide({ guardrails: [absent, missed] })).toBe('fail');
});

describe('finding a metric', () => {
  const results = [
    result(0.1),
    result(0.2, { filter: 'strict' }),
    result(0.3, { task: 'exam', report: reportWithId('other') }),
    result(0.4, { metric: 'judge_tone' }),
  ];
  test.each([
    [{ task: 'quiz', filter: 'none' }, 0.1],
    [{ filter: 'strict' }, 0.2],
    [{ task: 'exam' }, 0.3],
    [{ name: 'judge:tone' }, 0.4],
    [{ mlflow_name: 'judge_tone' }, 0.4],
    [{ task: 'exam', filter: 'strict' }, undefined],
  ])('%j', (query, value) => expect(gate(results, makeSpec(query)).checks[0].value).toBe(value));

  test('several matches are listed', () => {
    expect(() => gate(results, makeSpec())).toThrow(
      'quiz / acc, quiz / acc (strict), exam / acc. Set its `task`',
    );
    expect(() => gate(results, makeSpec({ task: 'quiz' }))).toThrow('`filter` to one of none, strict');
  });

  test('only the reports that were used are listed', () => {
    expect(gate(results, makeSpec({ task: 'exam' })).report_ids).toEqual(['other']);
  });

  test('an override finds the new metric, unless its direction is the opposite', () => {
    const all = [result(0.1), result(0.4, { metric: 'f1' }), result(9, { metric: 'loss', direction: LOWER })];
    const spec = makeSpec({ mlflow_name: 'acc', threshold: 0.9 });
    expect(gate(all, overrideSpec(spec, { metric: 'f1', baseline_value: 0 })).checks).toMatchObject([
      { metric: 'f1', threshold: 0, decision: 'pass' },
    ]);
    expect(gate(all, overrideSpec(spec, { metric: 'loss' })).checks).toMatchObject([
      { decision: 'inconclusive', reason: containing('the metric is lower_is_better') },
    ]);
  });
});

describe('a policy', () => {
  const ranges = [
    { impact: 'high', min: 0.1, max: 0.75 },
    { impact: 'low', min: 0.75 },
  ];
  const impactLimit = { policy: policy('p', { thresholds: { quiz: { acc: ranges } } }), max_impact: 'low' };
  test.each([
    [[count(810, 1000), result(0, { task: 'uncovered' })], { decision: 'pass', impact: 'low' }],
    [[count(81, 100)], { decision: 'pass', borderline: true }],
    [[result(0.5)], { decision: 'fail', impact: 'high' }],
    [[result(0.05)], { decision: 'inconclusive', reason: containing("outside all of the policy's ranges") }],
    [[result(50)], { decision: 'inconclusive', reason: containing('scale') }],
    [[result(0.9, { partial: true })], { decision: 'inconclusive', reason: containing('only part') }],
    [[], { decision: 'inconclusive', task: 'quiz', reason: containing('no report') }],
  ])('evaluates %j', (results, check) => {
    expect(gate(results, undefined, { impactLimit })).toMatchObject({
      decision: check.decision,
      checks: [check],
    });
  });

  test("uses the spec's evidence requirements", () => {
    const spec = makeSpec({ threshold: 0.5 }, { require_confidence: true });
    expect(gate([count(81, 100)], spec, { impactLimit }).checks).toMatchObject([
      { kind: 'primary', decision: 'pass' },
      { kind: 'policy', decision: 'inconclusive', reason: containing('reaches high') },
    ]);
  });

  test('adds to the regression gate, and must have thresholds', () => {
    const { checks } = gate([], undefined, { impactLimit, baseline: [] });
    expect(new Set(checks.map(({ kind }) => kind))).toEqual(new Set(['regression', 'policy']));
    expect(() => gate([], undefined, { impactLimit: { ...impactLimit, policy: policy('p') } })).toThrow(
      'no thresholds',
    );
    expect(() => gate([], undefined)).toThrow('The gate has no criteria');
  });
});

describe('a baseline', () => {
  function runBaselineCheck(before, after, extra = {}, primary = {}, allowDifferent = undefined) {
    const { checks } = gate([after], makeSpec(primary, extra), {
      baseline: [{ ...before, report: reportWithId('old') }],
      allowDifferent,
    });
    return checks.find(({ kind }) => kind === 'baseline');
  }

  // The expected p-values and intervals come from statsmodels (Wald method).
  test.each([
    [800, 850, 1000, 'pass', 0.00319],
    [810, 820, 1000, 'inconclusive', 0.564674],
    [16200, 16400, 20000, 'pass', 0.010008],
    [850, 800, 1000, 'fail', 0.00319],
  ])('from %d to %d of %d: %s', (before, after, n, decision, p) => {
    expect(runBaselineCheck(count(before, n), count(after, n))).toMatchObject({
      decision,
      threshold: 0.01,
      p_value: expect.closeTo(p, 6),
    });
  });

  test('a decrease is a gain if the spec says that lower is better', () => {
    expect(
      runBaselineCheck(count(80, 1000, guessed), count(45, 900, guessed), {}, { direction: LOWER }, [
        'examples',
      ]),
    ).toMatchObject({
      decision: 'pass',
      value: expect.closeTo(0.03, 9),
      ci: { low: expect.closeTo(0.007967, 6), high: expect.closeTo(0.052033, 6) },
    });
  });

  // The gain's interval is -0.083233 to -0.016767.
  test.each([
    [-0.084, 'pass'],
    [-0.083, 'inconclusive'],
    [-0.017, 'inconclusive'],
    [-0.016, 'fail'],
  ])('a loss of 5 points with a margin of %d: %s', (min_improvement, decision) => {
    expect(runBaselineCheck(count(850, 1000), count(800, 1000), { min_improvement }).decision).toBe(decision);
    expect(
      runBaselineCheck(
        count(150, 1000, guessed),
        count(200, 1000, guessed),
        { min_improvement },
        { direction: LOWER },
      ).decision,
    ).toBe(decision);
  });

  test('a few perfect scores on both sides do not rule out a loss', () => {
    const margin = { min_improvement: -0.01 };
    const samples = Array.from({ length: 20 }, (_, id) => ({ example_id: String(id), value: 1 }));
    expect(runBaselineCheck(count(20, 20), count(20, 20), margin).decision).toBe('inconclusive');
    expect(runBaselineCheck(count(20, 20, { samples }), count(20, 20, { samples }), margin).decision).toBe(
      'inconclusive',
    );
  });

  test("a relative margin is a fraction of the baseline's absolute value", () => {
    const reward = (value) => result(value, { stderr: 0.01, n: 1000 });
    const spec = { metric_family: 'continuous', min_relative_improvement: 0.1 };
    expect(runBaselineCheck(reward(-10), reward(-9.5), spec)).toMatchObject({
      decision: 'fail',
      threshold: 1,
    });
    expect(runBaselineCheck(reward(-10), reward(-9), spec).decision).toBe('pass');
    expect(runBaselineCheck(reward(0), reward(5), spec).reason).toContain('Use an absolute one');
  });

  const [weak, strong] = [(extra) => count(500, 1000, extra), (extra) => count(900, 1000, extra)];
  test.each([
    [weak({ metric: 'f1' }), strong(), {}, 'The baseline has no result for the metric'],
    [weak({ task: 'exam' }), strong(), {}, 'The baseline has no result for the task'],
    [weak({ partial: true }), strong(), {}, "The baseline's run covered only part"],
    [count(5, 10), strong(), { min_examples: 100 }, "The baseline's run had 10"],
    [weak({ n_shot: 0 }), strong({ n_shot: 5 }), {}, 'shot'],
    [weak({ version: '1' }), strong({ version: '2' }), {}, 'version'],
    [count(700, 1000), result(0.8, { n: 1000, stderr: 0 }), {}, 'cannot be tested for significance'],
    [weak({ n: 0 }), strong(), {}, "The baseline's run had no examples"],
    [weak({ direction: LOWER }), strong({ direction: LOWER }), {}, 'the metric is lower_is_better'],
    [result(0.5), result(0.9), {}, 'cannot be tested for significance'],
    [result(0.5), result(0.9), { min_improvement: -0.01 }, 'no confidence interval'],
    [weak(), result(45, { stderr: 1 }), {}, 'different scales'],
    [strong(), weak(), { min_improvement: -1 }, 'as a fraction'],
    [strong(), weak(), { min_relative_improvement: -2 }, 'as a fraction'],
    [weak(), strong({ report: reportWithId('old') }), { min_improvement: -0.1 }, 'use the same report'],
  ])('case %# is inconclusive', (before, after, extra, reason) => {
    expect(runBaselineCheck(before, after, extra)).toMatchObject({
      decision: 'inconclusive',
      blocking: true,
      reason: containing(reason),
    });
  });

  test('single filters with different names are paired only if that is allowed and the spec names no filter', () => {
    const pair = [weak({ filter: 'loose' }), strong({ filter: 'strict' })];
    expect(runBaselineCheck(...pair)).toMatchObject({
      decision: 'inconclusive',
      reason: containing('answer filters (loose and strict)'),
    });
    expect(runBaselineCheck(...pair, {}, {}, ['filter'])).toMatchObject({
      decision: 'pass',
      notes: [containing('(loose and strict), which was allowed')],
    });
    expect(runBaselineCheck(...pair, {}, { filter: 'strict' }, ['filter']).decision).toBe('inconclusive');
  });
});
