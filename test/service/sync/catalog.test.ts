import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CatalogError, StartError } from '../../../src/server';
import {
  apiError,
  guardrail,
  ids,
  metric,
  model,
  policy,
  report,
  score,
  spec,
  task,
} from '../../server/records';
import { tempFolder, writeFiles } from '../../support/paths';
import { serveFolder } from '../../support/server';

const RESOURCES = ['models', 'metrics', 'tasks', 'guardrails', 'policies', 'benchmarks', 'reports'];
const REPORT_FILE = 'reports/acme/chat/evalguard/run.json';
const FILES = {
  'config/models/acme/chat.json': model('acme/chat', { aliases: ['tiny'] }),
  'config/metrics/acc.json': metric('acc'),
  'config/tasks/quiz.json': task('quiz', { metrics: ['acc'] }),
  'config/guardrails/g.json': guardrail('g', [{ task: 'quiz', metrics: ['acc'] }]),
  'config/policies/p.json': policy('p', { guardrails: { include: ['g'] } }),
  'config/benchmarks/release.json': spec({ id: 'release' }),
  [REPORT_FILE]: report({ model_name: 'named-in-the-file' }),
};

const listAllRecords = (eg) => Promise.all(RESOURCES.map((resource) => eg[resource].list().toArray()));

test("the folder's records cannot be changed through the API", async () => {
  const { eg } = await serveFolder(FILES);
  const before = await listAllRecords(eg);
  const owned = apiError(409, 'owned_by_catalog', 'Change its file');
  for (const [index, resource] of RESOURCES.entries()) {
    expect(before[index]).toHaveLength(1);
    const [record] = before[index];
    const api = eg[resource];
    await expect((api.delete ?? api.archive).call(api, record.id)).rejects.toMatchObject(owned);
    if (resource !== 'reports')
      await expect((api.put ?? api.update).call(api, record.id, record)).rejects.toMatchObject(owned);
  }
  expect(await listAllRecords(eg)).toEqual(before);
});

test('a restart changes only what the files changed', async () => {
  const { eg, root, restart } = await serveFolder(FILES);
  await eg.reports.upload(report({ model_name: 'other' }));
  const before = await listAllRecords(eg);
  const same = await restart({ prune: true });
  expect([same.notices, await listAllRecords(same.eg)]).toEqual([[], before]);

  writeFiles(root, { 'config/models/acme/chat.json': model('acme/chat', { aliases: ['small'] }) });
  const changed = await restart();
  expect((await changed.eg.models.get('small')).id).toBe('acme/chat');
  await expect(changed.eg.models.get('tiny')).rejects.toMatchObject({ status: 404 });
});

test('starting from the wrong folder reports missing files and keeps their records, unless pruning', async () => {
  const { eg, restart } = await serveFolder(FILES);
  const before = await listAllRecords(eg);
  const wrong = await restart({ root: tempFolder() });
  expect(await listAllRecords(wrong.eg)).toEqual(before);
  expect(wrong.notices).toHaveLength(7);
  for (const { id } of before.flat())
    expect(wrong.notices).toContainEqual(expect.stringMatching(`"${id}" is missing.*--prune`));

  const pruned = await restart({ root: tempFolder(), prune: true });
  expect(pruned.notices).toHaveLength(7);
  expect((await listAllRecords(pruned.eg)).flat()).toEqual([]);
});

test('pruning keeps records created through the API, and their dependencies', async () => {
  const { eg, restart } = await serveFolder(FILES);
  const { id } = await eg.reports.upload(FILES[REPORT_FILE], { model: 'acme/chat' });
  await eg.policies.put('mine', policy('mine', { guardrails: { include: ['g'] } }));
  const pruned = await restart({ root: tempFolder(), prune: true });
  expect((await listAllRecords(pruned.eg)).map((records) => records.map(({ id }) => id))).toEqual([
    ['acme/chat'],
    ['acc'],
    ['quiz'],
    ['g'],
    ['mine'],
    [],
    [id],
  ]);
  expect(pruned.notices).toContainEqual(expect.stringContaining('the policy "mine" uses it'));
  await pruned.eg.reports.delete(id);
  expect(await ids(pruned.eg.models.list())).toEqual([]);
});

test('a file overrides a record created through the API, which is editable again once the file is deleted', async () => {
  const { eg, root, restart } = await serveFolder({});
  await eg.tasks.put('t', task('t'));
  writeFiles(root, { 'config/tasks/t.json': task('t', { name: 'From the file' }) });
  const taken = await restart();
  expect(taken.notices).toEqual([expect.stringContaining('replaces')]);
  expect((await taken.eg.tasks.get('t')).name).toBe('From the file');
  rmSync(join(root, 'config'), { recursive: true });
  const returned = await restart({ prune: true });
  await expect(returned.eg.tasks.delete('t')).resolves.toBeUndefined();
});

test('a model file whose id differs only in case matches the stored reports', async () => {
  const { eg, root, restart } = await serveFolder({});
  await eg.reports.upload(report());
  writeFiles(root, { 'config/models/ACME/Chat.json': model('ACME/Chat', { aliases: ['tiny'] }) });
  const joined = await restart({ prune: true });
  expect(joined.notices).toEqual([]);
  expect((await joined.eg.modelCards.get('tiny')).tasks.quiz.metrics).toMatchObject([{ value: 0.8 }]);
});

const specFile = (id, dataset_reference) => ({
  [`config/benchmarks/${id}.json`]: spec({ id, model_id: 'chat', dataset_reference }),
});

test('spec files may swap their data sets, and be renamed', async () => {
  const { root, restart } = await serveFolder({ ...specFile('a', 'one'), ...specFile('b', 'two') });
  writeFiles(root, { ...specFile('a', 'two'), ...specFile('b', 'one') });
  expect((await (await restart()).eg.benchmarks.get('a')).dataset_reference).toBe('two');
  const renamed = await restart({ root: tempFolder(specFile('c', 'one')) });
  expect(await ids(renamed.eg.benchmarks.list())).toEqual(['c', 'b', 'a']);
});

test.each([
  [CatalogError, { 'config/tasks/bad.json': { id: 'bad' } }, /bad\.json/],
  [StartError, specFile('clash', 'one'), /spec "clash".*same model_id/],
  [
    StartError,
    { 'reports/acme/new/evalguard/r.json': report({ results: [score(1, { task: 'a\0' })] }) },
    /acme\/new.*NUL/,
  ],
])('a folder that cannot be loaded leaves the database unchanged (%#)', async (kind, files, message) => {
  const { eg, restart } = await serveFolder({});
  await eg.benchmarks.create(spec({ model_id: 'chat', dataset_reference: 'one' }));
  const before = await listAllRecords(eg);
  const error = await restart({ root: tempFolder({ ...FILES, ...files }) }).catch((error) => error);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
  expect(await listAllRecords((await restart()).eg)).toEqual(before);
});

test('startup reports each stored definition and spec that it changes', async () => {
  const { root, restart } = await serveFolder(FILES);
  expect((await restart()).notices).toEqual([]);
  writeFiles(root, {
    'config/metrics/acc.json': Object.fromEntries(Object.entries(metric('acc')).reverse()),
    'config/policies/p.json': policy('p'),
    'config/benchmarks/release.json': spec({ id: 'release', name: 'Another' }),
  });
  expect((await restart()).notices).toEqual([
    expect.stringContaining('benchmark spec "release" in the catalog folder differs'),
    expect.stringContaining('policy "p" in the catalog folder differs'),
  ]);
  expect((await restart()).notices).toEqual([]);
});
