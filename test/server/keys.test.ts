import { createHash } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { authenticateKey } from '../../src/server/auth/keys';
import { hasKeys } from '../../src/store/auth/keys';
import { newDatabase, onDatabase, startServer, storedBytes } from '../support/server';

const secret = 'a-root-secret-that-is-long-enough-for-tests';
const bearer = (key) => ({ Authorization: `Bearer ${key}` });

async function start(options = {}) {
  const started = await startServer({ auth: { secrets: [{ id: 'root', secret }] }, ...options });
  const { call } = started;
  const admin = (method, path, json) => call(method, path, { json, headers: bearer(secret) });
  return {
    ...started,
    admin,
    make: async (settings) => (await admin('POST', '/keys', { name: 'ci', ...settings })).body,
    use: (key) => call('GET', '/reports', { headers: bearer(key) }),
    validate: (json, headers) => call('POST', '/keys/validate', { json, headers }),
  };
}

function setClock(time) {
  vi.setSystemTime(time);
  onTestFinished(() => vi.useRealTimers());
}

test('a key has defaults, is shown once and is stored only as a hash', async () => {
  const db = await newDatabase();
  expect(await onDatabase(db, hasKeys)).toBe(false);
  const { call, admin, use } = await start({ db });
  const headers = { ...bearer(secret), 'Idempotency-Key': 'once' };
  const { api_key, key_info } = (await call('POST', '/keys', { json: { name: 'ci' }, headers })).body;
  expect(api_key).toMatch(/^eg_live_[A-Za-z0-9]{32}$/);
  expect(key_info).toMatchObject({
    key_prefix: `${api_key.slice(0, 11)}***`,
    user_id: 'root',
    service_id: 'evalguard',
    scopes: ['read'],
    rate_limit_per_hour: 1000,
    expires_at: null,
    last_used_at: null,
  });
  const path = `/keys/${key_info.key_id}`;
  expect((await use(api_key)).status).toBe(200);
  expect((await admin('GET', path)).body).toEqual({ ...key_info, last_used_at: expect.any(String) });
  const bySecret = await admin('GET', `/keys/${api_key}`);
  expect(bySecret.status).toBe(404);

  const rotated = (await call('POST', `${path}/rotate`, { headers })).body;
  const seen = (await storedBytes(db)) + (await admin('GET', '/keys')).text + bySecret.text;
  for (const key of [api_key, rotated.api_key]) {
    expect(seen).toContain(createHash('sha256').update(key).digest('hex'));
    expect(seen).not.toContain(key.slice(8));
  }
});

test('revocation takes effect immediately on another replica, and the record remains', async () => {
  const db = await newDatabase();
  const [one, other] = [await start({ db }), await start({ db })];
  const { api_key, key_info } = await one.make();
  const path = `/keys/${key_info.key_id}`;
  expect((await other.use(api_key)).status).toBe(200);
  for (const _ of [1, 2]) expect((await one.admin('DELETE', path)).status).toBe(200);
  expect(await other.use(api_key)).toMatchObject({ status: 401, body: { code: 'unauthorized' } });
  expect((await other.validate({ api_key })).body.error).toMatch(/revoked/);
  expect((await other.admin('GET', path)).body.is_active).toBe(false);
  expect(await onDatabase(db, hasKeys)).toBe(true);
});

test('the hourly limit is exact across replicas, and resets on the hour', async () => {
  setClock('2030-01-01T10:59:00Z');
  const db = await newDatabase();
  const replicas = [await start({ db }), await start({ db })];
  const [{ make, use }] = replicas;
  const { api_key } = await make({ rate_limit_per_hour: 10 });
  const replies = await Promise.all(Array.from({ length: 14 }, (_, n) => replicas[n % 2].use(api_key)));
  const granted = replies.filter(({ status }) => status === 200);
  const remaining = async () => (await use(api_key)).headers.get('X-RateLimit-Remaining');
  expect(granted.map(({ headers }) => headers.get('X-RateLimit-Remaining')).sort()).toEqual([
    ...'0123456789',
  ]);
  expect(Object.fromEntries(replies.find(({ status }) => status === 429).headers)).toMatchObject({
    'retry-after': '60',
    'x-ratelimit-limit': '10',
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Date.parse('2030-01-01T11:00:00Z') / 1000),
  });
  expect((await use((await make()).api_key)).status).toBe(200);
  setClock('2030-01-01T11:00:00Z');
  expect(await remaining()).toBe('9');
  setClock('2030-01-01T10:59:59Z');
  expect(await remaining()).toBe('8');
});

