import { expect, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { createServer } from '../../src/server';
import { report, score } from './records';

test('a body that is refused part of the way through does not break the next call', async ({
  onTestFinished,
}) => {
  const server = await createServer();
  onTestFinished(() => server.close());
  const eg = new EvalGuard({ baseUrl: await server.listen({ port: 0 }), maxRetries: 0 });
  const { id: report_id } = await eg.reports.upload(report());
  const line = `${JSON.stringify(score(1, { example_id: '1' }))}\n`;

  // Small enough for the sockets to hold, so that the client has sent it all and uses the connection again.
  for (const lines of [5_000, 20_000]) {
    const body = `${line}{"value": oops}\n${line.repeat(lines)}`;
    await expect(eg.samples.upload(body, { report_id })).rejects.toMatchObject({ status: 400 });
    expect((await eg.samples.list({ report_id })).total).toBe(0);
  }
});
