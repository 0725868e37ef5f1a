import { expect, test } from 'vitest';
import { UsageError } from '../../src/index.js';
import { failure, stub } from './stub.js';

test.each([
  ['acme/old', 'rp-1', { baseline: 'acme/old', candidate: 'rp-1' }],
  [['rp-1', 'rp-2'], 'acme/new', { baseline: 'rp-1,rp-2', candidate: 'acme/new' }],
  [['rp-1'], ['rp-3', 'rp-2'], { baseline: 'rp-1', candidate: 'rp-3,rp-2' }],
  ['rp-1,rp-2', ['rp-3'], { baseline: 'rp-1,rp-2', candidate: 'rp-3' }],
])('sends baseline %j and candidate %j as one query parameter each', async (baseline, candidate, query) => {
  const { client, requests } = await stub();
  await client().comparisons.get({ baseline, candidate, tasks: ['a', 'b'] });
  expect(requests.map((request) => request.query)).toEqual([{ ...query, tasks: 'a,b' }]);
});

test.each([
  ['baseline', []],
  ['candidate', []],
  ['baseline', undefined],
])('rejects a %s of %j before sending', async (name, value) => {
  const { client, requests } = await stub();
  const error = await failure(client().comparisons.get({ baseline: 'a', candidate: 'b', [name]: value }));
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(name);
  expect(requests).toEqual([]);
});
