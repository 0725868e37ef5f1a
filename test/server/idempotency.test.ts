import { expect, onTestFinished, test, vi } from 'vitest';
import { newDatabase, startServer } from '../support/server';
import { report, spec } from './records';

const keyed = (json, key = 'key-1') => ({ json, headers: { 'Idempotency-Key': key } });
const reused = { status: 409, body: { code: 'idempotency_key_reused' } };

test.each([
  ['/reports', report(), report({ model_name: 'other' })],
  ['/benchmarks', spec(), spec({ name: 'Other' })],
])('POST %s runs once per key, under concurrency and after a restart', async (path, body, other) => {
  const db = await newDatabase();
  const first = await startServer({ db });
  const replies = await Promise.all(Array.from({ length: 8 }, () => first.call('POST', path, keyed(body))));
  await first.server.close();

  const { call } = await startServer({ db });
  replies.push(await call('POST', path, keyed(body)));
  for (const reply of replies) expect(reply).toMatchObject({ status: 201, text: replies[0].text });
  expect(await call('POST', path, keyed(other))).toMatchObject(reused);
  const list = (await call('GET', path)).body;
  expect(list.items ?? list.reports).toHaveLength(1);
  expect((await call('POST', path, keyed(other, 'key-2'))).status).toBe(201);
});

test('the parameters are part of the request, in any order', async () => {
  const { call } = await startServer();
  await call('POST', '/reports?model=a/b&report_type=evalguard', keyed(report()));
  expect((await call('POST', '/reports?report_type=evalguard&model=a/b', keyed(report()))).status).toBe(201);
  expect(await call('POST', '/reports?model=a/c&report_type=evalguard', keyed(report()))).toMatchObject(
    reused,
  );
});

test('a key lasts for 24 hours', async () => {
  const { call } = await startServer();
  const start = Date.UTC(2025, 0, 1);
  onTestFinished(() => vi.useRealTimers());
  const createAfter = async (ms) => {
    vi.setSystemTime(start + ms);
    return (await call('POST', '/benchmarks', keyed(spec()))).body.id;
  };
  const first = await createAfter(0);
  expect(await createAfter(86_399_000)).toBe(first);
  expect(await createAfter(86_401_000)).not.toBe(first);
});

test('the same report sent concurrently without a key is created once', async () => {
  const { call } = await startServer();
  const replies = await Promise.all(
    Array.from({ length: 4 }, () => call('POST', '/reports', { json: report() })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
});
