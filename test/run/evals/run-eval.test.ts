import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as entry from '../../../src/run/index';
import { createFolder, runRow, scripted } from './support';

const { defineEval, mockModel, runEval } = entry;

const capitals = defineEval({
  name: 'capitals',
  data: [
    { country: 'France', city: 'Paris' },
    { country: 'Peru', city: 'Lima' },
  ],
  async run({ row, model, check }) {
    check.includes(
      await model.prompt(`What is the capital of ${row.country}?`),
      row.city,
      'names the capital',
    );
  },
});

const resultOf = (report, name) => report.results.find(({ metric }) => metric === name);

test('the entry exports only its public functions', () => {
  expect(Object.keys(entry).sort()).toEqual([
    'anthropic',
    'defineEval',
    'embeddingModel',
    'embeddingSimilarity',
    'httpEndpoint',
    'mockModel',
    'openai',
    'runEval',
    'tokenF1',
  ]);
});

test('runEval returns the report and each row, and leaves no folder', async () => {
  const temporary = createFolder();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { report, rows } = await runEval(capitals, { model: mockModel(['Paris', 'Cusco']) });
  expect(resultOf(report, 'pass_rate')).toMatchObject({ task: 'capitals', value: 0.5, n: 2 });
  expect(resultOf(report, 'score')).toBeUndefined();
  expect(rows).toMatchObject([
    { row: { city: 'Paris' }, passed: true, failures: [] },
    { passed: false, output: 'Cusco', failures: ["names the capital: Expected 'Cusco' to include 'Lima'."] },
  ]);
  await expect(runEval(capitals)).rejects.toThrow('Pass `model`');
  expect(readdirSync(temporary)).toEqual([]);
});

test('a run in `out` resumes without a call', async () => {
  const [out, model] = [createFolder(), scripted('Paris')];
  const first = await runEval(capitals, { model, out, epochs: 2 });
  expect((await runEval(capitals, { model, out, epochs: 2 })).rows).toEqual(first.rows);
  expect([model.requests.length, first.rows.map(({ epoch }) => epoch)]).toEqual([4, [1, 2, 1, 2]]);
});

test('resuming retries a row that threw before its reply, and keeps one that threw on it', async () => {
  const [out, model] = [createFolder(), scripted('not JSON', '4')];
  let isOnline = false;
  const sums = defineEval({
    name: 'sums',
    data: ['bad reply', 'offline'],
    async run({ row, model }) {
      if (row === 'offline' && !isOnline) throw new Error('No network.');
      return JSON.parse(await model.prompt(row)) === 4;
    },
  });
  await runEval(sums, { model, out });
  isOnline = true;
  const { report } = await runEval(sums, { model, out });
  expect(model.requests.map(({ messages }) => messages[0].content)).toEqual(['bad reply', 'offline']);
  expect(resultOf(report, 'pass_rate')).toMatchObject({ n: 1, ungraded: 1 });
});

test.each([
  [undefined, true, { pass_rate: 1 }],
  [true, false, { pass_rate: 0 }],
  [false, true, { pass_rate: 0 }],
  [true, undefined, { pass_rate: 1 }],
  [0.5, undefined, { score: 0.5 }],
  [0.5, false, { score: 0.5, pass_rate: 0 }],
  [{ pass_rate: true, short: true }, false, { pass_rate: 0, short: 1 }],
  [Number.NaN, undefined, {}],
  [{ a: Number.NaN, b: 2 }, undefined, { b: 2 }],
])('returning %o after a check that is %s scores %o', async (result, passes, scores) => {
  const row = await runRow(({ check }) => {
    if (passes !== undefined) check.true(passes);
    return result;
  });
  expect([row.scores, row.error]).toEqual([scores, undefined]);
});

test.each([[undefined], [{}], [null], ['yes'], [[true]], [{ a: '1' }], [{ 'a,b': 1 }]])(
  'returning %o without a check is an error',
  async (result) => {
    const row = await runRow(async ({ model }) => model.prompt('?', { schema: {} }).then(() => result), '1');
    expect([row.scores, row.error?.kind, row.passed]).toEqual([{}, 'eval', false]);
  },
);

test('an invalid reply scores 0, while NaN and an exception are ungraded', async () => {
  const scored = defineEval({
    name: 'scored',
    data: ['valid', 'invalid', 'nan', 'throws'],
    run({ row, model }) {
      if (row === 'throws') throw new Error('Broken.');
      return row === 'nan' ? Number.NaN : model.prompt(row, { schema: { type: 'number' } });
    },
  });
  const { report, rows } = await runEval(scored, { model: scripted('0.8', 'high') });
  expect(resultOf(report, 'score')).toMatchObject({ value: 0.4, n: 2, ungraded: 2 });
  expect(rows[3].error?.message).toMatch(/Broken.*run-eval\.test\.ts:\d+/);
});

test('an eval can record its own agent, with no model', async () => {
  const out = createFolder();
  const agent = defineEval({
    name: 'agent',
    data: ['Book it.'],
    run({ record, check }) {
      record({ output: 'Booked.', toolCalls: [{ name: 'book', input: { id: 1 }, output: 'ok' }] });
      check.trajectory('exact_match', [{ name: 'book', input: { id: 1 } }]);
    },
  });
  expect((await runEval(agent, { out })).rows).toMatchObject([{ passed: true, output: 'Booked.' }]);
  const { messages } = JSON.parse(readFileSync(join(out, 'journal.jsonl'), 'utf8').split('\n')[1]);
  expect(messages.map(({ role, content }) => `${role} ${content}`)).toEqual([
    'user Book it.',
    'assistant ',
    'tool ok',
    'assistant Booked.',
  ]);
});

test('a generator can be run twice, and rows that JSON cannot tell apart are distinct', async () => {
  async function* data() {
    yield* [{ pattern: /a/ }, { pattern: /b/ }];
  }
  const stream = defineEval({ name: 'stream', data: data(), run: ({ row }) => row.pattern.test('a') });
  await runEval(stream);
  expect((await runEval(stream)).rows.map(({ passed }) => passed)).toEqual([true, false]);
});

test("a data file is relative to the eval's file", async () => {
  const { rows } = await runEval(defineEval({ name: 'file', data: 'rows.jsonl', run: () => true }));
  expect(rows.map(({ row }) => row)).toEqual([
    { id: 'a', n: 1, expected: { tags: ['x'] } },
    { id: 'b', n: 2 },
  ]);
});

test.each([
  [[], {}, 'has no examples'],
  [
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    {},
    'Rows 1 and 2 of "bad" are identical',
  ],
  [[{ id: 1 }, { id: '1' }], {}, 'have the same id'],
  [undefined, {}, 'must be an array'],
  ['absent.csv', {}, 'absent.csv'],
  [[1], { concurrency: 0 }, 'concurrency must be'],
  [[1], { signal: AbortSignal.abort(new Error('Stopped.')) }, 'Stopped.'],
])('the data %j with %j is refused', async (data, options, message) => {
  await expect(runEval(defineEval({ name: 'bad', data, run: () => true }), options)).rejects.toThrow(message);
});
