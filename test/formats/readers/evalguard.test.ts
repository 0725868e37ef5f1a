import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { readReport } from '../../../src/formats';

const read = (document) => readReport({ content: JSON.stringify(document) });
const score = { task: 't', metric: 'acc', value: 0.8, stderr: 0.02, n: 400 };
const minimal = { model_name: 'chat-7b', namespace: 'acme', results: [score] };

it('reads the same report from JSON, block YAML and flow YAML', () => {
  expect(read(minimal)).toMatchObject({ report_type: 'evalguard', model: 'acme/chat-7b', results: [score] });
  for (const collectionStyle of ['block', 'flow'])
    expect(readReport({ content: stringify(minimal, { collectionStyle }) })).toEqual(read(minimal));
});

it.each([
  ['acme', 'acme/chat', 'acme/chat'],
  ['ai', 'openai/gpt', 'ai/openai/gpt'],
  [undefined, 'chat', 'chat'],
])('joins the namespace %s and the name %s', (namespace, model_name, model) => {
  expect(read({ ...minimal, namespace, model_name }).model).toBe(model);
});

it('treats null as unknown, and skips a non-numeric value', () => {
  const report = read({
    results: [
      { ...score, metric: 'f1', value: null },
      { ...score, stderr: null, n: null, filter: 'none' },
    ],
  });
  expect(report.results).toEqual([{ task: 't', metric: 'acc', value: 0.8 }]);
  expect(report.warnings).toEqual([expect.stringContaining('t / f1 is null')]);
});

it.each([
  [{ results: [{ ...score, value: '0.8' }] }, 'results[0].value must be a number'],
  [
    { results: [score, { ...score, stdrr: 1 }] },
    'results[1].stdrr is not a known field. Did you mean "stderr"?',
  ],
  [{ results: [{ task: 't', value: 1 }] }, 'results[0] needs "metric"'],
  [{ results: [score, { ...score, filter: 'none' }] }, 'two results for "t / acc"'],
  [{ ...minimal, created_at: 'yesterday' }, 'created_at must be a date'],
  [{ tasks: [], results: [{ acc: { value: 1 } }] }, 'Each task needs exactly one entry'],
])('rejects %j', (document, message) => expect(() => read(document)).toThrow(message));

describe("the specification's older form", () => {
  const context = {
    model_name: 'acme/chat',
    model_source: 'hf',
    git_hash: 'abc',
    date: 86400.5,
    execution: { model_args_plain: 'dtype=auto', model_args_dict: { dtype: 'auto' } },
    tools: { lm_eval: { version: '0.4.8' }, transformers: { version: '4.51.0' } },
  };
  const task = {
    task_ref: 'a',
    dataset_path: 'p',
    dataset_name: 'd',
    output_type: 'multiple_choice',
    repeats: 1,
    should_decontaminate: false,
    unsafe_code: false,
    n_shot: 5,
    n_samples: { original: 100, effective: 10 },
    version: 2,
    metadata: { note: 'x' },
  };
  const older = {
    id: 'run-1',
    metadata: { by: 'ci' },
    context,
    tasks: [task, { task_ref: 'b' }],
    results: [{ acc: { value: 0.5, stderr: 0.1 }, value: { value: 2 } }, { acc: { value: 0 } }],
  };

  it('is read with every field', () => {
    expect(read(older)).toMatchObject({
      model: 'acme/chat',
      created_at: '1970-01-02T00:00:00.500Z',
      context,
      tasks: [{ ...task, version: '2' }, { task_ref: 'b' }],
      results: [
        { task: 'a', metric: 'acc', value: 0.5, stderr: 0.1, n: 10, partial: true },
        { task: 'a', metric: 'value', value: 2 },
        { task: 'b', metric: 'acc', value: 0 },
      ],
      warnings: [],
    });
  });

  it('may have custom fields, which stay in the source', () => {
    const report = read({
      ...older,
      owner: 'x',
      context: { ...context, execution: { ...context.execution, gpu: 'x' } },
      tasks: older.tasks.map((task) => ({ ...task, split: 'x' })),
    });
    expect(report).toMatchObject({ context, results: read(older).results });
    expect(report.warnings).toEqual([expect.stringContaining('owner, gpu, split')]);
    expect(JSON.parse(report.source).context.execution.gpu).toBe('x');
  });
});
