import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { BenchmarksApiFactory } from '../../api-models/typescript/axios/apis/benchmarks-api.js';
import { parseRetryAfter, retryDelay } from '../../src/client/retry.js';
import { Transport } from '../../src/client/transport.js';
import { ConnectionError, RateLimitError, TimeoutError } from '../../src/index.js';
import { ADAPTERS, failNow, failure, json, stub } from './stub.js';

describe.each(ADAPTERS)('over %s', (_, adapter) => {
  test.each([
    [408, 3],
    [429, 3],
    [500, 3],
    [503, 3],
    [501, 1],
    [400, 1],
    [401, 1],
    [409, 1],
  ])('a %i is tried %i times', async (status, tries) => {
    const { client, requests } = await stub((res) => failNow(res, status));
    await expect(client(adapter).tasks.get('t')).rejects.toMatchObject({ status });
    expect(requests).toHaveLength(tries);
  });

  test('a connection that breaks during the body is retried', async () => {
    const { client } = await stub((res, _, n) =>
      n === 1 ? res.write('{"id"', () => res.destroy()) : json(res, { id: 't' }),
    );
    expect(await client(adapter).tasks.get('t')).toEqual({ id: 't' });
  });

  test('the timeout stops a trickling body, and closes the connection', async () => {
    let closed = false;
    const { client } = await stub((res) => {
      const drip = setInterval(() => res.write(' '), 10);
      res.on('close', () => {
        clearInterval(drip);
        closed = true;
      });
    });
    const error = await failure(client({ ...adapter, maxRetries: 0 }).health({ timeout: 500 }));
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error.message).toMatch(/GET .*\/v1\/health timed out after 500 ms/);
    await vi.waitFor(() => expect(closed).toBe(true), 10_000);
  });

  test('an abort in flight rejects with its reason, and is not retried', async () => {
    const controller = new AbortController();
    const reason = new ConnectionError('mine');
    const { client, requests } = await stub(() => controller.abort(reason));
    await expect(client(adapter).health({ signal: controller.signal })).rejects.toBe(reason);
    expect(requests).toHaveLength(1);
  });

  test('a create reuses its idempotency key and body on retries, and the next call gets a new key', async () => {
    const { client, requests } = await stub((res, _, n) => (n % 2 ? failNow(res, 503) : json(res, {}, 201)));
    await client(adapter).reports.upload('{"a":1}');
    await client(adapter).benchmarks.create({ name: 'b' });
    const [a, b, c, d] = requests.map(({ headers, body }) => [headers['idempotency-key'], String(body)]);
    expect(a).toEqual([expect.stringMatching(/^\d+(-\d+){3}$/), '{"a":1}']);
    expect(c).toEqual([expect.stringMatching(/^\d+(-\d+){3}$/), '{"name":"b"}']);
    expect([b, d]).toEqual([a, c]);
    expect(c[0]).not.toBe(a[0]);
  });

  describe('a POST without a key', () => {
    function post(baseUrl, retry, logger) {
      const transport = new Transport({ ...adapter, baseUrl, maxRetries: 1, logger });
      const { createBenchmarkSpec } = transport.bind(BenchmarksApiFactory);
      return failure(transport.call(createBenchmarkSpec, { BenchmarkSpecInput: {} }, {}, { retry }));
    }

    test.each([
      ['unsent', 1, (res) => failNow(res, 503)],
      ['unsent', 1, (res) => res.destroy()],
      [undefined, 1, (res) => failNow(res, 503)],
      ['safe', 2, (res) => failNow(res, 503)],
    ])('in mode %s is sent %i times', async (retry, tries, handle) => {
      const { origin, requests } = await stub(handle);
      await post(origin, retry);
      expect(requests.map(({ headers }) => headers['idempotency-key'])).toEqual(Array(tries).fill(undefined));
    });

    test('is retried while the connection is refused', async () => {
      const { origin, close } = await stub();
      await close();
      const warn = vi.fn();
      await post(origin, 'unsent', { warn });
      expect(warn).toHaveBeenCalledOnce();
    });
  });
});

