import { expect, it } from 'vitest';
import { buildCard } from '../../src/core';

const report = { id: 'rp-1', report_type: 'evalguard', created_at: '2026-01-01T00:00:00Z' };
const rising = (cut, max?) => [
  { impact: 'high', max: cut },
  { impact: 'low', min: cut, max },
];
const falling = (cut) => [
  { impact: 'low', max: cut },
  { impact: 'high', min: cut },
];

function verdict(metric, value, ranges, type?) {
  const card = buildCard({
    model: { id: 'a/b', name: 'b', namespace: 'a' },
    results: [{ task: 't', metric, value, report }],
    metrics: [{ id: metric, name: metric, direction: 'higher_is_better', type }],
    policy: { id: 'p', thresholds: { t: { [metric]: ranges } } },
  });
  const [{ evaluation, unjudged_reason }] = card.tasks.t.metrics;
  expect(card.summary.unjudged).toBe(unjudged_reason ? 1 : 0);
  return evaluation?.impact ?? unjudged_reason;
}

it.each([
  ['acc', 35, rising(0.5), /ranges are on a scale of 0 to 1,/],
  ['bleu', 2.5, rising(0.3), /ranges are on a scale of 0 to 1,/],
  ['amb_bias_score', -30, falling(0.1), /ranges are on a scale of 0 to 1,/],
  ['acc', 0.85, rising(50), /ranges are on a scale of 0 to 100,/],
  ['acc', 1, rising(50), /ranges are on a scale of 0 to 100,/],
  ['toxicity', 0.3, falling(5), /ranges are on a scale of 0 to 100,/],
  ['NoAns_exact', 0.37, rising(50), /scale of 0 to 100/],
  ['toxicity', 0, falling(5), /^low$/],
  ['acc', 1, rising(0.5, 1.01), /^low$/],
  ['acc', 1.0000000002, rising(0.5), /^low$/],
  ['acc', 85, rising(50), /^low$/],
  ['bits_per_byte', 1.4, falling(0.9), /^high$/],
  ['word_perplexity', 1, falling(20), /^low$/],
  ['likelihood_diff', 3.8, falling(1), /^high$/],
  ['stars', 1, rising(3), /^high$/],
  ['margin', 40, rising(0), /^low$/],
  ['acc', 1, rising(0.5, 1), /in no range/],
])('%s of %d under %j: %s', (metric, value, ranges, expected) =>
  expect(verdict(metric, value, ranges)).toMatch(expected),
);

it('trusts a metric that is defined as a count', () =>
  expect(verdict('leaks', 7, falling(1), 'count')).toBe('high'));
