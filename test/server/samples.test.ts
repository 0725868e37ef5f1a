import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { openCatalog } from '../../src/local';
import { uploadSamples } from '../../src/local/samples';
import { exampleCatalog, tempFolder } from '../support/paths';
import { newDatabase, startServer, storedBytes } from '../support/server';

const RUN = 'reports/openai-community/gpt2/lm-eval';
const runFile = (prefix, root = exampleCatalog) =>
  join(
    root,
    RUN,
    readdirSync(join(root, RUN)).find((name) => name.startsWith(prefix)),
  );
const PROMPT = 'The capital of France';
const row = (example_id, value = 1) => ({ task: 'world_facts', metric: 'acc', example_id, value });
const line = (id) => `${JSON.stringify(row(String(id)))}\n`;

async function withReport(options) {
  const started = await startServer(options);
  const report = await started.eg.reports.upload(readFileSync(runFile('results')));
  return { ...started, report, report_id: report.id };
}

/** Checks the samples against the aggregate that the harness computed itself. */
async function expectHarnessScores(eg, report_id) {
  const { results } = await eg.reports.get(report_id);
  const { value, n } = results.find(({ task, metric }) => task === 'world_facts' && metric === 'acc');
  const samples = await eg.samples.list({ report_id, metric: 'acc', limit: 100 }).toArray();
  expect(samples).toHaveLength(n);
  expect(samples.reduce((sum, sample) => sum + sample.value, 0) / n).toBeCloseTo(value, 12);
}

test("lm-eval's file is stored without its prompts, and is deleted with its report", async () => {
  const db = await newDatabase();
  const { eg, report_id } = await withReport({ db });
  const content = readFileSync(runFile('samples'));
  expect(content.includes(PROMPT)).toBe(true);
  for (const body of [content, gzipSync(content)])
    await eg.samples.upload(body, { report_id, task: 'world_facts' });
  await expectHarnessScores(eg, report_id);
  expect(await storedBytes(db)).not.toContain(PROMPT);
  await eg.reports.delete(report_id);
  await expect(eg.samples.list({ report_id }).toArray()).rejects.toMatchObject({ status: 404 });
  await expect(eg.samples.upload([row('1')], { report_id })).rejects.toMatchObject({ status: 404 });
});

test('the last duplicate of an example wins, and an unknown task is a warning', async () => {
  const { eg, report_id } = await withReport();
  const { warnings } = await eg.samples.upload([row('a', 1), row('a', 0), { ...row('a'), task: 'nope' }], {
    report_id,
  });
  expect(warnings).toEqual([expect.stringContaining('nope')]);
  expect(await eg.samples.list({ report_id }).toArray()).toEqual([row('a', 0)]);
});

test('a large upload is atomic', async () => {
  const { eg, call, report_id } = await withReport();
  const many = Array.from({ length: 20_000 }, (_, id) => line(id)).join('');
  const total = async () => (await call('GET', `/samples?report_id=${report_id}`)).body.pagination.total;
  await expect(eg.samples.upload(`${many}{"task`, { report_id })).rejects.toThrow('line 20001');
  await expect(eg.samples.upload(many + line('\0'), { report_id })).rejects.toThrow('NUL');
  expect(await total()).toBe(0);
  expect(await eg.samples.upload(many, { report_id })).toMatchObject({ stored: 20_000 });
  expect(await total()).toBe(20_000);
});

test('a sample over the size limit is rejected', async () => {
  const { eg, report_id } = await withReport();
  const body = gzipSync(`{"doc": "${'x'.repeat(65 * 2 ** 20)}"}`, { level: 1 });
  await expect(eg.samples.upload(body, { report_id })).rejects.toMatchObject({ status: 413 });
});

test('a stalled upload does not block other writes', async () => {
  const { eg, server, url, report_id } = await withReport();
  let sender;
  const body = new ReadableStream({
    start(controller) {
      sender = controller;
    },
  });
  sender.enqueue(Buffer.from(line('slow')));
  const slow = server.fetch(
    new Request(`${url}/samples?report_id=${report_id}`, { method: 'POST', body, duplex: 'half' }),
  );
  await eg.samples.upload([row('quick')], { report_id });
  expect(await eg.samples.list({ report_id }).toArray()).toEqual([row('quick')]);
  sender.close();
  expect(await (await slow).json()).toMatchObject({ stored: 1 });
});

test('the samples beside a results file are sent without their prompts', async () => {
  const { url, report } = await withReport();
  let sent = '';
  const eg = new EvalGuard({
    baseUrl: url,
    async fetch(request) {
      sent += await request.clone().text();
      return fetch(request);
    },
  });
  expect(await uploadSamples(eg, { name: runFile('results') }, report)).toEqual([]);
  expect(sent).toContain('doc_hash');
  expect(sent).not.toContain(PROMPT);
  await expectHarnessScores(eg, report.id);
});

test.each([
  ['a catalog', (root) => openCatalog(root)],
  ['files', (root) => openCatalog(undefined, { files: [runFile('results', root)] })],
])('opening %s loads the samples of the same run, and reports a corrupt file', async (_, open) => {
  const root = tempFolder();
  cpSync(exampleCatalog, root, { recursive: true });
  const samples = runFile('samples', root);
  const damaged = samples.replace('world_facts', 'review_sentiment');
  writeFileSync(damaged, '{"doc_id": 0, "acc');
  writeFileSync(join(root, RUN, 'samples_world_facts_2020-01-01T00-00-00.000000.jsonl'), line('other run'));
  const eg = await open(root);
  onTestFinished(() => eg.close());
  expect(eg.notices).toEqual([expect.stringContaining(`${damaged}:1:1: Skipped the samples in this file.`)]);
  const [{ id }] = await eg.reports.list({ model_name: 'gpt2' }).toArray();
  await expectHarnessScores(eg, id);
});
