import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import {
  AuthenticationError,
  ConnectionError,
  refreshingToken,
  ServerError,
  UsageError,
} from '../../src/index.js';
import { tempFolder } from '../support/paths';
import { startServer } from '../support/server';
import { ADAPTERS, failNow, stub } from './stub.js';

const line = (example_id) => `${JSON.stringify({ task: 't', metric: 'acc', example_id, value: 1 })}\n`;
const params = { report_id: 'r' };
const openFile = (name = 'samples.jsonl') =>
  createReadStream(join(tempFolder({ 'samples.jsonl': line('a') + line('é') }), name));

describe.each(ADAPTERS)('%s', (_, adapter) => {
  test('every kind of stream is stored, and one that fails midway stores nothing', async () => {
    const eg = (await startServer()).client({ fetch: adapter.fetch });
    const results = [{ task: 't', metric: 'acc', value: 1 }];
    const { id: report_id } = await eg.reports.upload({ model_name: 'm', namespace: 'a', results });
    async function* lines(error) {
      yield line(error ? 'partial' : 'a');
      await eg.health();
      if (error) throw error;
      yield line('é');
    }
    const broken = new Error('The disk failed');
    await expect(eg.samples.upload(lines(broken), { report_id })).rejects.toBe(broken);
    for (const stream of [openFile(), Readable.toWeb(openFile()), lines()])
      expect(await eg.samples.upload(stream, { report_id })).toMatchObject({ stored: 2 });
    const samples = await eg.samples.list({ report_id }).toArray();
    expect(samples.map(({ example_id }) => example_id)).toEqual(['a', 'é']);
  });

  test.each([
    [503, ServerError],
    [401, AuthenticationError],
  ])('a stream is not sent again after a %i, by the client or by the caller', async (status, expected) => {
    const { client, requests } = await stub((res) => failNow(res, status));
    const eg = client({ ...adapter, auth: refreshingToken(() => 'token') });
    const stream = openFile();
    await expect(eg.samples.upload(stream, params)).rejects.toThrow(expected);
    await expect(eg.samples.upload(stream, params)).rejects.toThrow(UsageError);
    expect(requests).toHaveLength(1);
  });

  test('a server that is down gives a ConnectionError, and the stream is closed', async () => {
    const { client, close } = await stub();
    await close();
    const stream = openFile();
    await expect(client(adapter).samples.upload(stream, params)).rejects.toThrow(ConnectionError);
    await vi.waitFor(() => expect(stream.closed).toBe(true));
  });

  test('a missing file and a stream of objects give their own errors', async () => {
    const eg = (await startServer()).client({ fetch: adapter.fetch });
    const params = { report_id: 'rp-0123456789abcdef' };
    await expect(eg.samples.upload(openFile('missing'), params)).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(eg.samples.upload(Readable.from([{}]), params)).rejects.toThrow(TypeError);
  });
});
