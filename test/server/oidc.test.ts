import { createPrivateKey, createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { privateKeyToAccount } from 'viem/accounts';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serverSettings } from '../../src/cli/inputs/server-settings';
import { siwe } from '../../src/index';
import { createServer } from '../../src/server';
import { AUDIENCE, newSigningKey, startProvider } from '../support/oidc';
import { tempFolder } from '../support/paths';
import { startServer } from '../support/server';

const MINUTE = 60_000;
const scopes = { viewers: ['read'], 'ml-team': ['write'], admins: ['admin'] };
const ADMIN = { groups: ['admins'] };
const trust = ({ issuer }, extra = {}) => ({ issuer, audience: AUDIENCE, claim: 'groups', scopes, ...extra });
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });
const rejected = (reason, status = 401) => ({ status, body: { error: expect.stringMatching(reason) } });
const sign = (claims, key) =>
  new SignJWT(claims).setProtectedHeader({ alg: key.alg, kid: key.kid }).sign(key);

function advanceClock(ms) {
  vi.setSystemTime(Date.now() + ms);
  onTestFinished(() => vi.useRealTimers());
}

async function start(oidc, auth = {}) {
  const records = [];
  const server = await startServer({ auth: { oidc, ...auth }, onRequest: (record) => records.push(record) });
  const read = (token) => server.call('GET', '/tasks', bearer(token));
  /** The statuses of a read, a write to a missing record, and an admin's read. */
  const statuses = async (token) => [
    (await read(token)).status,
    (await server.call('DELETE', '/tasks/none', bearer(token))).status,
    (await server.call('GET', '/keys', bearer(token))).status,
  ];
  return { ...server, records, read, statuses };
}