test("a caller's own idempotency key takes precedence", async () => {
  const { client, requests } = await stub();
  await client().reports.upload('{}', {}, { headers: { 'IDEMPOTENCY-KEY': 'mine' } });
  expect(requests[0].headers['idempotency-key']).toBe('mine');
});

test('each attempt has its own timeout', async () => {
  const { client } = await stub((res, _, n) => n > 1 && json(res, { status: 'ok' }));
  expect(await client({ timeout: 1000 }).health()).toEqual({ status: 'ok' });
});

test('a timeout of Infinity does not fire immediately', async () => {
  const { client } = await stub((res) => setTimeout(() => json(res, {}), 30));
  expect(await client({ timeout: Number.POSITIVE_INFINITY, maxRetries: 0 }).health()).toEqual({});
});

test('the client waits for the Retry-After delay', async () => {
  const { client, requests } = await stub((res, _, n) =>
    json(res, {}, n > 1 ? 200 : 429, { 'retry-after': '1' }),
  );
  await client().health();
  expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(990);
});

test.each([
  ['-1', /in (2[5-9]\d|[34]\d\d|500) ms/],
  ['Sun, 06 Nov 1994 08:49:37 GMT', /in 0 ms/],
])('Retry-After: %s leads to a retry %s', async (header, delay) => {
  const { client } = await stub((res, _, n) => json(res, {}, n > 1 ? 200 : 503, { 'retry-after': header }));
  const warn = vi.fn();
  await client({ logger: { warn } }).health();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(delay)]]);
});

test.each([
  ['7', 7000],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
  ['Sun Nov  6 08:49:37 1994', 37_000],
  ...['', '-1', '1.5', '1e3', 'soon', '2030-01-01'].map((header) => [header, undefined]),
])('Retry-After: %j is %s ms', (header, expected) => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(1994, 10, 6, 8, 49));
  const parsed = parseRetryAfter(header);
  now.mockRestore();
  expect(parsed).toBe(expected);
});

test.each([61, 2 ** 31])(
  'a Retry-After of %i s throws immediately, with retryAfterMs set',
  async (seconds) => {
    const { client, requests } = await stub((res) => json(res, {}, 429, { 'retry-after': seconds }));
    const error = await failure(client().health());
    expect(error).toBeInstanceOf(RateLimitError);
    expect(error.retryAfterMs).toBe(seconds * 1000);
    expect(requests).toHaveLength(1);
  },
);

test.each([
  [0, 500],
  [2, 2000],
  [30, 8000],
])('after %i retries the backoff is jittered below %i ms', (retries, most) => {
  const delays = Array.from({ length: 50 }, () => retryDelay(new ConnectionError('x'), 'safe', retries));
  expect(Math.min(...delays)).toBeGreaterThanOrEqual(most / 2);
  expect(Math.max(...delays)).toBeLessThanOrEqual(most);
  expect(new Set(delays).size).toBeGreaterThan(1);
});

test('an abort ends the backoff', { timeout: 20_000 }, async () => {
  const { client, requests } = await stub((res) => json(res, {}, 503, { 'retry-after': '60' }));
  const controller = new AbortController();
  const eg = client({ logger: { warn: () => setTimeout(() => controller.abort(), 10) } });
  await expect(eg.health({ signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect(requests).toHaveLength(1);
});

test('an aborted signal sends nothing, and finished calls remove their abort listeners', async () => {
  const { client, requests } = await stub((res, _, n) =>
    n === 1 ? failNow(res, 503) : json(res, { tasks: [] }),
  );
  await expect(client().health({ signal: AbortSignal.abort('no') })).rejects.toBe('no');
  expect(requests).toEqual([]);
  const { signal } = new AbortController();
  await client().health({ signal });
  await client().tasks.list({}, { signal }).toArray();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
