import { describe, expect, test } from 'vitest';
import { AuthenticationError, apiKeyHeader, apiKeyQuery, ServerError } from '../../src/index.js';
import { failNow, failure, json, KEY, stub } from './stub.js';

test.each([
  ['creating', (eg) => eg.keys.create({ name: 'CI' })],
  ['rotating', (eg) => eg.keys.rotate('k')],
])('%s a key is not retried once sent', async (_, send) => {
  const { client, requests } = await stub((res, _, n) => (n === 1 ? failNow(res, 503) : res.destroy()));
  await expect(send(client())).rejects.toBeInstanceOf(ServerError);
  await expect(send(client())).rejects.toMatchObject({ name: 'ConnectionError' });
  expect(requests).toHaveLength(2);
});

test('a key that changes between two pages is listed once', async () => {
  const pages = [[{ key_id: 'a' }], [{ key_id: 'a', is_active: false }, { key_id: 'b' }]];
  const { client } = await stub((res, _, n) =>
    json(res, { keys: pages[n - 1], pagination: { has_more: n === 1 } }),
  );
  expect(await client().keys.list().toArray()).toEqual([{ key_id: 'a' }, { key_id: 'b' }]);
});

describe.each([
  ['keys', { api_key: 'the-one-to-check' }, { is_valid: false, error: 'Expired.' }],
  ['tokens', { token: 'the-one-to-check' }, { valid: false, error: 'Expired.' }],
])('%s.validate', (resource, request, invalidResult) => {
  test.each([
    { apiKey: KEY },
    { auth: apiKeyHeader(KEY) },
    { auth: apiKeyQuery(KEY) },
    { headers: { Authorization: `Bearer ${KEY}`, 'X-API-Key': KEY } },
  ])("returns an invalid result, and does not send the client's credentials (%#)", async (options) => {
    const { client, requests } = await stub((res) => json(res, invalidResult, 401));
    expect(await client(options)[resource].validate(request)).toEqual(invalidResult);
    expect(requests.map(({ body }) => JSON.parse(body))).toEqual([request]);
    expect(JSON.stringify(requests)).not.toContain('s3cr3t');
  });

  test("throws on a proxy's 401, and masks the credential being validated", async () => {
    const { client } = await stub((res) => json(res, { error: 'Not the-one-to-check.' }, 401));
    const error = await failure(client()[resource].validate(request));
    expect(error).toBeInstanceOf(AuthenticationError);
    expect(error.message).toBe('Not ***.');
  });
});
