import { Agent } from 'node:http';
import { inspect } from 'node:util';
import axios from 'axios';
import { expect, test, vi } from 'vitest';
import { apiKeyQuery, EvalGuard, NotFoundError, UsageError } from '../../src/index.js';
import { ADAPTERS, failNow, failure, json, KEY, stub } from './stub.js';

test("the client's onResponse sees every response, before the call's own", async () => {
  const { client } = await stub((res, _, n) => (n === 1 ? failNow(res, 503) : json(res, { tasks: [] })));
  const seen = [];
  const eg = client({ onResponse: ({ status }) => seen.push(`client ${status}`) });
  await eg.health({ onResponse: ({ status }) => seen.push(`call ${status}`) });
  await eg.tasks.list();
  expect(seen).toEqual(['client 503', 'call 503', 'client 200', 'call 200', 'client 200']);
});

test('the agent is used, and interceptors run on each attempt, even if they are added later', async () => {
  const { client, requests } = await stub((res, _, n) => (n === 1 ? failNow(res, 503) : json(res, {})));
  const httpAgent = new Agent();
  const connect = vi.spyOn(httpAgent, 'createConnection');
  const instance = axios.create({ httpAgent });
  const eg = client({ axios: instance });
  instance.interceptors.request.use((config) => {
    config.headers.set('x-trace', 't1');
    return config;
  });
  instance.interceptors.response.use((response) => ({ ...response, data: { seen: response.status } }));
  expect(await eg.health()).toEqual({ seen: 200 });
  expect(requests.map(({ headers }) => headers['x-trace'])).toEqual(['t1', 't1']);
  expect(connect).toHaveBeenCalledTimes(2);
});

test.each(ADAPTERS)('%s: other defaults are ignored, and the instance is unchanged', async (_, adapter) => {
  const other = await stub();
  const { client, requests } = await stub((res, { url }) =>
    url.includes('moved') ? res.writeHead(307, { location: other.origin }).end() : json(res, {}, 404),
  );
  const transform = vi.fn(() => ({}));
  const instance = axios.create({
    baseURL: other.origin,
    allowAbsoluteUrls: false,
    maxRedirects: 5,
    fetchOptions: { redirect: 'follow' },
    validateStatus: () => false,
    transformRequest: transform,
    transformResponse: transform,
    adapter: transform,
    auth: { username: 'another', password: 'api' },
    headers: { 'x-api-key': 'another-api' },
    params: { token: 'another-api' },
    proxy: { protocol: 'http', host: '127.0.0.1', port: other.port },
  });
  instance.interceptors.request.use((config) => ({ ...config, maxRedirects: 5 }));
  const snapshot = () => inspect([instance.defaults, instance.interceptors], { depth: 4 });
  const before = snapshot();
  const eg = client({ ...adapter, axios: instance, apiKey: KEY });

  await expect(eg.tasks.get('moved')).rejects.toMatchObject({ name: 'ApiError', status: 307 });
  await expect(eg.tasks.put('t', { name: 'T' })).rejects.toThrow(NotFoundError);
  expect(other.requests).toEqual([]);
  expect(requests[1]).toMatchObject({ url: '/v1/tasks/t', headers: { authorization: `Bearer ${KEY}` } });
  expect(requests[1].headers).not.toHaveProperty('x-api-key');
  expect(String(requests[1].body)).toBe('{"name":"T"}');
  expect(snapshot()).toBe(before);
});

test("the instance's proxy is used", async () => {
  const proxy = await stub();
  const instance = axios.create({ proxy: { protocol: 'http', host: '127.0.0.1', port: proxy.port } });
  await new EvalGuard({ baseUrl: 'http://evalguard.invalid', axios: instance }).health();
  expect(proxy.requests).toMatchObject([{ url: 'http://evalguard.invalid/v1/health' }]);
});

test("an interceptor's credential is masked in errors, and is not sent to keys.validate", async () => {
  const { client, requests } = await stub((res, { headers }) =>
    json(res, { error: `Bad ${headers.authorization}` }, 403),
  );
  const instance = axios.create();
  instance.interceptors.request.use((config) => {
    config.headers.set('Authorization', `Bearer ${KEY}`);
    return config;
  });
  const eg = client({ axios: instance });
  await expect(eg.tasks.get('t')).rejects.toThrow('Bad Bearer ***');
  await failure(eg.keys.validate({ api_key: 'eg_test_another' }));
  expect(requests[1].headers).not.toHaveProperty('authorization');
});

test.each([
  [(response) => response.data, /did not return the response/],
  [({ config }) => Promise.reject(Object.assign(new Error(config.params.api_key), { config })), /\*\*\*/],
])('a response interceptor that fails gives an error without the key', async (interceptor, message) => {
  const instance = axios.create();
  instance.interceptors.response.use(interceptor);
  const error = await failure((await stub()).client({ axios: instance, auth: apiKeyQuery(KEY) }).health());
  expect(error.message).toMatch(message);
  expect(inspect(error, { depth: null })).not.toContain('s3cr3t');
});

test('axios settings in place of an instance are rejected', () => {
  expect(() => new EvalGuard({ axios: { httpAgent: new Agent() } })).toThrow(UsageError);
});
