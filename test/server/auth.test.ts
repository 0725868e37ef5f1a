import { describe, expect, test } from 'vitest';
import { createServer } from '../../src/server';
import { operations } from '../support/contract';
import { startServer } from '../support/server';

const secrets = [{ id: 'root', secret: 'root+secret' }];
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

test('every operation requires its scope, except the public ones', async () => {
  const { call, client } = await startServer({ auth: { secrets, failureLimitPerMinute: 1000 } });
  const { keys } = client({ apiKey: 'root+secret' });
  const make = (scopes) => keys.create({ name: 'walk', scopes });
  const revoked = await make(['admin']);
  await keys.revoke(revoked.key_info.key_id);
  const credentials = {
    none: {},
    wrong: bearer('eg_live_wrong'),
    revoked: bearer(revoked.api_key),
    empty: bearer((await make([])).api_key),
    read: bearer((await make(['read'])).api_key),
    write: bearer((await make(['write'])).api_key),
    admin: bearer((await make(['admin'])).api_key),
  };
  const open = [
    'getHealth',
    'getOpenApi',
    'validateKey',
    'validateToken',
    'createChallenge',
    'verifyChallenge',
  ];
  expect(
    operations
      .filter(({ security }) => !security.length)
      .map(({ operationId }) => operationId)
      .sort(),
  ).toEqual(open.toSorted());

  for (const { operationId, method, path } of operations) {
    const isRead = method === 'GET' || operationId === 'checkGate';
    const allowed = ['/keys', '/audit-entries'].some((prefix) => path.startsWith(prefix))
      ? ['admin']
      : isRead
        ? ['read', 'write', 'admin']
        : ['write', 'admin'];
    for (const [name, init] of Object.entries(credentials)) {
      const { status, body } = await call(method, path.replace(/\{\w+\}/g, 'rp-0000000000000000'), init);
      const outcome = [401, 403].includes(status) && body.code ? status : 'allowed';
      const expected =
        open.includes(operationId) || allowed.includes(name)
          ? 'allowed'
          : ['none', 'wrong', 'revoked'].includes(name)
            ? 401
            : 403;
      expect(outcome, `${operationId} with ${name}`).toBe(expected);
    }
  }
});

test.each([
  ['', {}, 'missing_auth_header'],
  ['', { authorization: 'Basic cm9vdDpyb290K3NlY3JldA==' }, 'invalid_auth_header'],
  ['', { authorization: 'Bearer ' }, 'invalid_auth_header'],
  ['', { authorization: 'bEARER root+secret' }, undefined],
  ['', { 'x-api-key': 'root+secret' }, undefined],
  ['?api_key=&api_key=root%2Bsecret', { authorization: 'nonsense' }, undefined],
  ['?api_key=root+secret', {}, 'unauthorized'],
  ['?api_key=root%2Bsecret', { authorization: 'Bearer wrong' }, 'unauthorized'],
])('the credential in %j and %j: %s', async (query, headers, code) => {
  const { call } = await startServer({ auth: { secrets } });
  expect((await call('GET', `/tasks${query}`, { headers })).body.code).toBe(code);
});

test('with public reads, writes still need a key and an invalid key is still rejected', async () => {
  const { call } = await startServer({ auth: { secrets, publicRead: true } });
  const statuses = [
    await call('GET', '/tasks'),
    await call('DELETE', '/tasks/t'),
    await call('GET', '/keys'),
    await call('GET', '/tasks', bearer('x')),
  ];
  expect(statuses.map(({ status }) => status)).toEqual([200, 401, 401, 401]);
});

