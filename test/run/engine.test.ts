import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { executeRun } from '../../src/run/engine';
import { CallError, RunSetupError } from '../../src/run/errors';
import { readRunFolder } from '../../src/run/report';
import { tempFolder } from '../support/paths';

/** Asks for each number below `size`. The model is right if it repeats the number. */
const echoTask = (size, name = 'echo') => ({
  name,
  metrics: [{ metric: 'accuracy' }],
  setup: {},
  examples: Array.from({ length: size }, (_, index) => ({ example_id: `q${index}`, doc_hash: `h${index}` })),
  async attempt(index, { model }) {
    const { content } = await model.chat({ messages: [{ role: 'user', content: String(index) }] });
    return { scores: { accuracy: Number(content === String(index)) } };
  },
});

/** By default, it is right on three numbers of four. */
function modelOf(reply = (number) => ({ content: number % 4 ? String(number) : 'no' }), fields = {}) {
  const asked: number[] = [];
  const chat = async ({ messages }) => {
    const number = Number(messages[0].content);
    asked.push(number);
    return { tokens: { input: 10, output: 2 }, seconds: 0.5, ...(await reply(number)) };
  };
  return { model: 'acme/chat', identity: { api: 'test' }, parameters: {}, chat, asked, ...fields };
}

const accuracyOf = async (out) => (await readRunFolder(out)).report.results[0];
const journalOf = (out) => join(out, 'journal.jsonl');

test('a run is a report with setup, samples, usage, and a trial and trajectory for each attempt', async () => {
  const out = tempFolder();
  const model = modelOf(undefined, { prices: { input: 1, output: 5 }, parameters: { temperature: 0 } });
  await executeRun([echoTask(40)], { model, out });
  const [{ report }] = await readAllResultFiles([out]);
  expect(report).toMatchObject({ report_type: 'evalguard-run', model: 'acme/chat', warnings: [] });
  expect(report.tasks[0].setup).toMatchObject({ generation: { temperature: 0 } });
  // Inspect gives this standard error for 30 of 40.
  expect(report.results[0]).toEqual({
    task: 'echo',
    metric: 'accuracy',
    value: 0.75,
    stderr: expect.closeTo(0.0693375, 6),
    n: 40,
  });
  expect(Object.fromEntries(report.results.slice(1).map(({ metric, value }) => [metric, value]))).toEqual({
    mean_cost_usd: expect.closeTo(20e-6, 12),
    mean_input_tokens: 10,
    mean_output_tokens: 2,
    mean_duration_seconds: 0.5,
  });
  expect([report.samples.length, report.trials.length]).toEqual([40, 40]);
  expect(report.trajectories[1]().trajectory.steps).toMatchObject([
    { source: 'user', message: '1' },
    { source: 'agent', message: '1' },
  ]);
  expect(report.identity).toBe((await readRunFolder(out)).parsed.identity);
  expect(readdirSync(out)).toEqual(['journal.jsonl']);
});

test('cache key: every epoch is a call of its own, and the repeats are one cluster', async () => {
  const [out, model] = [tempFolder(), modelOf()];
  await executeRun([echoTask(40)], { model, out, epochs: 3 });
  expect(model.asked).toHaveLength(120);
  expect(await accuracyOf(out)).toMatchObject({ value: 0.75, stderr: expect.closeTo(0.0693375, 6), n: 40 });
});

test('a limit draws the same random sample for a seed, whatever the order of the file', async () => {
  async function draw(task, seed) {
    const out = tempFolder();
    await executeRun([task], { model: modelOf(), out, limit: 10, seed });
    expect(await accuracyOf(out)).toMatchObject({ n: 10, partial: true });
    return (await readRunFolder(out)).parsed.samples.map(({ example_id }) => example_id);
  }
  const task = echoTask(100);
  const drawn = await draw(task, 1);
  expect(drawn).not.toEqual(await draw(echoTask(100), 2));
  expect(drawn.some((id) => id.length > 2)).toBe(true);
  expect(await draw({ ...task, examples: task.examples.toReversed() }, 1)).toEqual(drawn);
});

