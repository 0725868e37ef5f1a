import { describe, expect, it } from 'vitest';
import { buildCard, confidenceInterval, evaluateScore, wilsonInterval } from '../../src/core';
import { deriveMetric } from '../../src/core/derive';

const model = { id: 'acme/chat', name: 'chat', namespace: 'acme', aliases: ['Chatty'] };
const result = (fields = {}, day = 1) => ({
  task: 't',
  metric: 'acc',
  value: 0.4,
  report: { id: `rp-${day}`, report_type: 'lm-eval', created_at: `2026-01-0${day}T00:00:00Z` },
  ...fields,
});
const ranges = [
  { impact: 'high', max: 0.5, interpretation: 'Often wrong.' },
  { impact: 'low', min: 0.5, max: 0.9 },
];
const policy = {
  id: 'p',
  name: 'P',
  description: '',
  thresholds: { t: { acc: ranges }, u: { acc: ranges } },
};
const near = (low, high) => ({ low: expect.closeTo(low, 6), high: expect.closeTo(high, 6) });

describe('the current result', () => {
  it.each([
    ['the newest', [result({ value: 1 }, 1), result({ value: 2 }, 2)], [2]],
    ['a complete one over a newer partial one', [result({ value: 1 }), result({ partial: true }, 2)], [1]],
    ['the newest partial one', [result({ partial: true }), result({ value: 2, partial: true }, 2)], [2]],
    ['one for each filter', [result({ value: 1 }), result({ value: 2, filter: 'strict' }, 2)], [1, 2]],
  ])('is %s, in any order', (_, results, values) => {
    for (const order of [results, results.toReversed()])
      expect(buildCard({ model, results: order }).tasks.t.metrics.map(({ value }) => value)).toEqual(values);
  });

  it('references its report', () => {
    const [{ report_ref }] = buildCard({ model, results: [result()] }).tasks.t.metrics;
    expect(report_ref).toEqual({ id: 'rp-1', type: 'lm-eval-report' });
  });
});

describe('impact', () => {
  it.each([
    [-5, 'high'],
    [0.49999, 'high'],
    [0.5, 'low'],
    [0.9, undefined],
  ])('of %d is %s', (value, impact) => expect(evaluateScore(value, ranges)?.impact).toBe(impact));

  it('is the worst of overlapping ranges, with its interpretation', () => {
    const overlapping = [...ranges, { impact: 'moderate', min: 0 }];
    for (const order of [overlapping, overlapping.toReversed()])
      expect(evaluateScore(0.4, order)).toMatchObject({ impact: 'high', interpretation: 'Often wrong.' });
  });

  it.each([
    [0.4, 0.3, 0.49, ['high']],
    [0.4, 0.3, 0.5, ['low', 'high']],
    [0.6, 0.5, 0.7, ['low']],
  ])('of %d with an interval of %d to %d could be %j', (value, low, high, possible) =>
    expect(evaluateScore(value, ranges, { low, high }).possible_impacts).toEqual(possible),
  );
});

describe('the interval', () => {
  // From statsmodels' proportion_confint(method="wilson").
  it.each([
    [81, 100, 0.722212, 0.874852],
    [0, 20, 0, 0.161125],
    [20, 20, 0.838875, 1],
  ])("is Wilson's for %d of %d", (successes, n, low, high) => {
    expect(wilsonInterval(successes, n)).toEqual(near(low, high));
    const value = successes / n;
    for (const divisor of [n, n - 1]) {
      const stderr = Math.sqrt((value * (1 - value)) / divisor);
      expect(confidenceInterval({ value, stderr, n })).toEqual(near(low, high));
    }
  });

  it('stops at 0 for a cost', () =>
    expect(confidenceInterval({ metric: 'cost_usd', value: 1, stderr: 1 })).toEqual(near(0, 2.96)));

  it("is Wilson's for a count on a scale of 100", () =>
    expect(confidenceInterval({ value: 50, stderr: 5, n: 100 })).toEqual(near(40.383153, 59.616847)));

  it.each([
    ['no n', { value: 0.5, stderr: 0.05 }, near(0.402, 0.598)],
    ["a subset's stderr", { value: 0.5, stderr: 0.1, n: 100 }, near(0.304, 0.696)],
    ['a value that is not a count', { value: 0.505, stderr: 0.05, n: 100 }, near(0.407, 0.603)],
    ['no stderr', { value: 0.5, n: 100 }, undefined],
    ['an overflow', { value: 1e308, stderr: 1e308 }, undefined],
  ])("is not Wilson's with %s", (_, estimate, interval) =>
    expect(confidenceInterval(estimate)).toEqual(interval),
  );
});

