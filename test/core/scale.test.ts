import { expect, it } from 'vitest';
import { buildCard } from '../../src/core';

const report = { id: 'rp-1', report_type: 'evalguard', created_at: '2026-01-01T00:00:00Z' };
const higherIsBetter = (boundary, max?) => [
  { impact: 'high', max: boundary },
  { impact: 'low', min: boundary, max },
];
const lowerIsBetter = (boundary) => [
  { impact: 'low', max: boundary },
  { impact: 'high', min: boundary },
];

function evaluate(metric, value, ranges, type?) {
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
  ['acc', 35, higherIsBetter(0.5), /ranges are on a scale of 0 to 1,/],
  ['bleu', 2.5, higherIsBetter(0.3), /ranges are on a scale of 0 to 1,/],
  ['amb_bias_score', -30, lowerIsBetter(0.1), /ranges are on a scale of 0 to 1,/],
  ['acc', 0.85, higherIsBetter(50), /ranges are on a scale of 0 to 100,/],
  ['acc', 1, higherIsBetter(50), /ranges are on a scale of 0 to 100,/],
  ['toxicity', 0.3, lowerIsBetter(5), /ranges are on a scale of 0 to 100,/],
  ['NoAns_exact', 0.37, higherIsBetter(50), /scale of 0 to 100/],
  ['toxicity', 0, lowerIsBetter(5), /^low$/],
  ['acc', 1, higherIsBetter(0.5, 1.01), /^low$/],
  ['acc', 1.0000000002, higherIsBetter(0.5), /^low$/],
  ['acc', 85, higherIsBetter(50), /^low$/],
  ['bits_per_byte', 1.4, lowerIsBetter(0.9), /^high$/],
  ['word_perplexity', 1, lowerIsBetter(20), /^low$/],
  ['likelihood_diff', 3.8, lowerIsBetter(1), /^high$/],
  ['stars', 1, higherIsBetter(3), /^high$/],
  ['margin', 40, higherIsBetter(0), /^low$/],
  ['acc', 1, higherIsBetter(0.5, 1), /outside all of the policy's ranges/],
])('%s of %d under %j: %s', (metric, value, ranges, expected) =>
  expect(evaluate(metric, value, ranges)).toMatch(expected),
);

it('skips the scale check for a metric that is defined as a count', () =>
  expect(evaluate('leaks', 7, lowerIsBetter(1), 'count')).toBe('high'));
