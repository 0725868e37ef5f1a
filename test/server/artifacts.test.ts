import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { findExceededLimit } from '../../src/core/artifacts';
import { addArtifacts } from '../../src/local/artifacts';
import { copyDatabase } from '../../src/store/db/copy';
import { corpus, describeCorpus, tempFolder } from '../support/paths';
import { newDatabase, onDatabase, startServer } from '../support/server';
import { PNG } from '../support/traces';
import { apiError, report } from './records';

const MIB = 2 ** 20;
const KEY = `sk-${'a1B2'.repeat(8)}`;
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());

async function startWithTrial(options = {}) {
  const server = await startServer(options);
  await server.eg.reports.upload(report({ trials: [{ task_name: 'a' }] }));
  const [{ id, report_id }] = (await server.eg.trials.list()).items;
  return { ...server, id, report_id };
}

async function pushJob(folder) {
  const { eg } = await startServer();
  const [{ report: parsed }] = await readAllResultFiles([folder]);
  const stored = await eg.reports.upload(parsed.source);
  const outcome = await addArtifacts(eg, parsed, stored);
  const [{ id }] = (await eg.trials.list()).items;
  return { ...outcome, report: stored, files: await eg.trials.listArtifacts(id).toArray() };
}

test('files keep their bytes, are typed by them, are copied, and are deleted with their report', async () => {
  const [db, copy] = [await newDatabase(), await newDatabase()];
  const { eg, id, report_id } = await startWithTrial({ db });
  const files = [
    ['a/empty', Buffer.alloc(0), 'text/plain'],
    ['bytes.txt', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'application/octet-stream'],
    ['image.html', PNG, 'image/png'],
    ['latin.txt', Buffer.from('café au lait\r\n', 'latin1'), 'text/plain'],
    ['svg.png', Buffer.from('<svg onload="alert(1)"/>'), 'text/plain'],
  ] as const;
  await eg.trials.uploadArtifact(id, 'bytes.txt', 'replaced');
  for (const [path, bytes] of files) await eg.trials.uploadArtifact(id, path, bytes);
  await copyDatabase(db, copy);
  const { trials } = (await startServer({ db: copy })).client({ fetch: undefined });
  expect(await trials.listArtifacts(id, { limit: 2 }).toArray()).toMatchObject(
    files.map(([path, { length }, media_type]) => ({ path, size: length, media_type })),
  );
  for (const [path, bytes] of files)
    expect(await bytesOf(await trials.downloadArtifact(id, path))).toEqual(bytes);
  await expect(trials.downloadArtifact(id, 'other')).rejects.toMatchObject(apiError(404, 'not_found'));
  await eg.reports.delete(report_id);
  expect(await onDatabase(db, (store) => store.selectFrom('artifacts').selectAll().execute())).toEqual([]);
});

test('secrets in text are masked, and a binary file with one is refused', async () => {
  const { eg, id } = await startWithTrial();
  const pem = (body) => `-----BEGIN RSA PRIVATE KEY-----\n${body}\n-----END RSA PRIVATE KEY-----`;
  const text = `${KEY}\nDB_PASSWORD=hunter2\n${pem('MIIabc')}`;
  const masked = `***\nDB_PASSWORD=***\n${pem('***')}`;
  for (const bytes of [text, Buffer.from(`\uFEFF${text}`, 'utf16le'), Buffer.from(text, 'utf16le')]) {
    expect((await eg.trials.uploadArtifact(id, 'log', bytes)).preview).toBe(masked);
    expect(await (await eg.trials.downloadArtifact(id, 'log')).text()).toBe(masked);
  }
  for (const secret of [KEY, 'DB_PASSWORD=hunter2'])
    await expect(eg.trials.uploadArtifact(id, 'core', `\0\0\0\0${secret}`)).rejects.toMatchObject(
      apiError(400, 'invalid_request'),
    );
});

test('the server refuses unsafe paths and files past its limits', async () => {
  const { eg, id } = await startWithTrial();
  for (const path of ['../a', '/a', 'C:a', 'a\\b', 'a//b', 'a\nb'])
    await expect(eg.trials.uploadArtifact(id, path, 'a')).rejects.toMatchObject(
      apiError(400, 'invalid_request'),
    );
  await expect(eg.trials.uploadArtifact(id, 'large', Buffer.alloc(10 * MIB + 1))).rejects.toMatchObject(
    apiError(413, 'too_large'),
  );
  for (let file = 0; file < 200; file += 1) await eg.trials.uploadArtifact(id, `${file}`, 'a');
  await expect(eg.trials.uploadArtifact(id, 'more', 'a')).rejects.toThrow('200 files');
  expect((await eg.trials.uploadArtifact(id, '0', 'ab')).size).toBe(2);
  expect(findExceededLimit(10 * MIB, [40 * MIB])).toBeUndefined();
  expect(findExceededLimit(1, [50 * MIB])).toContain('50 MiB');
});

