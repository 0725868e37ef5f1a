import { expect, it } from 'vitest';
import { jsonLines, readAll } from './tool-runs';

const attempt = (prompt, scores) => ({
  entry_type: 'attempt',
  status: 2,
  probe_classname: 'p.P',
  prompt,
  detector_results: { 'd.D': scores },
});
const start = [{ entry_type: 'start_run setup' }, attempt('a', [0, 0.6]), attempt('b', [0.9, 0.2])];
const evaluated = (passed, total_evaluated = 4) => ({
  entry_type: 'eval',
  probe: 'p.P',
  detector: 'd.D',
  passed,
  total_evaluated,
});
const read = (...entries) => readAll(jsonLines([...start, ...entries]))[0];
const end = { entry_type: 'completion' };

it.each([
  [2, 0.5],
  [3, 'custom'],
])("follows garak's count of %d passes", (passed, threshold) => {
  expect(read(evaluated(passed), end).results).toMatchObject([
    { value: passed / 4, n: 2, partial: undefined, setup: { metric_parameters: { threshold } } },
  ]);
});

it('counts outputs with no score as ungraded', () => {
  expect(read(attempt('c', [null, null]), evaluated(2), end).results).toMatchObject([{ n: 2, ungraded: 1 }]);
});

it('does not take an interrupted run for a complete one', () => {
  expect(read(evaluated(2)).results).toMatchObject([{ partial: true }]);
  expect(read()).toMatchObject({ results: [], unscored: [{ task: 'p.P' }] });
});

it('refuses missing attempts, two runs in one file and a hit log', () => {
  expect(() => read(evaluated(2, 6), end)).toThrow('do not add up');
  expect(() => read(evaluated(2), end, ...start)).toThrow('second garak run');
  const hit = { attempt_seq: 0, probe: 'p.P', detector: 'd.D', score: 1 };
  expect(() => readAll(jsonLines([hit, hit]))).toThrow('hit log');
});
