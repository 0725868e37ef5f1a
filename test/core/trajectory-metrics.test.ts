import { expect, test } from 'vitest';
import { firstDifferentCall, scoreToolCalls, TRAJECTORY_METRICS } from '../../src/core/trajectory/metrics';
import { scoreTrajectoryRows } from '../../src/core/trajectory/rows';
import { a, b, c, predictions, x } from '../support/tool-calls';

const tool = 'book_seat';

test.each([
  ['the same calls', [a, b], [a, b], [1, 1, 1, 1, 1, 1]],
  ['an extra call', [a, c, b], [a, b], [0, 1, 1, 2 / 3, 1, 1]],
  ['another order', [b, a], [a, b], [0, 0, 1, 1, 1, 1]],
  ['another input', [x, b], [a, b], [0, 0, 0, 0.5, 0.5, 1]],
  ['a repeated call', [a, a], [a, b], [0, 0, 0, 0.5, 0.5, 0]],
  ['a call expected twice', [a], [a, a], [0, 0, 0, 1, 0.5, 0]],
  ['no prediction', [], [a], [0, 0, 0, 0, 0, 0]],
  ['an empty reference', [b], [], [0, 1, 1, 0, 1, 1]],
  ['both empty', [], [], [1, 1, 1, 1, 1, 0]],
])('scores %s', (_, predicted, reference, expected) => {
  const scores = scoreToolCalls(predicted, reference, { tool });
  expect(TRAJECTORY_METRICS.map((metric) => scores[metric])).toEqual(expected);
});

test.each([
  [{ p: 1, q: { r: 1, s: 2 } }, { q: { s: 2, r: 1 }, p: 1 }, 1],
  [null, {}, 1],
  [undefined, {}, 1],
  [{ p: 1 }, { p: '1' }, 0],
  [{ p: [1, 2] }, { p: [2, 1] }, 0],
])('the inputs %j and %j match: %i', (one, other, expected) => {
  const scores = scoreToolCalls([{ ...a, tool_input: one }], [{ ...a, tool_input: other }]);
  expect(scores.trajectory_exact_match).toBe(expected);
});

test('namesOnly ignores inputs, but not letter case', () => {
  expect(scoreToolCalls([x], [a], { namesOnly: true }).trajectory_recall).toBe(1);
  expect(scoreToolCalls([{ tool_name: 'Find_train' }], [a], { namesOnly: true }).trajectory_recall).toBe(0);
});

test('finds the first call that differs', () => {
  expect(firstDifferentCall([a, b], [a, b])).toBeUndefined();
  expect(firstDifferentCall([a, c, b], [a, b])).toEqual({ position: 2, predicted: c, reference: b });
  expect(firstDifferentCall([a], [a, b])).toEqual({ position: 2, reference: b });
});

test('summarises with the sample standard deviation, and skips rows without a score', () => {
  const given = [
    ...predictions.map((predicted) => ({ predicted, reference: [a, b] })),
    { reference: [a], failure: 1 },
  ];
  const { rows, summary } = scoreTrajectoryRows(given, { tool });
  const summaryValues = (kind) =>
    TRAJECTORY_METRICS.map((metric) => Number(summary[`${metric}/${kind}`]?.toFixed(4)));
  expect(summaryValues('mean')).toEqual([0.2, 0.4, 0.6, 0.7333, 0.8, 0.8]);
  expect(summaryValues('std')).toEqual([0.4472, 0.5477, 0.5477, 0.2528, 0.2739, 0.4472]);
  expect(summary).toMatchObject({ row_count: 6, 'failure/mean': 1, 'failure/std': null });
  expect(rows[5]).toEqual({ row: 6, failure: 1, message: 'The row has no predicted_trajectory.' });
});
