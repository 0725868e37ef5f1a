import { describe, expect, test } from 'vitest';
import {
  ConnectionError,
  NotFoundError,
  NotModifiedError,
  PreconditionFailedError,
  ServerError,
  UsageError,
} from '../../src/index.js';
import { startServer } from '../support/server';
import { ADAPTERS, failNow, json, stub } from './stub.js';

const task = { id: 't', name: 'T' };
/** Fails the first request with a status, or by closing the connection, and answers the rest with `status`. */
const failingOnce = (first, status) =>
  stub((res, _, n) => {
    if (n > 1) json(res, { error: 'No.' }, status);
    else if (first === 'lost') res.destroy();
    else failNow(res, first);
  });

test.each([undefined, fetch])('a read with a current ETag throws NotModifiedError', async (fetch) => {
  let etag;
  const eg = (await startServer()).client({ fetch, onResponse: ({ headers }) => (etag = headers.etag) });
  await eg.tasks.put('t', task);
  await eg.tasks.get('t');
  const options = { ifNoneMatch: etag };
  await expect(eg.tasks.get('t', options)).rejects.toThrow(NotModifiedError);
  await expect(eg.tasks.get('t', options)).rejects.toThrow(/tasks\/t was not modified\.$/);
  await eg.tasks.put('t', { ...task, name: 'New' });
  expect(await eg.tasks.get('t', options)).toMatchObject({ name: 'New' });
});

test('a server refuses a stale write, and a retry is not told that its own write was refused', async () => {
  const { eg, client } = await startServer();
  let etag;
  await eg.tasks.put('t', task, { ifNoneMatch: '*', onResponse: ({ headers }) => (etag = headers.etag) });
  await expect(eg.tasks.put('t', task, { ifNoneMatch: '*' })).rejects.toThrow(PreconditionFailedError);

  let attempts = 0;
  const losingReplies = client({
    maxRetries: 1,
    async fetch(request) {
      const response = await fetch(request);
      return attempts++ % 2 ? response : new Response(null, { status: 504, headers: { 'retry-after': '0' } });
    },
  });
  const renamed = { ...task, name: 'New' };
  await expect(losingReplies.tasks.put('t', renamed, { ifMatch: etag })).rejects.toThrow(ServerError);
  await expect(eg.tasks.put('t', task, { ifMatch: etag })).rejects.toThrow(PreconditionFailedError);
  expect(await eg.tasks.get('t', { onResponse: ({ headers }) => (etag = headers.etag) })).toMatchObject(
    renamed,
  );

  await losingReplies.tasks.delete('t', { ifMatch: etag });
  await expect(eg.tasks.delete('t')).rejects.toThrow(NotFoundError);
});

test.each(ADAPTERS)('%s: conditions are sent, and a 412 is not retried', async (_, adapter) => {
  const { client, requests } = await stub((res) => json(res, { error: 'Stale.' }, 412));
  const eg = client(adapter);
  await expect(eg.tasks.put('t', task, { ifMatch: '"a"' })).rejects.toThrow(PreconditionFailedError);
  await expect(eg.tasks.put('t', task, { ifNoneMatch: '*' })).rejects.toThrow(PreconditionFailedError);
  expect(requests).toMatchObject([{ headers: { 'if-match': '"a"' } }, { headers: { 'if-none-match': '*' } }]);
});

test.each([undefined, ''])('an ifMatch of %o does not become an unconditional write', async (ifMatch) => {
  const { client, requests } = await stub();
  await expect(client().tasks.put('t', task, { ifMatch })).rejects.toThrow(UsageError);
  expect(requests).toEqual([]);
});

test.each([
  ['lost', ConnectionError],
  [504, ServerError],
  [429, PreconditionFailedError],
])('a 412 is reported only if no earlier attempt may have written: %s', async (first, expected) => {
  const { client, requests } = await failingOnce(first, 412);
  await expect(client().tasks.put('t', task, { ifMatch: '"a"' })).rejects.toThrow(expected);
  expect(requests).toHaveLength(2);
});

describe('a 404', () => {
  test.each(['lost', 503])('is a success after a DELETE that may have worked: %s', async (first) => {
    expect(await (await failingOnce(first, 404)).client().tasks.delete('t')).toBeUndefined();
  });

  test.each([
    ['on the first attempt', 404, (eg) => eg.tasks.delete('t')],
    ['after a refused attempt', 429, (eg) => eg.tasks.delete('t')],
    ['for a retried archive', 503, (eg) => eg.benchmarks.archive('b')],
    ['for a retried revocation', 503, (eg) => eg.keys.revoke('k')],
    ['for a retried PUT', 503, (eg) => eg.trials.putTrajectory('t', {})],
  ])('is an error %s', async (_, first, call) => {
    await expect(call((await failingOnce(first, 404)).client())).rejects.toThrow(NotFoundError);
  });

  test("is an error if it is a proxy's page", async () => {
    const { client } = await stub((res, _, n) =>
      n === 1 ? failNow(res, 502) : res.writeHead(404).end('<p>'),
    );
    await expect(client().tasks.delete('t')).rejects.toThrow(NotFoundError);
  });
});
