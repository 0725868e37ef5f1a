import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { EvalGuard } from '../../src/index';
import { report, score } from '../server/records';
import { serve } from '../support/cli';
import { tempFolder } from '../support/paths';
import { startPostgres } from '../support/postgres';

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.destroy());

const secret = `whsec_${randomBytes(32).toString('base64')}`;
const alarm = { name: 'Müde ☂', task: 'quiz', metric: 'acc', direction: 'below', threshold: 0.5 };
const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 50 });
const connect = ({ url }) => new EvalGuard({ baseUrl: url });
const upload = (server, value) => connect(server).reports.upload(report({ results: [score(value)] }));

/** A receiver that checks signatures. It drops each connection while `down`, and never responds while `silent`. */
async function startReceiver(state) {
  const receiver = { state, held: [], accepted: [], forged: [] };
  const server = createServer(async (request, response) => {
    if (receiver.state === 'down') return request.socket.destroy();
    try {
      const message = new Webhook(secret).verify(await text(request), request.headers);
      const id = request.headers['webhook-id'];
      if (receiver.state === 'silent') return receiver.held.push(id);
      receiver.accepted.push({ id, message });
      response.writeHead(204).end();
    } catch (error) {
      receiver.forged.push(error);
      response.writeHead(400).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const env = {
    EVALGUARD_WEBHOOK_URL: `http://127.0.0.1:${server.address().port}/hook`,
    EVALGUARD_WEBHOOK_SECRET: secret,
  };
  return { receiver, env };
}

test.each([
  ['SQLite', () => join(tempFolder(), 'evalguard.db')],
  ['PostgreSQL', () => postgres.newDatabase()],
])(
  'on %s, each event arrives once, even though the receiver was down and two replicas were killed',
  async (_, newDatabase) => {
    const { receiver, env } = await startReceiver('down');
    const args = ['-r', tempFolder(), '--db', await newDatabase()];
    const replicas = () => Promise.all([serve(args, { env }), serve(args, { env })]);
    const values = Array.from({ length: 40 }, (_, index) => index / 100);
    const uploadAll = (pair, some) => Promise.all(some.map((value, index) => upload(pair[index % 2], value)));

    const first = await replicas();
    const { id } = await connect(first[0]).alarms.create(alarm);
    await uploadAll(first, values.slice(0, 20));
    await until(() => expect(first[0].stderr() + first[1].stderr()).toContain('The webhook is unreachable'));
    // Kill the replicas during a delivery attempt, while they hold a lease.
    receiver.state = 'silent';
    await until(() => expect(receiver.held).not.toEqual([]));
    await Promise.all(first.map((server) => server.stop('SIGKILL')));

    const second = await replicas();
    receiver.state = 'up';
    await uploadAll(second, values);
    const events = await until(async () => {
      const all = await connect(second[1]).alarms.listEvents(id).toArray();
      expect(all.filter(({ delivered_at }) => !delivered_at)).toEqual([]);
      return all;
    });
    expect(await Promise.all(second.map((server) => server.stop()))).toEqual([0, 0]);

    expect(events.map(({ value }) => value).sort()).toEqual(values);
    expect(receiver.forged).toEqual([]);
    expect(receiver.accepted).toHaveLength(values.length);
    for (const { delivered_at: _, ...data } of events) {
      expect(receiver.accepted).toContainEqual({
        id: data.id,
        message: { type: 'alarm.triggered', timestamp: data.created_at, data },
      });
    }
    for (const server of [...first, ...second]) expect(server.stderr()).not.toContain(secret.slice(6));
  },
);

test('delivery resumes after a database outage', async () => {
  const { receiver, env } = await startReceiver('up');
  const server = await serve(['-r', tempFolder(), '--db', await postgres.newDatabase()], { env });
  await connect(server).alarms.create(alarm);
  await postgres.stop('immediate');
  await until(() => expect(server.stderr()).toContain('"request_id":"webhook"'));
  await postgres.start();
  await upload(server, 0.1);
  await until(() => expect(receiver.accepted).toMatchObject([{ message: { data: { value: 0.1 } } }]));
  expect(await server.stop()).toBe(0);
});
