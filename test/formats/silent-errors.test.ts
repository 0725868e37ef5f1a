import { expect, test } from 'vitest';
import { readReport, readReports } from '../../src/formats';

const run = (extra) => ({ content: JSON.stringify({ results: { t: { 'acc,none': 0.5 } }, ...extra }) });

test('rejects a duplicate key at its second occurrence', () => {
  const content = '{"results": [\n{"task": "t", "metric": "m", "value": 0.5, "stderr": NaN, "value": 0.9}]}';
  expect(() => readReport({ name: 'r.json', content })).toThrow(/^r.json:2:59: Duplicate key "value"/);
});

test('warns when it ignores a model name that looks generated', () => {
  expect(readReport(run({ model_name: 'llama38b' })).warnings).toEqual([
    expect.stringContaining('"llama38b"'),
  ]);
  expect(
    readReport(run({ model_name: 'llama38b', config: { model_args: 'model=llama38b' } })).warnings,
  ).toEqual([]);
});

test('reports an error for a results file with a misspelt field in a folder', () => {
  const read = () => '{"model_name": "m", "result": []}';
  const outcomes = [...readReports([{ name: 'runs/results_2.json', read, found: true }])];
  expect(outcomes.map(({ error }) => error?.file)).toEqual(['runs/results_2.json']);
});

test.each([
  'pretrained=m,groq_key=hunter2,key=hunter2,auth=hunter2,answer_key=label',
  { pretrained: 'm', groq_key: 'hunter2', key: 'hunter2', auth: 'hunter2', answer_key: 'label' },
])('masks every API key in the model arguments: %j', (model_args) => {
  const { context, source } = readReport(run({ config: { model_args } }));
  expect(source).not.toContain('hunter2');
  expect(context.execution.model_args_dict.answer_key).toBe('label');
});

test('reads quoted numbers', () => {
  const { results } = readReport(run({ results: { t: { 'acc,none': '0.5', 'acc_stderr,none': '0.1' } } }));
  expect(results).toMatchObject([{ value: 0.5, stderr: 0.1 }]);
});