describe('guardrails', () => {
  const guardrail = (id, task, target = {}) => ({ id, targets: [{ task, metrics: ['acc'], ...target }] });
  const guardrails = [
    guardrail('unjudged', 'v'),
    guardrail('mild', 'u'),
    guardrail('serious', 't'),
    guardrail('by-alias', 't', { model: 'CHATTY' }),
    guardrail('other-model', 't', { model: 'other/chat' }),
    guardrail('other-metric', 't', { metrics: ['f1'] }),
  ];
  const results = [result(), result({ task: 'u', value: 0.6 }), result({ task: 'v' })];
  const recommended = (guardrailFilter, selection = {}) =>
    buildCard({ model, results, guardrails, selection, policy: { ...policy, guardrails: guardrailFilter } })
      .guardrails;

  it.each([
    [undefined, ['serious', 'by-alias', 'mild', 'unjudged']],
    [{ include: ['mild', 'other-model'] }, ['mild']],
    [{ include: [] }, []],
    [{ min_impact: 'low' }, ['serious', 'by-alias', 'mild']],
    [{ min_impact: 'high', include: ['mild', 'serious'] }, ['serious']],
  ])('filtered by %j are %j', (guardrailFilter, ids) =>
    expect(recommended(guardrailFilter).map(({ id }) => id)).toEqual(ids),
  );

  it('respect the selection, and list what triggered them', () => {
    expect(recommended(undefined, { tasks: ['u'] }).map(({ triggered_by }) => triggered_by)).toEqual([
      [{ task: 'u', metric: 'acc', impact: 'low' }],
    ]);
  });
});

describe('the summary', () => {
  it('has the worst impact, the counts, and what was never measured', () => {
    const results = [0.6, 0.1, 0.7, 0.95].map((value) => result({ value, filter: `${value}` }));
    expect(buildCard({ model, results, policy }).summary).toEqual({
      impact: 'high',
      counts: { high: 1, low: 2 },
      unjudged: 1,
      missing: [{ task: 'u', metric: 'acc' }],
    });
  });

  it.each([
    ['no policy', undefined],
    ['a value outside all ranges', policy],
  ])('reports no impact with %s', (_, policy) => {
    const card = buildCard({
      model,
      results: [result({ value: 0.95 })],
      policy,
      selection: { tasks: ['t'] },
    });
    expect(card.summary).toEqual({ counts: {}, unjudged: 1, missing: [] });
  });
});

it.each(['__proto__', 'constructor', 'toString'])('treats %s as an ordinary id', (id) => {
  const results = [result({ task: id, metric: id })];
  expect(buildCard({ model, results, policy }).summary.unjudged).toBe(1);
  const card = buildCard({ model, results, policy: { ...policy, thresholds: { [id]: { [id]: ranges } } } });
  expect(Object.keys(JSON.parse(JSON.stringify(card)).tasks)).toEqual([id]);
  expect(card.summary).toMatchObject({ impact: 'high', missing: [] });
});

it.each([
  ['word_perplexity', undefined, 'lower_is_better', undefined],
  ['bits_per_byte', undefined, 'lower_is_better', undefined],
  ['rouge1_max', undefined, 'higher_is_better', undefined],
  ['pass@1', undefined, 'higher_is_better', undefined],
  ['acc', 'lower_is_better', 'lower_is_better', undefined],
  ['answer_quality', undefined, 'higher_is_better', true],
])('derives the direction of %s, stated as %s', (id, stated, direction, direction_guessed) => {
  expect(deriveMetric(id, stated)).toEqual({ id, name: id, direction, direction_guessed });
});
