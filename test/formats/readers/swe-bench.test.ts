import { expect, it } from 'vitest';
import { readAll } from './tool-runs';

const complete = {
  total_instances: 4,
  resolved_instances: 1,
  submitted_ids: ['a', 'b', 'c', 'd'],
  resolved_ids: ['a'],
  unresolved_ids: ['b'],
  empty_patch_ids: ['c'],
  error_ids: ['d'],
};

it('counts empty patches and errors as unresolved, and takes the model from the name', () => {
  const [report] = readAll(complete, { name: 'out/acme__chat-4.1.nightly.json' });
  expect(report).toMatchObject({
    model: 'acme/chat-4.1',
    results: [{ value: 0.25, n: 4, partial: undefined }],
  });
  expect(report.samples.map(({ value }) => value)).toEqual([1, 0, 0, 0]);
});

it('keeps instances with no prediction in the denominator of a partial run', () => {
  const [report] = readAll({ ...complete, total_instances: 5, incomplete_ids: ['e'] });
  expect(report.results).toMatchObject([{ value: 0.2, n: 5, partial: true }]);
});

it.each([{ total_instances: 3 }, { resolved_instances: 2 }])(
  'refuses counts that contradict the lists: %o',
  (counts) => {
    expect(() => readAll({ ...complete, ...counts })).toThrow('do not match');
  },
);
