import { expect, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { createServer } from '../../src/server';
import { report, score } from './records';

test('rejecting a body partway through does not break the next request', async ({ onTestFinished }) => {
  const server = await createServer();
  onTestFinished(() => server.close());
  const eg = new EvalGuard({ baseUrl: await server.listen({ port: 0 }), maxRetries: 0 });
  const { id: report_id } = await eg.reports.upload(report());
  const line = `${JSON.stringify(score(1, { example_id: '1' }))}\n`;

  // Small enough to fit in the socket buffers, so that the client sends it all and reuses the connection.
  for (const lines of [5_000, 20_000]) {
    const body = `${line}{"value": oops}\n${line.repeat(lines)}`;
    await expect(eg.samples.upload(body, { report_id })).rejects.toMatchObject({ status: 400 });
    expect((await eg.samples.list({ report_id })).total).toBe(0);
  }
});
