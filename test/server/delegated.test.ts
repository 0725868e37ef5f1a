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

/** A server that delegates to an auth service on loopback, which checks each signature with Node's own crypto. */
async function delegating(answer, algorithm = 'ES256') {
  const { publicKey, privateKey } = KEYS[algorithm];
  const questions = [];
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
    questions.push({
      isSigned,
      type: request.headers['content-type'],
      header: decode(header),
      claims: decode(claims),
    });
    answer(response, jwt);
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
  return { ...started, questions, stop };
}

const answers =
  (status, body = '') =>
  (response) =>
    response.writeHead(status, { location: '/again' }).end(body);

test.each(['RS256', 'ES256'])(
  'the question is signed with %s, and holds no other credential',
  async (algorithm) => {
    const { call, questions } = await delegating(answers(200), algorithm);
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
    expect(questions).toMatchObject([
      {
        isSigned: true,
        type: 'application/jwt',
        header: { typ: 'JWT', alg: algorithm },
        claims: { sub: 'sayna-auth', auth_data },
      },
    ]);
    const { exp, iat, auth_data: sent } = questions[0].claims;
    expect(exp - iat).toBe(300);
    for (const name of ['authorization', 'x-api-key', 'cookie', 'host', 'x-forwarded-for'])
      expect(sent.request_headers).not.toHaveProperty(name);
  },
);

test.each([
  ['200 and nonsense', answers(200, '<html>'), 404, 'not_found'],
  ['200 and narrower scopes', answers(200, '{"scopes": ["read"]}'), 403, 'forbidden'],
  ['200 and scopes as text', answers(200, '{"scopes": "read"}'), 502, 'auth_service_error'],
  ['401', answers(401), 401, 'unauthorized'],
  ['403', answers(403), 401, 'auth_service_error'],
  ['429', answers(429), 401, 'auth_service_error'],
  ['204', answers(204), 502, 'auth_service_error'],
  ['a redirect', answers(307), 502, 'auth_service_error'],
  ['500', answers(500), 502, 'auth_service_error'],
  ['nothing', () => {}, 503, 'auth_service_unavailable'],
  ['half a body', (response) => response.writeHead(200).write('{'), 503, 'auth_service_unavailable'],
])('a service that answers %s', async (_, answer, status, code) => {
  const { call, questions } = await delegating(answer);
  expect(await call('DELETE', '/tasks/t', { headers })).toMatchObject({ status, body: { code } });
  expect(questions).toHaveLength(1);
});

test('a service that is down', async () => {
  const { call, stop } = await delegating(answers(200));
  stop();
  expect(await call('GET', '/tasks', { headers })).toMatchObject({
    status: 503,
    body: { code: 'auth_service_unavailable' },
  });
});

test("the service's reply is quoted without the token, and cut between characters", async () => {
  const { call } = await delegating((response, jwt) =>
    response.writeHead(500).end(`team-token ${jwt} ${'😀'.repeat(600)}`),
  );
  expect((await call('GET', '/tasks', { headers })).body.error).toBe(
    `The auth service answered 500: *** *** ${'😀'.repeat(492)}... (truncated)`,
  );
});

test('a body too large to forward still reaches its handler whole', async () => {
  const { call, questions } = await delegating(answers(200));
  const json = task('t', { description: 'x'.repeat(3_000_000) });
  expect((await call('PUT', '/tasks/t', { json, headers })).body.description).toHaveLength(3_000_000);
  expect(questions[0].claims.auth_data.request_body).toEqual({});
});
