import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { UsageError } from '../../src/index.js';
import { ADAPTERS, failNow, json, stub } from './stub.js';

const LISTS = {
  model_cards: [],
  reports: [],
  models: [],
  tasks: [],
  metrics: [],
  policies: [],
  guardrails: [],
};
const summary = { id: 'rp-1', namespace: 'acme', model_name: 'chat', report_type: 'lm-eval' };
const record = { id: 'x', name: 'X' };

test.each([
  ['GET /health', (eg) => eg.health()],
  ['GET /openapi.json', (eg) => eg.openapi()],
  ['GET /model-cards?tasks=a%2Cb', (eg) => eg.modelCards.list({ tasks: ['a', 'b'], metrics: [] })],
  ['GET /models/acme%2Fchat/card?policy_id=p', (eg) => eg.modelCards.get('acme/chat', { policy_id: 'p' })],
  ['GET /policies/p?metrics=acc', (eg) => eg.policies.get('p', { metrics: ['acc'] })],
  ['GET /reports?task_ref=t', (eg) => eg.reports.list({ task_ref: 't' })],
  ['GET /reports/acme/chat?limit=5', (eg) => eg.reports.listForModel('acme', 'chat', { limit: 5 })],
  ['GET /reports/rp-1', (eg) => eg.reports.get('rp-1')],
  ['GET /reports/rp-1/metrics?metric=acc', (eg) => eg.reports.getMetrics('rp-1', { metric: 'acc' })],
  ['GET /reports/acme/chat/lm-eval/rp-1', (eg) => eg.reports.getSource(summary)],
  ['POST /reports?model=a%2Fb text', (eg) => eg.reports.upload('text', { model: 'a/b' })],
  ['DELETE /reports/rp-1', (eg) => eg.reports.delete('rp-1')],
  ['GET /benchmarks?model_id=m&page=1', (eg) => eg.benchmarks.list({ model_id: 'm' })],
  ['POST /benchmarks {"name":"b"}', (eg) => eg.benchmarks.create({ name: 'b' })],
  ['GET /benchmarks/bs-1', (eg) => eg.benchmarks.get('bs-1')],
  ['PUT /benchmarks/bs-1 {"name":"c"}', (eg) => eg.benchmarks.update('bs-1', { name: 'c' })],
  ['DELETE /benchmarks/bs-1', (eg) => eg.benchmarks.archive('bs-1')],
  ...['models', 'tasks', 'metrics', 'policies', 'guardrails'].flatMap((name) => [
    [`GET /${name}`, (eg) => eg[name].list()],
    [`GET /${name}/x`, (eg) => eg[name].get('x')],
    [`PUT /${name}/x {"id":"x","name":"X"}`, (eg) => eg[name].put('x', record)],
    [`DELETE /${name}/x`, (eg) => eg[name].delete('x')],
  ]),
])('sends %s', async (expected, call) => {
  const { client, requests } = await stub((res) =>
    json(res, { ...LISTS, items: [], total: 0, page_size: 20 }),
  );
  await call(client());
  expect(requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim())).toEqual([
    expected.replace(' ', ' /v1'),
  ]);
});

test.each(['', '.', '..', 'half\ud83d', undefined, null])(
  'the id %j is rejected before sending',
  async (id) => {
    const { client, requests } = await stub();
    await expect(client().reports.delete(id)).rejects.toThrow(UsageError);
    await expect(client().reports.listForModel('acme', id)).rejects.toThrow(/model_name/);
    expect(requests).toEqual([]);
  },
);

test('an id with a comma is rejected in a comma-separated filter', async () => {
  const { client, requests } = await stub();
  await expect(client().modelCards.get('m', { metrics: ['acc', 'acc,none'] })).rejects.toThrow(
    'Cannot send "acc,none" in metrics: commas separate the ids',
  );
  expect(requests).toEqual([]);
});

test.each([[Promise.resolve('{}')], [new Map()], [Readable.from([])], [undefined]])(
  'an upload of %o is rejected',
  async (content) => {
    await expect((await stub()).client().reports.upload(content)).rejects.toThrow(UsageError);
  },
);

test('onResponse receives every response, so callers can distinguish new and existing reports', async () => {
  const { client } = await stub((res, _, n) =>
    n === 1
      ? failNow(res, 503)
      : json(res, {}, n === 2 ? 201 : 200, { 'X-Request-Id': `r${n}`, ETag: '"e"' }),
  );
  const seen = [];
  const onResponse = ({ status, requestId, headers }) => seen.push([status, requestId, headers.etag]);
  await client().reports.upload('{}', {}, { onResponse });
  await client().reports.upload('{}', {}, { onResponse });
  expect(seen).toEqual([
    [503, undefined, undefined],
    [201, 'r2', '"e"'],
    [200, 'r3', '"e"'],
  ]);
});

test("a call's headers override the client's, case-insensitively", async () => {
  const { client, requests } = await stub();
  await client({ headers: { 'X-A': 'client', 'X-B': 'client' } }).health({ headers: { 'x-a': 'call' } });
  expect(requests[0].headers).toMatchObject({ 'x-a': 'call', 'x-b': 'client' });
});

describe.each(ADAPTERS)('over %s', (_, adapter) => {
  test.each([
    ['a/b?c#d', 'a%2Fb%3Fc%23d'],
    ['50%2F', '50%252F'],
    ['%2E%2E', '%252E%252E'],
    ['pass@1 $& 😀', 'pass%401%20%24%26%20%F0%9F%98%80'],
  ])('the id %s is encoded once', async (id, encoded) => {
    const { client, requests } = await stub();
    await client(adapter).metrics.get(id);
    expect(requests[0].url).toBe(`/v1/metrics/${encoded}`);
  });

  const bytes = new Uint8Array([1, 2, 0xff, 0xfe, 0, 3]);
  test.each([
    ['a view', bytes.subarray(2, 5), [0xff, 0xfe, 0]],
    ['a pooled Buffer', Buffer.from('ab'), 'ab'],
    ['an ArrayBuffer', bytes.buffer, bytes],
    ['a Blob', new Blob(['a: 1'], { type: 'text/html' }), 'a: 1'],
    ['text', ' {"é": NaN}\r\n', ' {"é": NaN}\r\n'],
    ['an object', { results: [{ value: 0.5 }] }, '{"results":[{"value":0.5}]}'],
    ['an object with NaN', { a: Number.NaN, b: Number.NEGATIVE_INFINITY }, '{"a":"NaN","b":"-Infinity"}'],
    ['nothing', '', ''],
  ])('an upload of %s sends exactly its bytes', async (_, content, expected) => {
    const { client, requests } = await stub();
    await client(adapter).reports.upload(content);
    expect(requests[0].body).toEqual(Buffer.from(expected));
    expect(requests[0].headers['content-type']).toBe('application/octet-stream');
  });

  test('unknown fields and enum values, arrays and dates survive a round trip unchanged', async () => {
    const metric = {
      id: 'm',
      direction: 'sideways',
      tags: ['a', 'b'],
      added: { at: '2026-01-02T03:04:05Z' },
    };
    const { client, requests } = await stub((res, { body }) => res.end(body));
    expect(await client(adapter).metrics.put('m', metric)).toStrictEqual(metric);
    expect(requests[0].headers['content-type']).toBe('application/json');
  });
});
