import { expect, onTestFinished, test, vi } from 'vitest';
import { unauthorized } from '../../src/server/auth/errors';
import { FailureThrottle, MAX_TRACKED } from '../../src/server/auth/throttle';
import { startServer } from '../support/server';

const SECRET = 'short-secret';
const WRONG = `eg_live_${'x'.repeat(32)}`;
const bearer = (token, headers = {}) => ({ headers: { authorization: `Bearer ${token}`, ...headers } });

async function start(auth = { failureLimitPerMinute: 1 }, options = {}) {
  const server = await startServer({
    auth: { secrets: [{ id: 'root', secret: SECRET }], ...auth },
    ...options,
  });
  const status = async (init) => (await server.call('GET', '/tasks', init)).status;
  return { ...server, status, keys: server.client({ apiKey: SECRET }).keys };
}

test('after 20 wrong credentials, wrong ones get a 429 for the rest of the minute, and valid ones work', async () => {
  vi.setSystemTime(Date.now());
  onTestFinished(() => vi.useRealTimers());
  const { call, status, keys } = await start({});
  for (let attempt = 0; attempt < 20; attempt += 1) expect(await status(bearer(WRONG))).toBe(401);
  vi.setSystemTime(Date.now() + 15_000);
  const throttled = await call('GET', '/tasks', bearer(WRONG));
  expect(throttled).toMatchObject({ status: 429, body: { code: 'rate_limited' } });
  expect(throttled.headers.get('retry-after')).toBe('45');

  const { api_key } = await keys.create({ name: 'valid' });
  expect([await status(bearer(api_key)), await status(bearer(WRONG))]).toEqual([200, 429]);
  vi.setSystemTime(Date.now() + 45_000);
  expect(await status(bearer(WRONG))).toBe(401);
});

test('a missing credential and a revoked key do not count, and are never throttled', async () => {
  const { status, keys, url } = await start();
  const { api_key, key_info } = await keys.create({ name: 'old' });
  await keys.revoke(key_info.key_id);
  const page = async (headers) => (await fetch(new URL('/', url), { headers })).status;
  for (const expected of [401, 429]) {
    expect([await page(), await status(), await status(bearer(api_key))]).toEqual([401, 401, 401]);
    expect(await page({ authorization: `Basic ${btoa(`:${WRONG}`)}` })).toBe(expected);
  }
  expect([await page(), await status(), await status(bearer(api_key))]).toEqual([401, 401, 401]);
});

test.each([
  [1, '192.0.2.1', '192.0.2.2', 401],
  [1, '192.0.2.1', '::ffff:c000:201', 429],
  [1, '192.0.2.1', '198.51.100.7, 192.0.2.1', 429],
  [1, '2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', 429],
  [1, '2001:db8:0:1::1', '2001:db8:0:2::1', 401],
  [1, 'unknown', 'malformed', 429],
  [0, '192.0.2.1', '192.0.2.2', 429],
])(
  'with %i proxies, after a failure from %s, one from %s is a %i',
  async (trustedProxies, first, second, expected) => {
    const { status } = await start(undefined, { trustedProxies });
    expect(await status(bearer(WRONG, { 'x-forwarded-for': first }))).toBe(401);
    expect(await status(bearer(WRONG, { 'x-forwarded-for': second }))).toBe(expected);
  },
);

function createThrottle() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const throttle = new FailureThrottle(1);
  const checked = [];
  const wrong = unauthorized('Wrong.');
  const send = (credential, address = '192.0.2.1') =>
    throttle
      .check(address, credential, async () => {
        checked.push(credential);
        if (!credential.startsWith('valid')) throw wrong;
        return { scopes: [] };
      })
      .then(
        () => 200,
        (error) => error.status,
      );
  return { send, checked };
}

test('a flood of short guesses is checked four times a second, while long and proven credentials skip the line', async () => {
  const { send, checked } = createThrottle();
  await Promise.all([send('valid here'), send('valid elsewhere', '192.0.2.2'), send('guess')]);
  checked.length = 0;
  const flood = Array.from({ length: 100 }, (_, index) => send(`guess ${index}`));
  await vi.advanceTimersByTimeAsync(999);
  expect(checked).toHaveLength(4);
  flood.push(...Array.from({ length: 100 }, (_, index) => send(`later guess ${index}`)));
  expect([await send('valid here'), await send('valid'.padEnd(32, '.'))]).toEqual([200, 200]);
  // If this one passed, a guesser could tell a right guess from a wrong one without waiting.
  expect(await send('valid elsewhere')).toBe(429);
  await vi.runAllTimersAsync();
  expect(new Set(await Promise.all(flood))).toEqual(new Set([429]));
  expect(checked.length).toBeLessThan(20);
  const patient = send('valid elsewhere');
  await vi.runAllTimersAsync();
  expect(await patient).toBe(200);
});

test('memory is bounded: the address that failed longest ago is forgotten', async () => {
  const { send } = createThrottle();
  const address = (index) => `2001:db8:${index.toString(16)}::1`;
  for (let index = 0; index <= MAX_TRACKED; index += 1) await send(WRONG, address(index));
  expect([await send(WRONG, address(1)), await send(WRONG, address(0))]).toEqual([429, 401]);
});