test('only a raster image is served inline, and a download cannot be executed', async () => {
  const { eg, id, url } = await startWithTrial();
  const path = 'a/x";<é>.html';
  await eg.trials.uploadArtifact(id, path, '<script>alert(1)</script>');
  await eg.trials.uploadArtifact(id, 'image', PNG);
  const headersOf = async (root, query) =>
    Object.fromEntries(
      (await fetch(new URL(`${root}/trials/${id}/artifact?${new URLSearchParams(query)}`, url))).headers,
    );
  const inert = {
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringMatching(/^sandbox;/),
  };
  for (const headers of [
    await headersOf('/v1', { path }),
    await headersOf('', { path }),
    await headersOf('', { path, preview: 1 }),
  ])
    expect(headers).toMatchObject({
      ...inert,
      'content-type': 'application/octet-stream',
      'content-disposition': 'attachment; filename="x_.html"',
    });
  expect(await headersOf('', { path: 'image', preview: 1 })).toMatchObject({
    ...inert,
    'content-type': 'image/png',
  });
});

test('a push follows no link or manifest path out of the job, and names all that it skips', async () => {
  const entry = (destination, status = 'ok') => ({ destination, type: 'file', status });
  const root = tempFolder({
    'outside/private.txt': 'private',
    'job/renamed/result.json': {
      trial_name: '../outside',
      task_name: 'a',
      agent_info: { name: 'bot', model_info: { name: 'acme/m' } },
    },
    'job/renamed/artifacts/manifest.json': [
      entry('artifacts/deep/log.txt'),
      entry('../../outside/private.txt'),
      entry('/outside/private.txt'),
      entry('result.json'),
      entry('artifacts/lost', 'failed'),
    ],
    'job/renamed/artifacts/deep/log.txt': `key ${KEY}`,
    'job/renamed/artifacts/.env': 'A=1',
    'job/renamed/artifacts/large': 'a',
    'job/renamed/steps/one/artifacts/out.txt': 'one',
    'job/renamed/steps/one/agent/notes.txt': 'not an artifact',
    'job/renamed/steps/two/notes.txt': 'not an artifact',
  });
  const inTrial = (path) => join(root, 'job/renamed', path);
  symlinkSync(join(root, 'outside/private.txt'), inTrial('artifacts/deep/link'));
  for (const path of ['artifacts/folder', 'steps/three', 'steps/two/artifacts'])
    symlinkSync(join(root, 'outside'), inTrial(path));
  execFileSync('mkfifo', [inTrial('artifacts/pipe')]);
  truncateSync(inTrial('artifacts/large'), 10 * MIB + 1);

  const { files, warnings, report } = await pushJob(join(root, 'job'));
  expect(files.map(({ path, preview }) => [path, preview])).toEqual([
    ['artifacts/deep/log.txt', 'key ***'],
    ['steps/one/artifacts/out.txt', 'one'],
  ]);
  expect(
    warnings.map((warning) => warning.replace(`${root}/job/renamed: Skipped the artifact `, '')),
  ).toEqual([
    '"artifacts/.env". It is hidden.',
    '"artifacts/deep/link". It is a symbolic link.',
    '"artifacts/folder". It is a symbolic link.',
    '"artifacts/large". It exceeds the limit of 10 MiB for a file.',
    '"artifacts/pipe". It is not a regular file.',
    '"steps/three". It is a symbolic link.',
    '"steps/two/artifacts". It is a symbolic link.',
    `"../../outside/private.txt". The manifest points outside the trial's folder.`,
    `"/outside/private.txt". The manifest points outside the trial's folder.`,
    '"result.json". It is in the manifest, but not in the artifacts folder.',
    '"artifacts/lost". Harbor failed to collect it.',
  ]);
  expect(JSON.stringify(report)).not.toContain(root);
});

describeCorpus('a job that Harbor wrote', () => {
  test('its artifact is stored', async () => {
    expect(await pushJob(join(corpus, 'agents/harbor-jobs/mini-swe-agent'))).toMatchObject({
      warnings: [],
      files: [{ path: 'artifacts/hello.txt', preview: expect.stringContaining('Hello, world!') }],
    });
  });
});
