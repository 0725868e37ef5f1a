import { expect, test } from 'vitest';
import { decideGate } from '../../src/core/gate/decide';
import { selectRuns } from '../../src/core/runs';

const run = (id, day, { task = 't', metric = 'reward', agent = 'a', partial, ...rest } = {}) => ({
  id,
  created_at: `2026-01-0${day}T00:00:00.000Z`,
  tasks: [{ task_ref: task }],
  results: [{ task, metric, value: 1, n: 50, partial, setup: { agent } }],
  ...rest,
});
const judged = (source_report_id, day, { metric = 'kind', ...rest } = {}) =>
  run(`${metric}-of-${source_report_id}`, day, { metric, source_report_id, ...rest });
const OLD = [run('old', 2), judged('old', 2)];

function check(reports) {
  const spec = { primary_metric: { name: 'kind', direction: 'higher_is_better', threshold: 0.5 } };
  return decideGate({ model: { id: 'm' }, results: selectRuns(reports, new Map()), spec }).checks[0];
}

test.each([
  ['is not judged', [run('new', 3)]],
  ['is partial and not judged', [run('new', 3, { partial: true })]],
  ['has no date', [run('new', 3, { undated: true })]],
  ['is judged only in part', [run('new', 3), judged('new', 3, { partial: true })]],
  ['is known only by its ratings on another criterion', [judged('new', 3, { metric: 'clear' })]],
])('a judged result does not count if a newer run %s', (_, newer) => {
  expect(check([...OLD, ...newer])).toMatchObject({
    decision: 'inconclusive',
    reason: expect.stringMatching(/The run new .*Judge or rate that run/),
  });
});

test.each([
  ['an older run', [run('older', 1)]],
  ['a newer run that is judged', [run('new', 3), judged('new', 3)]],
  [
    'a newer partial run that is judged',
    [run('new', 3, { partial: true }), judged('new', 3, { partial: true })],
  ],
  ['a newer run of another task', [run('new', 3, { task: 'u' })]],
  ['a newer run of another agent', [run('new', 3, { agent: 'b' })]],
  ['ratings of its own ratings', [judged('kind-of-old', 2, { metric: 'clear' })]],
])('a judged result counts beside %s', (_, others) => {
  expect(check([...OLD, ...others]).decision).toBe('pass');
});