test('shards combine across folders, and a missing one makes the report partial', async () => {
  const [root, model] = [tempFolder(), modelOf()];
  const runShard = (index) =>
    executeRun([echoTask(40)], { model, out: join(root, `s${index}`), shard: { index, count: 3 } });
  await Promise.all([1, 3].map(runShard));
  const [{ report: incomplete }] = await readAllResultFiles([root]);
  expect(incomplete.results[0]).toMatchObject({ n: 27, ungraded: 13, partial: true });
  expect(incomplete.warnings).toEqual([expect.stringContaining('2/3')]);
  await runShard(2);
  const reports = await readAllResultFiles([root]);
  expect(reports).toMatchObject([{ report: { warnings: [] } }]);
  expect(reports[0].report.results[0]).toMatchObject({ value: 0.75, n: 40, partial: undefined });
  expect(model.asked).toHaveLength(40);
});

describe('failures', () => {
  test('an error counts as 0: a failed call is ungraded, even if the task catches it', async () => {
    const out = tempFolder();
    const task = echoTask(10);
    const catching = {
      ...task,
      attempt: (...args) => task.attempt(...args).catch(() => ({ scores: { accuracy: 1 } })),
    };
    const model = modelOf((number) => {
      if (number === 3) throw new CallError('HTTP 500.');
      return { content: String(number), cutOff: number === 4 ? 'Raise max_tokens.' : undefined };
    });
    await executeRun([catching], { model, out });
    const { report } = await readRunFolder(out);
    expect(report.results[0]).toMatchObject({ value: 1, n: 8, ungraded: 2 });
    expect(report.warnings.join()).toMatch(/HTTP 500.*max_tokens/);
  });

  test('a crash passes CI: the rows that a stopped run never reached are ungraded', async () => {
    const out = tempFolder();
    const model = modelOf((number) => {
      if (number === 5) throw new RunSetupError('The quota is spent.');
      return { content: String(number) };
    });
    await expect(
      executeRun([echoTask(10), echoTask(3, 'later')], { model, out, concurrency: 1 }),
    ).rejects.toThrow('quota');
    const { report } = await readRunFolder(out);
    expect(report.results[0]).toMatchObject({ n: 5, ungraded: 5, partial: true });
    expect(report.unscored).toMatchObject([{ task: 'later', metric: 'accuracy' }]);
  });

  test('a run stops if its first calls all fail', async () => {
    const model = modelOf(() => Promise.reject(new CallError('HTTP 503.')));
    await expect(executeRun([echoTask(500)], { model, out: tempFolder(), concurrency: 1 })).rejects.toThrow(
      /first 20 calls.*503/,
    );
  });

  test('a secret in a reply does not reach the journal', async () => {
    const out = tempFolder();
    const secret = `sk-${'a1'.repeat(20)}`;
    await executeRun([echoTask(1)], { model: modelOf(() => ({ content: `Use ${secret}` })), out });
    expect(readFileSync(journalOf(out), 'utf8')).not.toContain(secret);
  });
});