test('a key expires, and exactly one of several concurrent rotations renews it with the same settings', async () => {
  const { admin, make, use } = await start();
  const settings = {
    scopes: ['write'],
    environment: 'test',
    allowed_ips: ['127.0.0.0/8'],
    billing_plan: 'pro',
  };
  const { api_key, key_info } = await make({ ...settings, expires_in_days: 2 });
  expect(Date.parse(key_info.expires_at) - Date.parse(key_info.created_at)).toBe(172_800_000);
  expect((await use(api_key)).status).toBe(200);
  setClock(key_info.expires_at);
  expect(await use(api_key)).toMatchObject({ status: 401, text: expect.stringContaining('expired') });
  expect((await admin('GET', '/keys?active_only=true')).body.keys).toEqual([]);

  const replies = await Promise.all([1, 2, 3].map(() => admin('POST', `/keys/${key_info.key_id}/rotate`)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  const next = replies.find(({ status }) => status === 200).body;
  expect(next).toMatchObject({ api_key: expect.stringMatching(/^eg_test_/), key_info: settings });
  expect(Date.parse(next.key_info.expires_at) - Date.parse(key_info.expires_at)).toBe(172_800_000);
  expect((await use(next.api_key)).status).toBe(200);
});

test('a rejected key is logged by its id', async () => {
  const logged = [];
  const { admin, make, use } = await start({ onRequest: (record) => logged.push(record) });
  const keys = [await make(), await make({ expires_in_days: 1 }), await make({ rate_limit_per_hour: 10 })];
  const [revoked, expired, rateLimited] = keys.map(({ key_info }) => key_info.key_id);
  await admin('DELETE', `/keys/${revoked}`);
  setClock(keys[1].key_info.expires_at);
  for (let count = 0; count < 10; count += 1) await use(keys[2].api_key);
  for (const { api_key } of [...keys, { api_key: 'eg_live_unknown' }]) await use(api_key);
  expect(logged.slice(-4).map(({ status, caller }) => [status, caller])).toEqual([
    [401, `key:${revoked}`],
    [401, `key:${expired}`],
    [429, `key:${rateLimited}`],
    [401, undefined],
  ]);
  expect(JSON.stringify(logged)).not.toContain('eg_live_');
});

test('keys are listed newest first, by page, service and state', async () => {
  const { admin, make } = await start();
  const { key_info } = await make({ name: 'a' });
  await make({ name: 'b', service_id: 'other' });
  await make({ name: 'c', expires_in_days: 1 });
  await admin('DELETE', `/keys/${key_info.key_id}`);
  const names = async (query) => (await admin('GET', `/keys?${query}`)).body.keys.map(({ name }) => name);
  expect(await names('')).toEqual(['c', 'b', 'a']);
  expect(await names('limit=1&offset=1')).toEqual(['b']);
  expect(await names('service_id=evalguard')).toEqual(['c', 'a']);
  expect(await names('active_only=true')).toEqual(['c', 'b']);
});

test('validation checks service, scope and address in order, and takes the first key it finds', async () => {
  const { make, validate, use } = await start();
  const { api_key, key_info } = await make({
    service_id: 'shop',
    scopes: ['write'],
    allowed_ips: ['127.0.0.1'],
  });
  const good = { status: 200, body: { is_valid: true, key_id: key_info.key_id, scopes: ['write'] } };
  const bad = (why) => ({
    status: 401,
    body: { is_valid: false, key_id: null, error: expect.stringMatching(why) },
  });
  const wrong = { api_key, service_id: 'bank', required_scope: 'admin', client_ip: '192.0.2.1' };
  expect(await validate(wrong)).toMatchObject(bad(/service/));
  expect(await validate({ ...wrong, service_id: 'shop' })).toMatchObject(bad(/scope/));
  expect(await validate({ ...wrong, service_id: null, required_scope: 'read' })).toMatchObject(
    bad(/address/),
  );
  expect(await validate({ api_key })).toMatchObject(good);
  expect(await validate(undefined, { ...bearer(api_key), 'X-API-Key': 'no' })).toMatchObject(good);
  expect(await validate({ api_key }, { 'X-API-Key': 'no' })).toMatchObject(bad(/Unknown API key/));
  expect((await validate()).status).toBe(400);
  expect(await use(api_key)).toMatchObject({ status: 401, text: expect.stringContaining('shop') });
});

test.each([
  [
    '192.0.2.0/24',
    ['192.0.2.255', '::ffff:192.0.2.1'],
    ['192.0.3.0', '2001:db8::1', '192.0.513', '', undefined],
  ],
  ['::ffff:192.0.2.7', ['192.0.2.7'], ['192.0.2.8']],
  ['2001:DB8::/32', ['2001:db8:1::1'], ['2001:db9::1', '192.0.2.1']],
  ['0.0.0.0/0', ['192.0.2.1'], ['::1']],
  ['::/0', ['::1'], ['192.0.2.1']],
])('the allow list %s accepts only %j', async (range, inside, outside) => {
  const db = await newDatabase();
  const { api_key } = await (await start({ db })).make({ allowed_ips: [range] });
  await onDatabase(db, async (store) => {
    for (const address of inside)
      expect((await authenticateKey(store, api_key, address)).scopes).toEqual(['read']);
    for (const address of outside)
      expect(await authenticateKey(store, api_key, address)).toMatchObject({
        scopes: [],
        error: { status: 401 },
      });
    expect(await authenticateKey(store, `${api_key}x`, inside[0])).toBeUndefined();
  });
});

test('an allow list with a malformed or ambiguous entry is rejected', async () => {
  const { admin } = await start();
  for (const entry of ['', 'localhost', '10.1', '010.0.0.1', '10.0.0.0/33', '10.0.0.0/', '::/129']) {
    expect(await admin('POST', '/keys', { name: 'ci', allowed_ips: ['::1', entry] })).toMatchObject({
      status: 400,
      body: { details: { problems: [{ path: 'allowed_ips[1]' }] } },
    });
  }
});
