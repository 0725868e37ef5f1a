import { afterEach, expect, test, vi } from 'vitest';
import {
  AuthenticationError,
  apiKeyHeader,
  apiKeyQuery,
  bearer,
  refreshingToken,
  TimeoutError,
  UsageError,
} from '../../src/index.js';
import { json, KEY, stub } from './stub.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const tokens = (requests) => requests.map(({ headers }) => headers.authorization?.replace('Bearer ', ''));
const accepting = (token) =>
  stub((res, { headers }) => json(res, {}, headers.authorization === `Bearer ${token}` ? 200 : 401));

function numberedTokenLoader(expiresIn) {
  const load = vi.fn(async () => ({ token: `t${load.mock.calls.length}`, expiresIn }));
  return load;
}

test('each auth helper sends the key only in its own header or query parameter', async () => {
  const { client, requests } = await stub();
  for (const helper of [bearer, apiKeyHeader, apiKeyQuery]) {
    await client({ auth: helper(`${KEY}\r\n`) }).policies.get('p', { tasks: ['a'] });
  }
  expect(requests.map(({ headers, query }) => [headers.authorization, headers['x-api-key'], query])).toEqual([
    [`Bearer ${KEY}`, undefined, { tasks: 'a' }],
    [undefined, KEY, { tasks: 'a' }],
    [undefined, undefined, { tasks: 'a', api_key: KEY }],
  ]);
});

test.each(['', ' ', 'a\nb', 'k€y', undefined])('the key %j is rejected', (key) => {
  expect(() => bearer(key)).toThrow(UsageError);
});

test('credential precedence is header, then auth, then apiKey, then the environment', async () => {
  vi.stubEnv('EVALGUARD_API_KEY', 'env');
  const { client, requests } = await stub();
  await client().health();
  await client({ apiKey: '' }).health();
  await client({ apiKey: 'key' }).health();
  await client({ apiKey: 'key', auth: bearer('auth') }).health();
  await client({ apiKey: 'key', headers: { Authorization: 'Bearer header' } }).health();
  expect(tokens(requests)).toEqual(['env', undefined, 'key', 'auth', 'header']);
});

test('concurrent 401s share one refresh, including those that arrive late', async () => {
  const held = [];
  const { client } = await stub((res, { headers }, n) => {
    if (headers.authorization === 'Bearer t2') {
      json(res, {});
      for (const late of held.splice(0)) json(late, {}, 401);
    } else if (n < 4) held.push(res);
    else json(res, {}, 401);
  });
  const load = numberedTokenLoader();
  const eg = client({ auth: refreshingToken(load), maxRetries: 0 });
  await Promise.all(Array.from({ length: 8 }, () => eg.health()));
  expect(load).toHaveBeenCalledTimes(2);
});

test('a request is retried only once after a 401', async () => {
  const { client, requests } = await accepting('none');
  await expect(client({ auth: refreshingToken(numberedTokenLoader()) }).health()).rejects.toThrow(
    AuthenticationError,
  );
  expect(tokens(requests)).toEqual(['t1', 't2']);
});

test.each([
  [3600, 3569, 3571],
  [10, 4, 6],
])('a token valid for %i s is reused at %i s and replaced at %i s', async (expiresIn, early, late) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { client, requests } = await stub();
  const eg = client({ auth: refreshingToken(numberedTokenLoader(expiresIn)) });
  for (const seconds of [0, early, late]) {
    vi.setSystemTime(1e12 + seconds * 1000);
    await eg.health();
  }
  expect(tokens(requests)).toEqual(['t1', 't1', 't2']);
});

test('a failed token load throws and is not cached', async () => {
  const { client } = await accepting('good');
  const load = vi.fn().mockRejectedValueOnce(new Error('No login')).mockResolvedValue('good');
  const eg = client({ auth: refreshingToken(load) });
  await expect(eg.health()).rejects.toThrow('No login');
  expect(await eg.health()).toEqual({});
});

test('aborting one call does not cancel the token load for other calls', async () => {
  const { client, requests } = await accepting('good');
  let finish;
  const load = vi.fn(
    () =>
      new Promise((resolve) => {
        finish = resolve;
      }),
  );
  const eg = client({ auth: refreshingToken(load) });
  const controller = new AbortController();
  const [aborted, patient] = [eg.health({ signal: controller.signal }), eg.health()];
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  finish('good');
  await patient;
  expect(load).toHaveBeenCalledOnce();
  expect(requests).toHaveLength(1);
});

test('a token load that hangs times out, and restarts after a minute', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { client } = await accepting('good');
  const load = vi
    .fn()
    .mockReturnValueOnce(new Promise(() => {}))
    .mockResolvedValue('good');
  const eg = client({ auth: refreshingToken(load), maxRetries: 0 });
  await expect(eg.health({ timeout: 20 })).rejects.toThrow(TimeoutError);
  vi.setSystemTime(Date.now() + 60_000);
  expect(await eg.health()).toEqual({});
});