async function startJsonServer(reply) {
  const server = createHttpServer((_, response) => response.end(JSON.stringify(reply(url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return url;
}

const [NONE, READ, WRITE, ALL] = [
  [403, 403, 403],
  [200, 403, 403],
  [200, 404, 403],
  [200, 404, 200],
];

test('groups decide the scopes, and a token with no mapped value has no access', async () => {
  const provider = await startProvider(newSigningKey('RS256'));
  const { statuses, call } = await start([trust(provider)]);
  for (const [groups, expected] of [
    [['viewers'], READ],
    [['sales', 'viewers', 'ml-team'], WRITE],
    ['admins', ALL],
    [undefined, NONE],
    ['former admins', NONE],
    [['Admins', 'admin', 'constructor', '__proto__', ['admins'], null], NONE],
    [{ admins: true }, NONE],
  ])
    expect(await statuses(await provider.token({ groups })), JSON.stringify(groups)).toEqual(expected);
  expect((await call('GET', '/tasks')).status).toBe(401);
  expect(provider.state.paths.filter((path) => path !== '/token')).toEqual([
    '/.well-known/openid-configuration',
    '/jwks',
  ]);
});

test.each([
  ['scope', 'evals:write', {}, { scope: 'evals:read evals:write' }],
  ['repository', 'acme/models', { repository: 'acme/models' }],
  ['realm_access.roles', 'editor', { realm_access: { roles: ['editor'] } }],
  ['https://example.com/roles', 'editor', { 'https://example.com/roles': ['editor'] }],
])('the claim %s can decide access', async (claim, value, claims, parameters) => {
  const provider = await startProvider();
  const { statuses } = await start([trust(provider, { claim, scopes: { [value]: ['write'] } })]);
  expect(await statuses(await provider.token(claims, parameters))).toEqual(WRITE);
  const other = await provider.token({ repository: 'acme/models-fork' }, { scope: 'evals:read' });
  expect(await statuses(other)).toEqual(NONE);
});

test('the audit log names the issuer and subject of a change, and holds no token', async () => {
  const provider = await startProvider();
  const { call } = await start([trust(provider)]);
  const token = await provider.token(ADMIN);
  await call('PUT', '/tasks/sums', { ...bearer(token), json: { id: 'sums', name: 'Sums' } });
  const { body } = await call('GET', '/audit-entries', bearer(token));
  const actor = { type: 'caller', id: `oidc:${provider.issuer}#${decodeJwt(token).sub}` };
  expect(body.entries).toMatchObject([{ actor, action: 'create', record_id: 'sums' }]);
  expect(JSON.stringify(body)).not.toContain(token);
  const filtered = await call(
    'GET',
    `/audit-entries?actor_id=${encodeURIComponent(actor.id)}`,
    bearer(token),
  );
  expect(filtered.body.entries).toEqual(body.entries);
});

test('wrong tokens get a 401, and no token reaches a response or the log', async () => {
  const [provider, stranger] = [await startProvider(), await startProvider()];
  const { read, records } = await start([trust(provider)]);
  const valid = await provider.token(ADMIN);
  const claims = decodeJwt(valid);
  const [header, , signature] = (await provider.token()).split('.');
  const publicPem = createPublicKey({ key: provider.key, format: 'jwk' }).export({
    type: 'spki',
    format: 'pem',
  });
  const hmac = new SignJWT(claims).setProtectedHeader({ alg: 'HS256', kid: provider.key.kid });
  const cases = [
    [await provider.token(ADMIN, { resource: 'https://other.example.com' }), /another audience/],
    [await stranger.token(ADMIN), /an issuer that this server lists/],
    [await sign({ ...claims, iss: `${provider.issuer}/` }, provider.key), /an issuer that this server lists/],
    [await sign(claims, stranger.key), /not signed/],
    [new UnsecuredJWT(claims).encode(), /not signed/],
    [await hmac.sign(Buffer.from(publicPem)), /not signed/],
    [[header, valid.split('.')[1], signature].join('.'), /not signed/],
    [await sign({ ...claims, exp: undefined }, provider.key), /`exp`/],
    [await sign({ ...claims, aud: undefined }, provider.key), /another audience/],
    [await sign({ ...claims, sub: undefined }, provider.key), /`sub`/],
    [await sign({ ...claims, nbf: claims.exp }, provider.key), /not valid yet/],
    [await sign({ ...claims, cnf: { jkt: 'thumbprint' } }, provider.key), /`cnf`/],
  ];
  for (const [token, reason] of cases) {
    const reply = await read(token);
    expect(reply).toMatchObject(rejected(reason));
    expect(reply.text).not.toContain('eyJ');
  }
  expect(stranger.state.paths).toEqual(['/token']);
  expect((await read(valid)).status).toBe(200);
  advanceClock(61 * MINUTE);
  expect(await read(valid)).toMatchObject(rejected(/expired/));
  const caller = `oidc:${provider.issuer}#ci`;
  expect(records.slice(-2).map((record) => record.caller)).toEqual([caller, caller]);
  expect(records[3].caller).toBeUndefined();
  expect(JSON.stringify(records)).not.toContain('eyJ');
});

test('after a rotation the new key works, and a withdrawn key stops within ten minutes', async () => {
  const provider = await startProvider();
  const { read } = await start([trust(provider)]);
  const old = await provider.token(ADMIN);
  expect((await read(old)).status).toBe(200);
  const next = newSigningKey();
  provider.useKeys(next, provider.key);
  advanceClock(1000);
  const fresh = await provider.token(ADMIN);
  expect([(await read(fresh)).status, (await read(old)).status]).toEqual([200, 200]);
  provider.useKeys(next);
  advanceClock(10 * MINUTE);
  expect([(await read(old)).status, (await read(fresh)).status]).toEqual([401, 200]);
});

test.each(['discovered', 'given'])('an unreachable provider is a 503, with a %s JWKS URL', async (kind) => {
  const provider = await startProvider();
  const jwksUrl = kind === 'given' ? `${provider.issuer}/jwks` : undefined;
  const { read } = await start([trust(provider, { jwksUrl })], { failureLimitPerMinute: 1 });
  const token = await provider.token(ADMIN);
  const unavailable = { status: 503, body: { code: 'auth_service_unavailable' } };
  provider.state.isDown = true;
  expect([await read(token), await read(token)]).toMatchObject([unavailable, unavailable]);
  provider.state.isDown = false;
  expect((await read(token)).status).toBe(200);
  provider.state.isDown = true;
  expect((await read(token)).status).toBe(200);
  advanceClock(10 * MINUTE);
  expect(await read(token)).toMatchObject(unavailable);
  expect(provider.state.paths.includes('/.well-known/openid-configuration')).toBe(kind === 'discovered');
});

test.each([
  [(url) => ({ issuer: `${url}/other`, jwks_uri: `${url}/jwks` }), /another issuer/],
  [(url) => ({ issuer: url, jwks_uri: 'data:,{}' }), /not an https URL/],
  [(url) => ({ issuer: url, jwks_uri: `${url}/jwks` }), /signing keys/],
  [() => null, /discovery document/],
])('a faulty discovery document is a 503 that says why: %#', async (document, reason) => {
  const issuer = await startJsonServer(document);
  const { read } = await start([trust({ issuer })]);
  expect(await read(await sign({ iss: issuer }, newSigningKey()))).toMatchObject(rejected(reason, 503));
});

test('two providers work beside secrets, keys, wallets and an auth service, and on the pages', async () => {
  const [company, ci] = [await startProvider(), await startProvider()];
  const wallet = privateKeyToAccount(`0x${'1'.padStart(64, '0')}`);
  const pem = createPrivateKey({ key: newSigningKey(), format: 'jwk' }).export({
    type: 'pkcs8',
    format: 'pem',
  });
  const { client, read, statuses, records, url } = await start(
    [trust(company), trust(ci, { claim: 'repository', scopes: { 'acme/models': ['write'] } })],
    {
      secrets: [{ id: 'root', secret: 'root-secret' }],
      wallets: [{ address: wallet.address, scopes: ['read'] }],
      service: {
        url: await startJsonServer(() => ({ id: 'delegated' })),
        signingKeyPath: join(tempFolder({ 'key.pem': pem }), 'key.pem'),
      },
    },
  );
  const token = await company.token(ADMIN);
  const { api_key, key_info } = await client({ apiKey: token }).keys.create({ name: 'made by a person' });
  expect(key_info.user_id).toBe(`oidc:${company.issuer}#ci`);
  expect(await statuses(await ci.token({ ...ADMIN, repository: 'acme/models' }))).toEqual(WRITE);
  expect((await read(await sign(decodeJwt(token), ci.key))).status).toBe(401);

  const foreign = await sign({ iss: 'another' }, ci.key);
  for (const credential of ['root-secret', api_key, foreign])
    expect((await read(credential)).status).toBe(200);
  expect(records.slice(-3).map(({ caller }) => caller)).toEqual([
    'root',
    `key:${key_info.key_id}`,
    'delegated',
  ]);
  const auth = siwe({ address: wallet.address, signMessage: (message) => wallet.signMessage({ message }) });
  await client({ auth }).tasks.list();
  expect(records.at(-1)).toMatchObject({ status: 200, caller: `wallet:${wallet.address.toLowerCase()}` });

  const page = async (authorization) =>
    (await fetch(new URL('/', url), { headers: { authorization } })).status;
  expect(await page(`Bearer ${token}`)).toBe(200);
  expect(await page(`Basic ${btoa(`:${token}`)}`)).toBe(200);
  expect(await page(`Bearer ${await company.token()}`)).toBe(403);
});

const entry = trust({ issuer: 'https://login.example.com' });
const fromEnvironment = async (list) =>
  createServer(serverSettings({ AUTH_OIDC_JSON: JSON.stringify(list) }));

test.each([
  [{ issuer: 'http://login.example.com' }, 'the issuer must use https'],
  [{ issuer: 'login.example.com' }, 'must be an http or https URL'],
  [{ issuer: 'https://login.example.com?a' }, 'without a query'],
  [{ jwks_url: 'http://login.example.com/jwks' }, 'the JWKS URL must use https'],
  [{ audience: ' ' }, 'needs an audience'],
  [{ audience: undefined }, 'AUTH_OIDC_JSON[0].audience is required'],
  [{ claim: '' }, 'needs the name of a claim'],
  [{ scopes: {} }, 'at least one value'],
  [{ scopes: { '': ['read'] } }, 'a blank value'],
  [{ scopes: ['read'] }, 'must map values'],
  [{ scopes: { team: 'read' } }, 'scopes["team"] must be a list'],
  [{ scopes: { team: ['root'] } }, 'unknown scope "root"'],
  [{ jwks_uri: 'https://login.example.com/jwks' }, 'jwks_url'],
])('the setting %j stops the start', async (change, message) => {
  await expect(fromEnvironment([{ ...entry, ...change }])).rejects.toThrow(message);
});

test('an issuer is listed once, and a file overrides the environment', async () => {
  await expect(fromEnvironment([entry, entry])).rejects.toThrow('List each issuer once');
  const file = join(tempFolder({ 'auth.yaml': JSON.stringify({ auth: { oidc: [entry] } }) }), 'auth.yaml');
  expect(
    serverSettings({ AUTH_OIDC_JSON: '[]', AUTH_FAILURE_LIMIT_PER_MINUTE: '5' }, file).auth,
  ).toMatchObject({
    oidc: [entry],
    failureLimitPerMinute: 5,
  });
});
