import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { expect, inject, onTestFinished, test } from 'vitest';
import { openCatalog } from '../../src/local';
import { writer } from '../../src/store/db/sqlite-locks';
import { newDatabase, onDatabase, startServer } from '../support/server';
import { apiError, ids, policy, report, score } from './records';

/** The worker threads that start during this test. */
function watchThreads() {
  const threads = [];
  const add = (thread) => threads.push(thread);
  process.on('worker', add);
  onTestFinished(() => void process.off('worker', add));
  return threads;
}

const PADDING = ' '.repeat(300_000);
const padded = (value) => JSON.stringify(value) + PADDING;

/** Sends a request without decompressing its reply. */
async function raw(url, headers = {}) {
  const [response] = await once(request(url, { headers }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, bytes: await buffer(response) };
}

test('large requests get the same answers and errors from a worker, which ends with the server', async () => {
  const threads = watchThreads();
  const { eg, call, url, server } = await startServer({ workerMemoryMb: 256 });
  const local = await openCatalog();
  onTestFinished(() => local.close());
  // Only the last of 5,100 results fails, so a gate that read some of them would pass.
  const results = Array.from({ length: 5100 }, (_, index) =>
    score(index === 5099 ? 0.1 : 0.9, { task: `task_${String(index).padStart(4, '0')}` }),
  );
  const large = report({ results, created_at: '2025-01-01T00:00:00Z' });
  const stored = await local.reports.upload(large);
  const comparison = { baseline: stored.id, candidate: 'acme/chat' };
  const expected = await local.comparisons.get(comparison);
  await eg.reports.upload(report({ model_name: 'small' }));
  await eg.modelCards.get('acme/small');
  const broken = await call('POST', '/reports', { body: '{"a": ]' });
  expect(threads).toHaveLength(0);

  expect(await eg.reports.upload(gzipSync(padded(large)))).toEqual(stored);
  expect(threads).toHaveLength(1);
  expect(await eg.comparisons.get(comparison)).toEqual(expected);
  expect(expected.rows).toHaveLength(5100);
  const page = await fetch(new URL(`/reports/${stored.id}`, url));
  expect([page.status, page.headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
  expect(await page.text()).toContain('task_0000');

  const { status, body } = await call('POST', '/reports', { body: `{"a": ]${PADDING}}` });
  expect([status, body.code, body.details.column]).toEqual([
    400,
    'unreadable_body',
    broken.body.details.column,
  ]);
  await expect(
    eg.reports.upload(padded(report({ results: [score(1, { task: 'a\0' })] }))),
  ).rejects.toMatchObject({
    status: 400,
  });
  await expect(eg.comparisons.get({ ...comparison, candidate: 'acme/absent' })).rejects.toMatchObject(
    apiError(404, 'not_found', 'acme/absent'),
  );
  await expect(eg.reports.upload(gzipSync(`[${'{},'.repeat(2e6)}{}]`))).rejects.toMatchObject(
    apiError(413, 'too_large', 'too many values'),
  );
  // A write that turns out to be heavy is rolled back, and done once on the worker.
  await eg.reports.delete(stored.id);
  expect(await ids(eg.reports.list())).toHaveLength(1);

  await server.close();
  expect(threads.map(({ threadId }) => threadId)).toEqual([-1]);
});

test('a large body past the queue limit is refused at once, while small requests go on', async () => {
  const { eg, url } = await startServer({ maxQueuedRequests: 1 });
  const uploads = [1, 2, 3].map(() => {
    const upload = request(`${url}/reports`, { method: 'POST', headers: { 'content-length': 60e6 } });
    upload.on('error', () => {}).write('{');
    return upload;
  });
  const [refused] = await Promise.race(uploads.map((upload) => once(upload, 'response')));
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([503, '5']);
  expect(JSON.parse(String(await buffer(refused)))).toMatchObject({ code: 'unavailable' });
  expect(await eg.reports.upload(report())).toMatchObject({ model_name: 'chat' });
  for (const upload of uploads) upload.destroy();
});

test('a worker that runs out of memory fails only its own request', async () => {
  const errors = [];
  const { eg } = await startServer({ workerMemoryMb: 6, onError: (error) => errors.push(error.code) });
  await expect(eg.reports.upload(padded(report()))).rejects.toMatchObject(apiError(500, 'internal_error'));
  expect(errors).toEqual(['ERR_WORKER_OUT_OF_MEMORY']);
  expect(await eg.reports.upload(report())).toMatchObject({ model_name: 'chat' });
});

async function isWriting(location) {
  if (!inject('postgresUrl')) return Atomics.load(writer.thread, 0) !== 0;
  const locks = sql`select 1 from pg_locks join pg_database on database = pg_database.oid
    where locktype = 'advisory' and datname = current_database()`;
  return (await onDatabase(location, (db) => locks.execute(db))).rows.length > 0;
}

test.each(inject('postgresUrl') ? ['on disk'] : ['on disk', 'in memory'])(
  'a worker that dies in a transaction leaves nothing behind in a database %s',
  async (place) => {
    const threads = watchThreads();
    const db = place === 'on disk' ? await newDatabase() : undefined;
    const { eg } = await startServer({ db, onError() {} });
    const results = Array.from({ length: 20_000 }, (_, index) => score(0.5, { task: `task_${index}` }));
    const upload = eg.reports.upload(report({ results })).catch((error) => error);
    await expect.poll(() => isWriting(db), { timeout: 50_000, interval: 10 }).toBe(true);
    await threads[0].terminate();
    expect(await upload).toMatchObject(apiError(500, 'internal_error'));
    const { id } = await eg.reports.upload(report());
    expect(await ids(eg.reports.list())).toEqual([id]);
  },
);

test('a large reply is compressed for a caller that accepts it, and its ETag still works', async () => {
  const { eg, url } = await startServer({ corsOrigins: ['https://app.example'] });
  const results = Array.from({ length: 500 }, (_, index) => score(0.5, { task: `task_${index}` }));
  const path = `${url}/reports/${(await eg.reports.upload(report({ results }))).id}`;
  const gzip = { 'accept-encoding': 'br, gzip;q=0.5' };
  const [plain, compressed] = [await raw(path), await raw(path, gzip)];
  expect(compressed.headers['content-encoding']).toBe('gzip');
  expect(gunzipSync(compressed.bytes)).toEqual(plain.bytes);
  const { etag } = compressed.headers;
  expect(etag).not.toBe(plain.headers.etag);
  const fresh = await raw(path, { ...gzip, 'if-none-match': etag });
  expect(fresh).toMatchObject({ status: 304, headers: { etag } });
  for (const { headers } of [plain, compressed, fresh])
    expect(headers.vary.split(', ').sort()).toEqual(['Accept-Encoding', 'Origin']);
  expect((await raw(path, { 'accept-encoding': 'gzip;q=0, *' })).bytes).toEqual(plain.bytes);
  expect((await raw(`${url}/health`, gzip)).headers).not.toHaveProperty('content-encoding');
});

test('If-Match accepts the ETag of a compressed reply, until the record changes', async () => {
  const { call } = await startServer();
  const version = (word) => policy('long', { description: `${word} `.repeat(5000) });
  await call('PUT', '/policies/long', { json: version('first') });
  const { headers } = await call('GET', '/policies/long');
  expect(headers.get('content-encoding')).toBe('gzip');
  const put = (word) =>
    call('PUT', '/policies/long', { json: version(word), headers: { 'If-Match': headers.get('etag') } });
  expect([(await put('second')).status, (await put('third')).status]).toEqual([200, 412]);
});
