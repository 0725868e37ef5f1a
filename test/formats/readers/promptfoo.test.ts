import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { jsonLines, readAll, resultOf } from './tool-runs';

const row = (testIdx, success, fields = {}) => ({
  testIdx,
  promptIdx: 0,
  provider: { id: 'echo' },
  prompt: { label: 'plain' },
  testCase: { vars: { q: testIdx }, assert: [{ type: 'equals', metric: 'Right' }] },
  success,
  score: Number(success),
  namedScores: { Right: Number(success) },
  ...fields,
});
const readRows = (...rows) => readAll(jsonLines(rows))[0];

it('counts an error as ungraded, so that an outage does not lower a baseline', () => {
  const report = readRows(row(0, true), row(1, false, { failureReason: 2, namedScores: {} }));
  expect(report.results).toMatchObject([
    { metric: 'pass_rate', value: 1, n: 1, ungraded: 1 },
    { metric: 'score', value: 1, n: 1, ungraded: 1 },
    { metric: 'Right', value: 1, n: 1, ungraded: 1 },
  ]);
});

it('lists the metrics of a run in which every test errored as unscored', () => {
  const { unscored } = readRows(row(0, false, { failureReason: 2, namedScores: {} }));
  expect(unscored.map(({ metric }) => metric)).toEqual(['pass_rate', 'score', 'Right']);
});

it('clusters repeats, whatever the order of the lines', () => {
  const rows = [0, 1, 2, 3].map((index) => row(index, index < 3, { testCase: { vars: { q: index >> 1 } } }));
  const report = readRows(...rows);
  expect(resultOf(report, 'pass_rate')).toMatchObject({ value: 0.75, n: 2, stderr: 0.25 });
  expect(readRows(...rows.reverse())).toEqual({ ...report, openText: expect.any(Function) });
});

it('weights a named metric as promptfoo does', () => {
  const weighted = (Right) => ({ gradingResult: { namedScoreWeights: { Right } } });
  expect(resultOf(readRows(row(0, true, weighted(3)), row(1, false, weighted(1))), 'Right').value).toBe(0.75);
});

it('gives a test another hash when its assertions change', () => {
  const [a, b] = ['x', 'y'].map(
    (value) => readRows(row(0, true, { testCase: { vars: { q: 0 }, assert: [{ value }] } })).samples[0],
  );
  expect(a.example_id).toBe(b.example_id);
  expect(a.doc_hash).not.toBe(b.doc_hash);
});

it('reads YAML with no file name, and marks a run that lacks tests as partial', () => {
  const config = { description: 'quiz', tests: [{}, {}] };
  const yaml = stringify({ evalId: 'e', results: { results: [row(0, true)] }, config });
  expect(readAll(yaml, { name: '' })[0].results[0]).toMatchObject({ task: 'quiz', value: 1, partial: true });
});

it('refuses columns that cannot be told apart, and a line of another kind', () => {
  expect(() => readRows(row(0, true), row(0, false, { promptIdx: 1 }))).toThrow('its own label');
  expect(() => readRows(row(0, true), { note: 1 })).toThrow('Line 2 is not a promptfoo result');
});

it('refuses the CSV export even if its prompt is long', () => {
  const csv = `x;"[echo] ${'word '.repeat(1000)}";Status;Score\n1;yes;PASS;1,00\n`;
  expect(() => readAll(csv, { name: 'run.csv' })).toThrow('Pass the JSON output');
});

it('reads scores that are quoted', () => {
  expect(resultOf(readRows(row(0, true, { score: '0.5' })), 'score').value).toBe(0.5);
});

it('takes slices from metadata, and from the variables that are named as categories', () => {
  const rows = [0, 1, 2, 3].map((q) => {
    const vars = { q, language: q < 2 ? 'en' : 'fr', city: ['Paris', 'Rome'][q % 2] };
    return row(q, q === 0, { testCase: { vars, metadata: { team: ['sales', 'legal'][q % 2] } } });
  });
  const samples = readRows(...rows.reverse()).samples.filter(({ metric }) => metric === 'pass_rate');
  expect(samples.map(({ value, slices }) => [value, slices])).toEqual([
    [1, { language: 'en', team: 'sales' }],
    [0, { language: 'en', team: 'legal' }],
    [0, { language: 'fr', team: 'sales' }],
    [0, { language: 'fr', team: 'legal' }],
  ]);
});
