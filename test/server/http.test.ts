import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BadRequestError, EvalGuard } from '../../src/index';
import { createServer, StartError } from '../../src/server';
import { newDatabase, onDatabase, startServer } from '../support/server';
import { apiError, report, task } from './records';

test('a read has an ETag, and is a 304 until its body changes', async () => {
  const { eg, call } = await startServer();
  await eg.tasks.put('t', task('t'));
  const etag = (await call('GET', '/tasks')).headers.get('etag');
  const ask = (tags) => call('GET', '/tasks', { headers: { 'If-None-Match': tags } });
  for (const tags of [etag, `W/${etag}`, `"other", ${etag}`, '*'])
    expect(await ask(tags)).toMatchObject({ status: 304, text: '' });
  expect((await call('HEAD', '/tasks')).headers.get('etag')).toBe(etag);
  await eg.tasks.put('t', task('t', { name: 'Renamed' }));
  expect(await ask(etag)).toMatchObject({ status: 200, body: { tasks: [{ name: 'Renamed' }] } });
});

test('every response has a unique request id, including for unknown routes', async () => {
  const { call } = await startServer();
  const replies = [
    await call('GET', '/health'),
    await call('GET', '/nowhere'),
    await call('PATCH', '/tasks/t'),
  ];
  expect(replies.map(({ status }) => status)).toEqual([200, 404, 405]);
  expect(replies[2].headers.get('allow')).toBe('GET, PUT, DELETE');
  expect(new Set(replies.map(({ headers }) => headers.get('x-request-id')).filter(Boolean)).size).toBe(3);
});

test.each([
  ['/tasks?limit=0', 'limit must be at least 1'],
  ['/tasks?limit=101', 'limit must be at most 100'],
  ['/tasks?limit=1.5', 'limit must be a whole number'],
  ['/tasks?limit=Infinity', 'limit must be'],
  ['/tasks?offset=-1', 'offset must be at least 0'],
  ['/tasks?offset=1e30', 'offset must be at most'],
  ['/tasks?limit=1&limit=2', 'only once'],
  ['/tasks?constructor=1', 'not a known field'],
  ['/tasks/t?task_id=u', 'belongs in the path'],
  ['/tasks/a%00b', 'NUL'],
  ['/reports?task_reff=t', 'Did you mean "task_ref"'],
  ['/benchmarks?page=0', 'page must be at least 1'],
  ['/benchmarks?page=1e30', 'page must be at most'],
  ['/benchmarks?page_size=101', 'page_size must be at most 100'],
  ['/benchmarks?is_active=maybe', 'true or false'],
])('GET %s is a 400 that says what to change', async (path, text) => {
  const { call } = await startServer();
  expect(await call('GET', path)).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining(text) },
  });
});

const WRITES = [
  ['POST', '/reports'],
  ['POST', '/benchmarks'],
  ['PUT', '/tasks/t'],
];

test.each([
  ['empty', '', /empty/],
  ['truncated', '{\n"id": ', /line 2/],
  ['deep', `${'['.repeat(100_000)}${']'.repeat(100_000)}`, /64 levels/],
  ['binary', Uint8Array.of(0x89, 0xc3, 0x28, 0xff), /UTF-8/],
  ['null', 'null', /must be an object|known format/],
])('a body that is %s is a 400', async (_, body, message) => {
  const { call } = await startServer();
  for (const [method, path] of WRITES)
    expect(await call(method, path, { body })).toMatchObject({
      status: 400,
      body: { error: expect.stringMatching(message) },
    });
});

describe('the limit of 64 MiB', () => {
  const LIMIT = 64 * 2 ** 20;
  const padded = (size) =>
    Buffer.alloc(size, ' ').fill(JSON.stringify(report()), 0, JSON.stringify(report()).length);
  const tooLarge = { status: 413, body: { code: 'too_large', error: expect.stringContaining('64 MiB') } };

  test('accepts a body of exactly that size', async () => {
    const { call } = await startServer();
    expect((await call('POST', '/reports', { body: padded(LIMIT) })).status).toBe(201);
  });

  test('rejects by Content-Length, before the body is sent', async () => {
    const { url } = await startServer();
    const sent = request(`${url}/reports`, { method: 'POST', headers: { 'Content-Length': LIMIT + 1 } });
    sent.flushHeaders();
    const [response] = await once(sent, 'response');
    sent.destroy();
    expect(response.statusCode).toBe(413);
  });

  test('rejects a body without a Content-Length', async () => {
    const { call } = await startServer();
    expect(await call('POST', '/reports', { body: new Blob([padded(LIMIT + 1)]).stream() })).toMatchObject(
      tooLarge,
    );
    expect((await call('GET', '/health')).status).toBe(200);
  });

  test.each([
    ['node:http', LIMIT + 1, undefined],
    ['node:http', 2 * LIMIT, undefined],
    ['fetch', 2 * LIMIT, fetch],
  ])('reaches a caller on %s as a typed error, at %d bytes', async (_, size, fetch) => {
    const { url } = await startServer();
    const eg = new EvalGuard({ baseUrl: url, fetch, maxRetries: 0 });
    const error = await eg.reports.upload(padded(size)).catch((error) => error);
    expect(error).toMatchObject(apiError(413, 'too_large', '64 MiB'));
    expect(error).toBeInstanceOf(BadRequestError);
    expect((await eg.health()).status).toBe('ok');
  });
});

test('an internal error is logged under the request id, and hidden from the caller', async () => {
  const db = await newDatabase();
  const logged = [];
  const { call } = await startServer({ db, onError: (error, id) => logged.push([error.message, id]) });
  await onDatabase(db, ({ schema }) => schema.dropTable('results').execute());
  const reply = await call('POST', '/reports', { json: report() });
  expect(reply).toMatchObject({ status: 500, text: expect.not.stringContaining('results') });
  expect(logged).toEqual([[expect.stringContaining('results'), reply.headers.get('x-request-id')]]);
  expect((await call('GET', '/reports')).body.reports).toEqual([]);
});

test('a port that is in use is reported', async () => {
  const port = Number(new URL((await startServer()).url).port);
  const second = await createServer();
  onTestFinished(() => second.close());
  await expect(second.listen({ port })).rejects.toThrow(
    new StartError(`Port ${port} is in use. Choose another port, or use 0 to pick a free one.`),
  );
});

test('closing lets an upload in flight finish, even when `close` is called twice', async () => {
  const { url, server } = await startServer();
  const sent = request(`${url}/reports`, { method: 'POST', headers: { Expect: '100-continue' } });
  await once(sent, 'continue');
  const closed = Promise.all([server.close(), server.close()]);
  const [response] = await once(sent.end(JSON.stringify(report())), 'response');
  expect(response.resume().statusCode).toBe(201);
  await closed;
});

test('a server has only its documented members', async () => {
  const server = await createServer();
  await server.close();
  expect(Object.keys(server).sort()).toEqual(['close', 'fetch', 'listen', 'notices']);
});