test('idempotency keys are per caller, and the log has the caller but no secret', async () => {
  const records = [];
  const { call } = await startServer({
    auth: { secrets: [...secrets, { id: 'ci', secret: 'ci-secret' }] },
    onRequest: (record) => records.push(record),
  });
  const create = (secret) =>
    call('POST', `/benchmarks?api_key=${encodeURIComponent(secret)}`, {
      json: { metric_name: 'acc', metric_direction: 'higher_is_better' },
      headers: { 'idempotency-key': 'k' },
    });
  const [first, second] = [await create('root+secret'), await create('ci-secret')];
  expect(first.body.id).not.toBe(second.body.id);
  expect(records).toMatchObject([
    {
      caller: 'root',
      status: 201,
      route: 'createBenchmarkSpec',
      request_id: first.headers.get('x-request-id'),
    },
    { caller: 'ci' },
  ]);
  expect(JSON.stringify(records)).not.toContain('secret');
});

describe('with authentication off', () => {
  test.each([
    ['GET', 'http://evil.example/v1/tasks', {}, {}, 'foreign_host'],
    ['GET', 'http://evil.example/docs', {}, {}, 'foreign_host'],
    ['GET', 'http://192.0.2.1/v1/tasks', {}, {}, 'foreign_host'],
    ['GET', 'http://192.0.2.1/v1/tasks', {}, { auth: { allowAnonymous: true } }, undefined],
    ['GET', 'http://evil.example/v1/tasks', {}, { auth: { allowAnonymous: true } }, 'foreign_host'],
    [
      'GET',
      'http://team.example/v1/tasks',
      {},
      { publicUrl: 'https://team.example', auth: { allowAnonymous: true } },
      undefined,
    ],
    ['DELETE', 'http://localhost:1/v1/tasks/t', { origin: 'http://localhost:2' }, {}, 'cross_site'],
    ['DELETE', 'http://localhost:1/v1/tasks/t', { origin: 'null' }, {}, 'cross_site'],
    ['DELETE', 'http://localhost:1/v1/tasks/t', { origin: 'http://localhost:1' }, {}, 'not_found'],
    [
      'DELETE',
      'http://localhost:1/v1/tasks/t',
      { origin: 'https://app.example' },
      { corsOrigins: ['https://app.example/'] },
      'not_found',
    ],
  ])('%s %s with %j under %j: %s', async (method, url, headers, options, code) => {
    // In-process: the host is only a name here, and nothing is sent to it.
    const { server } = await startServer(options);
    expect((await (await server.fetch(new Request(url, { method, headers }))).json()).code).toBe(code);
  });

  test.each([
    ['0.0.0.0', {}],
    ['127.0.0.1', { trustedProxies: 1 }],
    ['127.0.0.1', { publicUrl: 'https://team.example' }],
  ])('it does not listen on %s with %j', async (host, options) => {
    const server = await createServer(options);
    await expect(server.listen({ host, port: 0 })).rejects.toThrow(/--allow-anonymous/);
    await server.close();
  });
});

test('CORS is off unless the origin is listed', async () => {
  const allowed = async (corsOrigins, origin) => {
    const { url } = await startServer({ corsOrigins, auth: { secrets } });
    const response = await fetch(`${url}/tasks`, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'GET' },
    });
    return response.headers.get('access-control-allow-origin');
  };
  expect(await allowed([], 'https://app.example')).toBeNull();
  expect(await allowed(['https://app.example'], 'https://other.example')).toBeNull();
  expect(await allowed(['https://app.example'], 'https://app.example')).toBe('https://app.example');
});

test('public routes are rate limited by address, which only a trusted proxy can set', async () => {
  // At least three of five calls fall in the same minute, even across a minute boundary.
  const isLimited = async (trustedProxies) => {
    const { call } = await startServer({ auth: { secrets }, publicRateLimitPerMinute: 2, trustedProxies });
    const replies = [];
    for (let index = 0; index < 5; index += 1)
      replies.push(
        await call('GET', '/health', { headers: { 'x-forwarded-for': `192.0.2.9, 192.0.2.${index}` } }),
      );
    return replies.some(({ status }) => status === 429);
  };
  expect([await isLimited(0), await isLimited(1), await isLimited(2)]).toEqual([true, false, true]);
});
