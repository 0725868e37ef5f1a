import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { calling, runRow } from './support';

const contents = ({ messages }) => messages.map(({ content }) => content).join(' ');

test('prompts share a history, a fork copies it and a new chat has none', async () => {
  const { requests } = await runRow(
    async ({ model }) => {
      model.system('sys');
      await model.prompt('a');
      await model.fork().prompt('b');
      await model.newChat({ system: 'other' }).prompt('c');
      return (await model.prompt('d')) === '4';
    },
    '1',
    '2',
    '3',
    '4',
  );
  expect(requests.map(contents)).toEqual(['sys a', 'sys a 1 b', 'other c', 'sys a 1 d']);
});

test('image bytes become a data URL, and a URL is passed on', async () => {
  const images = [Buffer.from('GIF89a'), 'https://example.com/a.png'];
  const { requests } = await runRow(async ({ model }) => Boolean(await model.prompt('?', { images })), 'ok');
  expect(requests[0].messages[0].images).toEqual(['data:image/gif;base64,R0lGODlh', images[1]]);
});

test.each([
  ['Await each', ({ model }) => Boolean(model.prompt('a'))],
  ['use fork()', ({ model }) => Promise.all([model.prompt('a'), model.prompt('b')])],
  ['must be text', ({ model }) => model.prompt(undefined)],
  ['not a PNG', ({ model }) => model.prompt('a', { images: ['support.ts'] })],
])('a misused chat is an error: %s', async (message, run) => {
  expect((await runRow(run, 'ok')).error).toEqual({
    kind: 'eval',
    message: expect.stringContaining(message),
  });
});

test('a cut-off reply is ungraded even if the eval catches it', async () => {
  const row = await runRow(
    ({ model }) =>
      model.prompt('a').then(
        () => true,
        () => true,
      ),
    { content: 'It', cutOff: 'Raise max_tokens.' },
  );
  expect([row.scores, row.error?.kind, row.passed]).toEqual([{}, 'cut_off', false]);
});

describe.each([
  ['Zod', z.object({ n: z.number() })],
  ['JSON Schema', { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] }],
])('with %s', (_, schema) => {
  const run = async ({ model }) => (await model.prompt('?', { schema })).n === 2;

  test('a structured reply is parsed', async () => {
    const { passed, requests } = await runRow(run, '```json\n{"n": 2}\n```');
    expect(passed).toBe(true);
    expect(requests[0].schema).toEqual({
      type: 'object',
      properties: { n: { type: 'number' } },
      required: ['n'],
    });
  });

  test.each(['two', '{"n": "2"}', 'null'])('the reply %s is wrong, not ungraded', async (reply) => {
    const { scores, error, failures, output } = await runRow(run, reply);
    expect([scores, error, failures.length, output]).toEqual([{ pass_rate: 0 }, undefined, 1, reply]);
  });

  test("tools run until the model answers, and the model's mistakes go back to it", async () => {
    const execute = vi.fn(({ n }) => ({ twice: n * 2 }));
    const { passed, requests } = await runRow(
      async ({ model }) =>
        (await model.prompt('?', { tools: { double: { parameters: schema, execute } } })) === 'four',
      calling('constructor'),
      calling('double', '{"n":'),
      calling('double', { n: 2 }),
      'four',
    );
    expect([passed, execute.mock.calls]).toEqual([true, [[{ n: 2 }]]]);
    expect(requests[3].messages.filter(({ role }) => role === 'tool').map(({ content }) => content)).toEqual([
      expect.stringContaining('no tool named'),
      expect.stringContaining('Invalid arguments'),
      '{"twice":4}',
    ]);
  });
});

test('a tool without execute is only recorded', async () => {
  const { passed, requests } = await runRow(
    async ({ model, check }) => {
      await model.prompt('?', { tools: { refund: {} } });
      check.called({ name: 'refund', input: { id: 7 } });
    },
    calling('refund', { id: 7 }),
  );
  expect([passed, requests.length]).toEqual([true, 1]);
});

test('a model that keeps calling tools is stopped, and is wrong', async () => {
  const execute = vi.fn();
  const { scores } = await runRow(async ({ model }) => {
    await model.prompt('?', { tools: { again: { execute } }, maxToolRounds: 3 });
    return true;
  }, calling('again'));
  expect([scores, execute.mock.calls.length]).toEqual([{ pass_rate: 0 }, 3]);
});

test("a tool's exception is an error on the row, even if the eval catches it", async () => {
  const tools = { broken: { execute: () => JSON.parse('{') } };
  const { scores, error } = await runRow(
    ({ model }) =>
      model.prompt('?', { tools }).then(
        () => true,
        () => true,
      ),
    calling('broken'),
    'ok',
  );
  expect([scores, error?.kind]).toEqual([{}, 'eval']);
  expect(error?.message).toMatch(/^SyntaxError.*conversation\.test\.ts/);
});
