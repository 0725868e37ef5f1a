import { generateKeyPairSync, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/paths';
import { startServer } from '../support/server';
import { task } from './records';

const KEYS = {
  RS256: generateKeyPairSync('rsa', { modulusLength: 2048 }),
  ES256: generateKeyPairSync('ec', { namedCurve: 'P-256' }),
};
const headers = { authorization: 'Bearer team-token' };

/** Starts a server that delegates to a local auth service, which verifies each signature with `node:crypto`. */
async function startWithAuthService(respond, algorithm = 'ES256') {
  const { publicKey, privateKey } = KEYS[algorithm];
  const authRequests = [];
  const service = createServer(async (request, response) => {
    const jwt = await text(request);
    const [header, claims, signature] = jwt.split('.');
    const isSigned = verify(
      'sha256',
      Buffer.from(`${header}.${claims}`),
      { key: publicKey, dsaEncoding: 'ieee-p1363' },
      Buffer.from(signature, 'base64url'),
    );
    const decode = (part) => JSON.parse(Buffer.from(part, 'base64url').toString());
    authRequests.push({
      isSigned,
      type: request.headers['content-type'],
      header: decode(header),
      claims: decode(claims),
    });
    respond(response, jwt);
  });
  await once(service.listen(0, '127.0.0.1'), 'listening');
  const stop = () => service.close().closeAllConnections();
  onTestFinished(stop);
  const signingKeyPath = join(
    tempFolder({ key: privateKey.export({ type: 'pkcs8', format: 'pem' }) }),
    'key',
  );
  const url = `http://127.0.0.1:${service.address().port}/`;
  const started = await startServer({
    auth: {
      secrets: [{ id: 'root', secret: 'static' }],
      service: { url, signingKeyPath, timeoutSeconds: 2 },
    },
  });
  return { ...started, authRequests, stop };
}

const respondWith =
  (status, body = '') =>
  (response) =>
    response.writeHead(status, { location: '/again' }).end(body);

test.each(['RS256', 'ES256'])(
  'the auth request is signed with %s, and contains no other credential',
  async (algorithm) => {
    const { call, authRequests } = await startWithAuthService(respondWith(200), algorithm);
    const extra = { 'x-api-key': 'k', cookie: 'c', 'x-forwarded-for': 'f', 'x-team': 'red' };
    expect(
      (await call('PUT', '/tasks/t?api_key=q', { json: task('t'), headers: { ...headers, ...extra } })).body,
    ).toEqual(task('t'));
    await call('GET', '/tasks', { headers: { authorization: 'Bearer static' } });
    const auth_data = {
      token: 'team-token',
      request_body: task('t'),
      request_path: '/v1/tasks/t',
      request_method: 'PUT',
      request_headers: { 'x-team': 'red' },
    };
    expect(authRequests).toMatchObject([
      {
        isSigned: true,
        type: 'application/jwt',
        header: { typ: 'JWT', alg: algorithm },
        claims: { sub: 'sayna-auth', auth_data },
      },
    ]);
    const { exp, iat, auth_data: sent } = authRequests[0].claims;
    expect(exp - iat).toBe(300);
    for (const name of ['authorization', 'x-api-key', 'cookie', 'host', 'x-forwarded-for'])
      expect(sent.request_headers).not.toHaveProperty(name);
  },
);

test.each([
  ['200 and a body that is not JSON', respondWith(200, '<html>'), 404, 'not_found'],
  ['200 and narrower scopes', respondWith(200, '{"scopes": ["read"]}'), 403, 'forbidden'],
  ['200 and scopes as text', respondWith(200, '{"scopes": "read"}'), 502, 'auth_service_error'],
  ['401', respondWith(401), 401, 'unauthorized'],
  ['403', respondWith(403), 401, 'auth_service_error'],
  ['429', respondWith(429), 401, 'auth_service_error'],
  ['204', respondWith(204), 502, 'auth_service_error'],
  ['a redirect', respondWith(307), 502, 'auth_service_error'],
  ['500', respondWith(500), 502, 'auth_service_error'],
  ['nothing', () => {}, 503, 'auth_service_unavailable'],
  ['an incomplete body', (response) => response.writeHead(200).write('{'), 503, 'auth_service_unavailable'],
])('a service that responds with %s', async (_, respond, status, code) => {
  const { call, authRequests } = await startWithAuthService(respond);
  expect(await call('DELETE', '/tasks/t', { headers })).toMatchObject({ status, body: { code } });
  expect(authRequests).toHaveLength(1);
});

test('a service that is down', async () => {
  const { call, stop } = await startWithAuthService(respondWith(200));
  stop();
  expect(await call('GET', '/tasks', { headers })).toMatchObject({
    status: 503,
    body: { code: 'auth_service_unavailable' },
  });
});

test("the service's response is quoted without the token, and truncated at a character boundary", async () => {
  const { call } = await startWithAuthService((response, jwt) =>
    response.writeHead(500).end(`team-token ${jwt} ${'😀'.repeat(600)}`),
  );
  expect((await call('GET', '/tasks', { headers })).body.error).toBe(
    `The auth service returned 500: *** *** ${'😀'.repeat(492)}... (truncated)`,
  );
});

test('a body too large to forward still reaches its handler intact', async () => {
  const { call, authRequests } = await startWithAuthService(respondWith(200));
  const json = task('t', { description: 'x'.repeat(3_000_000) });
  expect((await call('PUT', '/tasks/t', { json, headers })).body.description).toHaveLength(3_000_000);
  expect(authRequests[0].claims.auth_data.request_body).toEqual({});
});
