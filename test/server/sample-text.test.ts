import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/load';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { EvalGuard } from '../../src/index';
import { openCatalog } from '../../src/local';
import { uploadSamples } from '../../src/local/samples';
import { catalogResults } from '../../src/service/sources/memory';
import { remoteSource } from '../../src/service/sources/remote';
import { storeSource } from '../../src/service/sources/store';
import { copyDatabase } from '../../src/store/db/copy';
import { openDatabase } from '../../src/store/db/open';
import { exampleCatalog, tempFolder } from '../support/paths';
import { newDatabase, startServer, storedBytes } from '../support/server';

const MODEL = 'openai-community/gpt2';
const RUN = `reports/${MODEL}/lm-eval`;
const runFile = (prefix, root = exampleCatalog) =>
  join(
    root,
    RUN,
    readdirSync(join(root, RUN)).find((name) => name.startsWith(prefix)),
  );
const PROMPT = 'The capital of France is the city of';
const lines = readFileSync(runFile('samples'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const QUESTION = lines[0].doc.prompt;
const row = (fields) => ({ task: 'world_facts', metric: 'acc', example_id: 'a, b', value: 1, ...fields });

async function open(location) {
  const db = await openDatabase(location);
  onTestFinished(() => db.destroy());
  return db;
}
const storedTexts = (db) => db.selectFrom('sample_texts').selectAll().orderBy('hash').execute();

async function withReport() {
  const location = await newDatabase();
  const { eg } = await startServer({ db: location });
  const report = await eg.reports.upload(readFileSync(runFile('results')));
  const list = (query = {}) => eg.samples.list({ report_id: report.id, ...query }).toArray();
  return { eg, location, report, report_id: report.id, list };
}

/** A catalog whose run also has its samples inline, as lm-eval's Python API returns them. */
function inlineCatalog() {
  const root = tempFolder();
  cpSync(exampleCatalog, root, { recursive: true, filter: (path) => !path.includes('samples_') });
  const file = runFile('results', root);
  writeFileSync(
    file,
    JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), samples: { world_facts: lines } }),
  );
  return root;
}

test('text is stored and listed only on request, and slices always', async () => {
  const { eg, location, report_id, list } = await withReport();
  const slices = { subject: 'geography' };
  const text = { input: PROMPT, output: 'Paris', target: 'Paris' };
  await eg.samples.upload([row({ slices, ...text })], { report_id });
  expect(await list({ with_text: true })).toEqual([row({ slices })]);
  expect(await storedBytes(location)).not.toContain(PROMPT);

  await eg.samples.upload([row({ slices, ...text })], { report_id, with_text: true });
  await eg.samples.upload([row({ slices })], { report_id });
  expect(await list({ with_text: true })).toEqual([row({ slices, ...text })]);
  expect(await list()).toEqual([row({ slices })]);
});

test('text is masked, cut, shared between metrics, replaced, copied and deleted', async () => {
  const { eg, location, report_id, list } = await withReport();
  const db = await open(location);
  const secret = `sk-${'a1'.repeat(20)}`;
  const input = `first ${secret} \0 ${'😀'.repeat(5000)} last`;
  await eg.samples.upload([row({ input }), row({ input, metric: 'acc_norm' })], {
    report_id,
    with_text: true,
  });
  const [stored] = await list({ with_text: true });
  expect(stored.input).toMatch(/^first \*\*\* \uFFFD (?:😀)+\n\[…\]\n(?:😀)+ last$/u);
  expect(stored.input.length).toBeLessThanOrEqual(4000);
  expect(await storedBytes(location)).not.toContain(secret);
  expect(await storedTexts(db)).toHaveLength(1);

  await eg.samples.upload([row({ input: 'new' }), row({ input: 'new', metric: 'acc_norm' })], {
    report_id,
    with_text: true,
  });
  const texts = await storedTexts(db);
  expect(texts.map(({ body }) => body)).toEqual(['{"input":"new"}']);
  const copy = await newDatabase();
  await copyDatabase(location, copy);
  expect(await storedTexts(await open(copy))).toEqual(texts);
  await eg.reports.delete(report_id);
  expect(await storedTexts(db)).toEqual([]);
});

test.each([
  ['beside the results', () => exampleCatalog],
  ['inline', inlineCatalog],
])(
  'samples %s have text in a store only on request, and the same text in every source',
  async (_, makeRoot) => {
    const root = makeRoot();
    const location = await newDatabase();
    await (await openCatalog(root, { db: location })).close();
    const { eg } = await startServer({ db: location });
    await eg.reports.upload(readFileSync(runFile('results', root)));
    expect(await storedBytes(location)).not.toContain(QUESTION);

    await startServer({ root, db: location, withText: true });
    await (await openCatalog(root, { db: location })).close();
    const memory = await catalogResults(loadCatalog(root), expect.unreachable);
    for (const source of [memory, storeSource(await open(location)), remoteSource(eg)]) {
      for (const metric of ['acc', 'acc_norm']) {
        const result = (await source.currentResults(MODEL)).find(
          (r) => r.task === 'world_facts' && r.metric === metric,
        );
        expect(JSON.stringify(await source.samples(result))).not.toContain(QUESTION);
        const asked = lines.slice(0, 30);
        const texts = await source.sampleTexts(result, [
          'missing',
          ...asked.map(({ doc_id }) => `${doc_id}`),
        ]);
        expect(texts.size).toBe(asked.length);
        for (const { doc_id, doc, [metric]: score } of asked) {
          const { input, output, target } = texts.get(`${doc_id}`);
          expect([input, target]).toEqual([doc.prompt, doc.choices[doc.target]]);
          expect(doc.choices).toContain(output);
          expect(output === target).toBe(score === 1);
        }
      }
    }
  },
);

test.each([false, true])('a push with withText %s sends text only if it is true', async (withText) => {
  const { eg, report } = await withReport();
  const sent = [];
  const upload = eg.samples.upload.bind(eg.samples);
  eg.samples.upload = async (content, ...rest) => {
    sent.push(await new Response(content).text());
    return upload(content, ...rest);
  };
  const [inline] = await readAllResultFiles([runFile('results', inlineCatalog())]);
  for (const file of [inline, { name: runFile('results') }]) {
    sent.length = 0;
    expect(await uploadSamples(eg, file, report, { withText })).toEqual([]);
    expect(sent.join('').includes(QUESTION)).toBe(withText);
  }
});

test('a server that rejects with_text gets the scores, and the push says why', async () => {
  const { report } = await withReport();
  const bodies = [];
  async function fetch(request) {
    if (request.url.includes('with_text'))
      return Response.json({ error: 'Unknown parameter.', code: 'invalid_request' }, { status: 400 });
    bodies.push(JSON.parse(await request.text()));
    return Response.json({ report_id: report.id, stored: 1, warnings: [] });
  }
  const old = new EvalGuard({ baseUrl: 'http://localhost/v1', apiKey: '', fetch });
  const file = { name: 'run', report: { samples: [row({ input: PROMPT, slices: { level: '1' } })] } };
  expect(await uploadSamples(old, file, report, { withText: true })).toEqual([
    expect.stringContaining('too old to store text and slices'),
  ]);
  expect(bodies).toEqual([row({})]);
});
