import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import * as sdk from '../../src/index.js';
import { ADAPTERS, failure, json, KEY, stub } from './stub.js';

const printed = (value) =>
  inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value) + String(value);

describe.each(ADAPTERS)('over %s', (_, adapter) => {
  async function errorFor(handle, options = {}) {
    const { client } = await stub(handle);
    return failure(client({ ...adapter, maxRetries: 0, ...options }).tasks.get('t'));
  }

  test.each([
    [400, 'BadRequestError'],
    [401, 'AuthenticationError'],
    [402, 'ApiError'],
    [403, 'PermissionDeniedError'],
    [404, 'NotFoundError'],
    [409, 'ConflictError'],
    [413, 'BadRequestError'],
    [422, 'BadRequestError'],
    [429, 'RateLimitError'],
    [500, 'ServerError'],
  ])('%i is a %s', async (status, name) => {
    const body = { error: 'Change it.', code: 'some_code', details: { at: 'limit' } };
    const error = await errorFor((res) => json(res, body, status, { 'x-request-id': 'r-1' }));
    expect(error).toBeInstanceOf(Reflect.get(sdk, name));
    expect(error).toMatchObject({ name, status, message: 'Change it.', code: 'some_code', requestId: 'r-1' });
    expect(error.details).toEqual({ at: 'limit' });
    expect(error.stack).toContain(`${name}: Change it.`);
  });

  const problems = [{ loc: ['body', 'name'], msg: 'is required', type: 'missing' }];
  test.each([
    [{ error: 'Bad key.' }, { message: 'Bad key.', code: undefined }],
    [
      { error: 'unauthorized', message: 'Bad key.' },
      { message: 'Bad key.', code: 'unauthorized' },
    ],
    [{ detail: 'Bad key.' }, { message: 'Bad key.', code: undefined }],
    [{ detail: problems }, { message: 'body.name: is required', details: problems }],
    [{ odd: 1 }, { message: expect.stringContaining('{"odd":1}') }],
    [null, { status: 400 }],
  ])('reads the body %j', async (body, expected) => {
    expect(await errorFor((res) => json(res, body, 400))).toMatchObject(expected);
  });

  test("the error for a proxy's HTML page has the status, the content type and a short excerpt", async () => {
    const page = `<h1>Bad\n\u001b[31mGateway</h1>${'x'.repeat(5000)}`;
    const error = await errorFor((res) => res.writeHead(502, { 'content-type': 'text/html' }).end(page));
    expect(error).toBeInstanceOf(sdk.ServerError);
    expect(error.message).toMatch(
      /GET http:.*\/v1\/tasks\/t returned 502 with text\/html "<h1>Bad \[31mGateway/,
    );
    expect(error.message.length).toBeLessThan(400);
  });

  test.each(['<html>Sign in</html>', '{"id": "t", "na', '', 'null', '"text"'])(
    'a 200 with the body %j is a ProtocolError',
    async (body) => {
      const error = await errorFor((res) => res.end(body));
      expect(error).toBeInstanceOf(sdk.ProtocolError);
      expect(error.status).toBe(200);
    },
  );

  test('a 204 returns undefined if no body is expected, and throws otherwise', async () => {
    const eg = (await stub((res) => res.writeHead(204).end())).client(adapter);
    expect(await eg.tasks.delete('t')).toBeUndefined();
    await expect(eg.tasks.get('t')).rejects.toMatchObject({ name: 'ProtocolError', status: 204 });
  });

  test('an HTML page does not count as a successful deletion', async () => {
    const eg = (await stub((res) => res.end('<html>'))).client(adapter);
    await expect(eg.tasks.delete('t')).rejects.toBeInstanceOf(sdk.ProtocolError);
  });

  test('a response over 256 MiB is rejected', async () => {
    const mebibyte = Buffer.alloc(2 ** 20, ' ');
    const error = await errorFor((res) => {
      for (let i = 0; i < 257; i++) res.write(mebibyte);
      res.end();
    });
    expect(error).toMatchObject({ name: 'ProtocolError', message: expect.stringContaining('256 MiB') });
  });

  test('a connection error names the server and suggests a fix', async () => {
    const { client, close, origin } = await stub();
    await close();
    const error = await failure(client({ ...adapter, auth: sdk.apiKeyQuery(KEY), maxRetries: 0 }).health());
    expect(error).toMatchObject({ name: 'ConnectionError', code: 'ECONNREFUSED' });
    expect(error.message).toContain(`${origin}/v1`);
    expect(error.message).toContain('evalguard serve');
    expect(printed(error)).not.toContain('s3cr3t');
  });

  test('a redirect is reported, and the key does not follow it', async () => {
    const other = await stub();
    const error = await errorFor((res) => res.writeHead(307, { location: `${other.origin}/v1` }).end(), {
      auth: sdk.apiKeyHeader(KEY),
    });
    expect(error).toMatchObject({ name: 'ApiError', status: 307 });
    expect(error.message).toContain(`redirected to ${other.origin}/v1`);
    expect(other.requests).toEqual([]);
  });

  describe.each([
    ['apiKey', { apiKey: KEY }],
    ['apiKeyHeader', { auth: sdk.apiKeyHeader(KEY) }],
    ['apiKeyQuery', { auth: sdk.apiKeyQuery(KEY) }],
    ['refreshingToken', { auth: sdk.refreshingToken(() => KEY) }],
    ['headers', { headers: { Authorization: `Bearer ${KEY}` } }],
  ])('a key passed through %s', (_, options) => {
    test.each([
      [
        'echoed in JSON',
        (res, { url, headers }) => json(res, { error: `${url} ${KEY}`, details: headers }, 401),
      ],
      ['echoed in text', (res, { url }) => res.end(`${url} ${'x'.repeat(170)}${KEY}`)],
      ['echoed in a redirect', (res, { url }) => res.writeHead(301, { location: url }).end()],
      ['the connection breaks', (res) => res.destroy()],
    ])('is not included in the error when %s', async (_, handle) => {
      const error = await errorFor(handle, options);
      expect(error).toBeInstanceOf(sdk.EvalGuardError);
      expect(printed(error)).not.toMatch(/s3cr3t|eg_test/);
    });

    test('does not appear in logs or when the client is printed', async () => {
      const { client, origin } = await stub((res, _, n) =>
        json(res, { error: KEY }, n === 1 ? 503 : 200, { 'retry-after': '0' }),
      );
      const lines = [];
      const log = (line) => lines.push(line);
      const eg = client({ ...adapter, ...options, logger: { debug: log, warn: log } });
      await eg.health();
      expect(lines).toEqual([
        `GET ${origin}/v1/health 503`,
        `GET ${origin}/v1/health: retry 1 in 0 ms after ServerError: ***`,
        `GET ${origin}/v1/health 200`,
      ]);
      expect(printed(eg)).not.toContain('s3cr3t');
    });
  });
});

test('instanceof works across two copies of the package', async () => {
  vi.resetModules();
  const copy = await import('../../src/index.js');
  expect(copy.NotFoundError).not.toBe(sdk.NotFoundError);
  const { client } = await stub((res) => json(res, { error: 'No such task.' }, 404));
  const error = await failure(client().tasks.get('t'));
  const classes = Object.keys(copy).filter((name) => name.endsWith('Error') && error instanceof copy[name]);
  expect(classes.sort()).toEqual(['ApiError', 'EvalGuardError', 'NotFoundError']);
  for (const other of [null, 'text', new Error('x')])
    expect(other instanceof copy.EvalGuardError).toBe(false);
});

test("a user's subclass matches only its own instances", () => {
  class Mine extends sdk.UsageError {}
  expect(new Mine('x') instanceof Mine).toBe(true);
  expect(new Mine('x') instanceof sdk.UsageError).toBe(true);
  expect(new sdk.UsageError('x') instanceof Mine).toBe(false);
});