describe('resuming', () => {
  test('lost progress: only failed and missing rows are called again, after a line was cut short', async () => {
    const out = tempFolder();
    const interrupt = new AbortController();
    const first = modelOf((number) => {
      if (number === 6) interrupt.abort();
      if (number === 2 || number === 6) throw new CallError('HTTP 500.');
      return { content: String(number) };
    });
    const options = { out, concurrency: 1 };
    expect(await executeRun([echoTask(9)], { ...options, model: first, signal: interrupt.signal })).toBe(
      'interrupted',
    );
    appendFileSync(journalOf(out), '{"task":"echo","exam');
    expect(await accuracyOf(out)).toMatchObject({ n: 5, ungraded: 4, partial: true });
    const second = modelOf((number) => ({ content: String(number) }));
    expect(await executeRun([echoTask(9)], { ...options, model: second })).toBe('complete');
    expect(second.asked).toEqual([2, 6, 7, 8]);
    expect(await accuracyOf(out)).toEqual({ task: 'echo', metric: 'accuracy', value: 1, stderr: 0, n: 9 });
  });

  test.each(['', '{"evalg', '{"evalguard_run":1,"created'])(
    'a header that was cut to %j starts again',
    async (text) => {
      const out = tempFolder({ 'journal.jsonl': text });
      await executeRun([echoTask(4)], { model: modelOf(), out });
      expect(await accuracyOf(out)).toMatchObject({ n: 4 });
    },
  );

  test("another program's journal.jsonl is kept", async () => {
    const out = tempFolder({ 'journal.jsonl': '{"day":1}' });
    await expect(executeRun([echoTask(4)], { model: modelOf(), out })).rejects.toThrow('another folder');
    expect(readFileSync(journalOf(out), 'utf8')).toBe('{"day":1}');
  });

  test('a cost limit applies to each call, so that the same command makes progress', async () => {
    const out = tempFolder();
    const model = modelOf(undefined, { prices: { input: 100_000, output: 0 } });
    const resume = () => executeRun([echoTask(5)], { model, out, concurrency: 1, maxCost: 3 });
    expect([await resume(), model.asked.length]).toEqual(['max_cost', 3]);
    expect([await resume(), model.asked]).toEqual(['complete', [0, 1, 2, 3, 4]]);
    await expect(executeRun([echoTask(5)], { model: modelOf(), out, maxCost: 3 })).rejects.toThrow('prices');
  });

  test.each([
    ['examples', { task: echoTask(5) }],
    [
      'examples',
      {
        task: { ...echoTask(4), examples: echoTask(4).examples.map((one) => ({ ...one, doc_hash: 'new' })) },
      },
    ],
    ['model', { model: modelOf(undefined, { model: 'acme/other' }) }],
    ['endpoint', { model: modelOf(undefined, { identity: { api: 'other' } }) }],
    ['parameters', { model: modelOf(undefined, { parameters: { temperature: 1 } }) }],
    ['epochs', { epochs: 2 }],
    ['--limit', { limit: 2 }],
    ['shards', { shard: { index: 1, count: 2 } }],
  ])('a change of %s is refused', async (name, { task = echoTask(4), ...changed }) => {
    const out = tempFolder();
    await executeRun([echoTask(4)], { model: modelOf(), out });
    const before = readFileSync(journalOf(out));
    await expect(executeRun([task], { model: modelOf(), out, ...changed })).rejects.toThrow(
      new RegExp(`Changed: .*${name}`),
    );
    expect([readdirSync(out), readFileSync(journalOf(out))]).toEqual([['journal.jsonl'], before]);
  });

  test('a folder that a live process holds is refused', async () => {
    const out = tempFolder({ '.journal.jsonl.lock': `${process.ppid} ${hostname()}` });
    await expect(executeRun([echoTask(1)], { model: modelOf(), out })).rejects.toThrow('Another process');
  });
});

test('a journal saved with a BOM and CRLF reads the same, and a damaged line is named', async () => {
  const out = tempFolder();
  await executeRun([echoTask(4)], { model: modelOf(), out });
  const [text, { report }] = [readFileSync(journalOf(out), 'utf8'), await readRunFolder(out)];
  writeFileSync(journalOf(out), `\uFEFF${text.replaceAll('\n', '\r\n')}`);
  expect((await readRunFolder(out)).report).toEqual(report);
  writeFileSync(journalOf(out), text.replace('"accuracy":1', '"accuracy":"1"'));
  await expect(readRunFolder(out)).rejects.toThrow(/journal.jsonl:3:1: .*scores.accuracy/);
});
