import http from 'node:http';
import net from 'node:net';
import axios from 'axios';
import { Hono } from 'hono';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ConnectionError, EvalGuard, ServerError, TimeoutError, UsageError } from '../../src/index.js';
import { failure, KEY, stub } from './stub.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('the base URL', () => {
  test.each([
    ['', '/v1/health'],
    ['/', '/v1/health'],
    ['/v1//', '/v1/health'],
    ['/team/api/v1/', '/team/api/v1/health'],
  ])('with the path %j resolves to %s', async (path, expected) => {
    const { origin, requests } = await stub();
    await new EvalGuard({ baseUrl: origin + path }).health();
    expect(requests[0].url).toBe(expected);
  });

  test('comes from the environment, or falls back to the default', () => {
    expect(new EvalGuard().baseUrl).toBe('http://localhost:8080/v1');
    vi.stubEnv('EVALGUARD_BASE_URL', 'https://evals.example');
    expect(new EvalGuard().baseUrl).toBe('https://evals.example/v1');
  });

  test.each([
    '',
    'localhost:8080',
    'ftp://h/v1',
    'http://',
    'http://h/v1?api_key=s3cr3t',
    'http://h/v1#a',
    'http://me:s3cr3t@h',
  ])('%j is rejected without being quoted in the error', (baseUrl) => {
    expect(() => new EvalGuard({ baseUrl })).toThrow(UsageError);
    expect(() => new EvalGuard({ baseUrl })).not.toThrow(/s3cr3t/);
  });
});

test.each([{ timeout: 0 }, { timeout: Number.NaN }, { maxRetries: -1 }, { maxRetries: 1.5 }])(
  'the option %o is rejected',
  async (options) => {
    const { client } = await stub();
    expect(() => client(options)).toThrow(UsageError);
    await expect(client().health(options)).rejects.toThrow(UsageError);
  },
);

test("the global axios's interceptors and defaults do not apply", async () => {
  const [server, other] = [await stub(), await stub()];
  const interceptor = vi.fn((config) => config);
  axios.interceptors.request.use(interceptor);
  axios.defaults.baseURL = other.origin;
  axios.defaults.headers.common.Authorization = 'Bearer of-another-api';
  onTestFinished(() => {
    axios.interceptors.request.clear();
    delete axios.defaults.baseURL;
    delete axios.defaults.headers.common.Authorization;
  });
  await server.client().health();
  expect(interceptor).not.toHaveBeenCalled();
  expect(server.requests[0].headers.authorization).toBeUndefined();
  expect(axios.defaults.baseURL).toBe(other.origin);
});

test('calls share one connection', async () => {
  const ports = new Set();
  const eg = (await stub((res) => ports.add(res.socket.remotePort) && res.end('{}'))).client();
  for (let i = 0; i < 3; i++) await eg.health();
  expect(ports.size).toBe(1);
});

test.each([
  ['evals.example', undefined, '', 'proxy'],
  ['evals.example', false, '', 'server'],
  ['evals.example', undefined, 'evals.example', 'server'],
  ['127.0.0.1', undefined, '', 'server'],
  ['localhost', undefined, '', 'server'],
  ['[::1]', undefined, '', 'server'],
])(
  'with http_proxy set, %s with proxy %s and no_proxy %j reaches the %s',
  async (host, proxy, noProxy, reached) => {
    const stubs = { server: await stub(), proxy: await stub() };
    vi.stubEnv('http_proxy', stubs.proxy.origin);
    vi.stubEnv('no_proxy', noProxy);
    vi.stubEnv('NO_PROXY', noProxy);
    // Avoid DNS lookups: route every connection to one of the two stubs by port.
    vi.spyOn(http.globalAgent, 'createConnection').mockImplementation(({ port }) =>
      net.connect(port, '127.0.0.1'),
    );
    await new EvalGuard({ baseUrl: `http://${host}:${stubs.server.port}`, apiKey: KEY, proxy }).health();
    expect(Object.keys(stubs).filter((name) => stubs[name].requests.length > 0)).toEqual([reached]);
  },
);

describe('with a custom fetch', () => {
  const app = new Hono()
    .post('/v1/reports', async (c) => c.json({ text: await c.req.text(), env: c.env ?? null }, 201))
    .delete('/v1/reports/:id', (c) => c.body(null, 204))
    .get('/v1/tasks/:id', (c) => c.json({ id: c.req.param('id') }))
    .get('/v1/health', (c) => c.json({ error: 'Failed to fetch a row.' }, 500));
  const inProcess = (fetch, options) => new EvalGuard({ fetch, maxRetries: 0, ...options });

  test('calls need no socket', async () => {
    const eg = inProcess(app.fetch);
    expect(await eg.tasks.get('a/b')).toEqual({ id: 'a/b' });
    expect(await eg.reports.upload('é')).toEqual({ text: 'é', env: null });
    expect(await eg.reports.delete('rp-1')).toBeUndefined();
  });

  test('a 500 is a ServerError', async () => {
    const error = await failure(inProcess(app.fetch).health());
    expect(error).toBeInstanceOf(ServerError);
    expect(error.message).toBe('Failed to fetch a row.');
  });

  test('each client uses its own fetch', async () => {
    const clients = [1, 2].map((n) => inProcess(() => Response.json({ n })));
    expect(await Promise.all(clients.map((eg) => eg.health()))).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test('a fetch that throws causes a ConnectionError', async () => {
    const error = await failure(
      inProcess(() => Promise.reject(new Error(`No ${KEY}`)), { apiKey: KEY }).health(),
    );
    expect(error).toBeInstanceOf(ConnectionError);
    expect(error.message).toContain('(No ***)');
  });

  test('the timeout applies even if fetch ignores the signal', async () => {
    await expect(inProcess(() => new Promise(() => {}), { timeout: 20 }).health()).rejects.toThrow(
      TimeoutError,
    );
  });
});
