import { once } from 'node:events';
import { createServer as createReceiver } from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { serverSettings } from '../../src/cli/inputs/server-settings';
import { createServer } from '../../src/server';
import { newDatabase, onDatabase, startServer } from '../support/server';
import { apiError, ids, model, report, score } from './records';

const alarm = (extra = {}) => ({
  name: 'Low',
  task: 'quiz',
  metric: 'acc',
  direction: 'below',
  threshold: 0.5,
  ...extra,
});
const secret = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
const eventValues = async (eg, id) => (await eg.alarms.listEvents(id).toArray()).map(({ value }) => value);

test('an alarm is created, listed, replaced and deleted', async () => {
  const { eg } = await startServer();
  const first = await eg.alarms.create(alarm({ model: 'acme/chat' }));
  const second = await eg.alarms.create(alarm());
  const changed = await eg.alarms.update(first.id, { ...first, model: undefined, threshold: 0.4 });
  expect(changed).toEqual({
    ...alarm({ threshold: 0.4 }),
    id: first.id,
    created_at: first.created_at,
    updated_at: expect.any(String),
  });
  expect(await eg.alarms.get(first.id)).toEqual(changed);
  expect(await ids(eg.alarms.list({ limit: 1 }))).toEqual([second.id, first.id]);
  await eg.alarms.delete(first.id);
  for (const method of ['get', 'delete', 'listEvents'])
    await expect(Promise.resolve(eg.alarms[method](first.id))).rejects.toMatchObject({ status: 404 });
  await expect(eg.alarms.update(first.id, alarm())).rejects.toMatchObject({ status: 404 });
});

test('each new complete result past the threshold records one event', async () => {
  const { eg } = await startServer();
  await eg.reports.upload(report({ results: [score(0.05)] }));
  const below = await eg.alarms.create(alarm());
  const above = await eg.alarms.create(alarm({ direction: 'above' }));
  const results = [
    score(0.1, { filter: 'a' }),
    score(0.2, { filter: 'b' }),
    score(0.3, { filter: 'c', partial: true }),
    score(0.5, { filter: 'd' }),
    score(0.9),
    score(0, { task: 'other' }),
    score(0, { metric: 'f1' }),
  ];
  const { id } = await eg.reports.upload(report({ results }));
  await eg.reports.upload(report({ results }));
  expect(await eventValues(eg, below.id)).toEqual([0.2, 0.1]);
  expect(await eg.alarms.listEvents(above.id).toArray()).toMatchObject([
    { report_id: id, model_id: 'acme/chat', value: 0.9, threshold: 0.5 },
  ]);
});

test.each(['acme/chat', 'CHAT', 'buddy'])('the model may be given as %s before it exists', async (name) => {
  const { eg } = await startServer();
  const { id } = await eg.alarms.create(alarm({ model: name }));
  if (name === 'buddy') await eg.models.put('acme/chat', model('acme/chat', { aliases: ['buddy'] }));
  await eg.reports.upload(report({ results: [score(0.1)] }));
  await eg.reports.upload(report({ model_name: 'other', results: [score(0.2)] }));
  expect(await eventValues(eg, id)).toEqual([0.1]);
});

test('a name that becomes ambiguous watches both models, and is rejected in a new alarm', async () => {
  const { eg } = await startServer();
  const { id } = await eg.alarms.create(alarm({ model: 'chat' }));
  for (const namespace of ['a', 'b']) await eg.reports.upload(report({ namespace, results: [score(0.1)] }));
  expect(await eventValues(eg, id)).toEqual([0.1, 0.1]);
  await expect(eg.alarms.create(alarm({ model: 'chat' }))).rejects.toMatchObject(
    apiError(400, 'ambiguous_model'),
  );
});

describe('the extrapolation', () => {
  const on = (day, value, extra = {}) =>
    report({ created_at: `2025-01-${day}T00:00:00Z`, results: [score(value, extra)] });
  // The mean is 0.8 on the 11th, and the slope is (0.75 - 0.95) / 20 days, so 0.5 is 30 days later.
  const falling = [on('01', 0.95), on(11, 0.7), on(21, 0.75)];
  const line = {
    crosses_at: '2025-02-10T00:00:00.000Z',
    slope_per_day: expect.closeTo(-0.01, 12),
    result_count: 3,
  };
  const other = report({ model_name: 'other' });

  test.each([
    ['a falling line', falling, {}, line],
    [
      'partial results and other filters',
      [...falling, on(22, 0, { partial: true }), on(23, 0, { filter: 'a' })],
      {},
      line,
    ],
    ['one model of two', [...falling, other], { model: 'chat' }, line],
    ['two models', [...falling, other], {}, undefined],
    ['two dates', [on('01', 0.9), on(11, 0.8), on(11, 0.81)], {}, undefined],
    ['a line that moves away from the threshold', falling, { direction: 'above' }, undefined],
    ['a line that has crossed', falling, { threshold: 0.72 }, undefined],
    ['a flat line', [on('01', 0.7), on(12, 0.7), on(29, 0.7)], {}, undefined],
  ])('with %s', async (_, reports, extra, expected) => {
    const { eg } = await startServer();
    const { id } = await eg.alarms.create(alarm(extra));
    for (const each of reports) await eg.reports.upload(each);
    expect((await eg.alarms.get(id)).extrapolation).toEqual(expected);
  });
});

describe('the webhook', () => {
  test('receives an event whose alarm and report were deleted, and redirects are not followed', async () => {
    const db = await newDatabase();
    const { eg } = await startServer({ db });
    const { id } = await eg.alarms.create(alarm());
    const uploaded = await eg.reports.upload(report({ results: [score(0.1)] }));
    const [event] = await ids(eg.alarms.listEvents(id));
    await eg.reports.delete(uploaded.id);
    await eg.alarms.delete(id);

    const seen = [];
    const receiver = createReceiver((request, response) => {
      seen.push([request.url, request.headers['webhook-id']]);
      response.writeHead(seen.length === 1 ? 307 : 204, { location: '/elsewhere' }).end();
    }).listen(0, '127.0.0.1');
    await once(receiver, 'listening');
    onTestFinished(() => void receiver.close());
    const logged = [];
    const webhook = { url: `http://127.0.0.1:${receiver.address().port}/hook`, secret };
    await startServer({
      db,
      webhook,
      onError: (error, key) => logged.push([key, error.message, error.stack]),
    });
    await vi.waitFor(() => expect(seen).toEqual(Array(2).fill(['/hook', event])), 20_000);
    const line = 'The webhook returned 307 on attempt 1. Retrying in 1 s.';
    expect(logged).toEqual([[event, line, line]]);
  });

  /** A server with one queued event, whose receiver gives these replies in turn, and then 204. */
  async function deliverTo(...replies) {
    const [db, seen, logged] = [await newDatabase(), [], []];
    const receiver = createReceiver((request, response) => {
      seen.push(request.headers['webhook-id']);
      response.writeHead(...(replies.shift() ?? [204])).end();
    }).listen(0, '127.0.0.1');
    await once(receiver, 'listening');
    onTestFinished(() => void receiver.close());
    const webhook = { url: `http://127.0.0.1:${receiver.address().port}/hook`, secret };
    const start = () => startServer({ db, webhook, onError: ({ message }) => logged.push(message) });
    const { eg, server } = await start();
    await eg.alarms.create(alarm());
    const trigger = (value) => eg.reports.upload(report({ results: [score(value)] }));
    await trigger(0.1);
    await vi.waitFor(() => expect(logged).toHaveLength(1), 20_000);
    const queued = () =>
      onDatabase(db, (store) => store.selectFrom('outbox').selectAll().orderBy('tries', 'desc').execute());
    return { server, start, trigger, queued, seen, logged };
  }

  /** Long enough for a server that is still delivering to poll its queue twice. */
  const twoPolls = () => new Promise((resolve) => setTimeout(resolve, 600));

  test.each([
    ['seconds', () => '600', 600],
    ['a date', () => new Date(Date.now() + 900_000).toUTCString(), 900],
    ['more than the limit', () => '9'.repeat(400), 3600],
  ])('waits for a Retry-After of %s, and holds back other events', async (_, header, seconds) => {
    const expected = Date.now() + seconds * 1000;
    const { trigger, queued, seen } = await deliverTo([429, { 'retry-after': header() }]);
    await trigger(0.2);
    await twoPolls();
    const [first, second] = await queued();
    expect(Date.parse(first.due_at)).toBeGreaterThan(expected - 1000);
    expect(Date.parse(first.due_at)).toBeLessThanOrEqual(Date.now() + seconds * 1000);
    expect([seen, second.tries]).toEqual([[first.id], 0]);
  });

  test.each(['1', '0', 'soon'])('retries after the usual delay if Retry-After is %s', async (header) => {
    const { seen, logged } = await deliverTo([503, { 'retry-after': header }]);
    expect(logged).toEqual(['The webhook returned 503 on attempt 1. Retrying in 1 s.']);
    if (header === '1') await vi.waitFor(() => expect(seen).toHaveLength(2), 20_000);
  });

  test('stops on 410, and sends the queued events after a restart', async () => {
    const { server, start, trigger, queued, seen, logged } = await deliverTo([410]);
    await trigger(0.2);
    await twoPolls();
    await server.close();
    expect(logged).toEqual([expect.stringContaining('returned 410 on attempt 1. Delivery has stopped')]);
    expect(await queued()).toMatchObject([{ id: seen[0], tries: 1 }, { tries: 0 }]);
    await start();
    await vi.waitFor(async () => expect(await queued()).toEqual([]), 20_000);
    expect(seen).toHaveLength(3);
  });

  test.each([
    ['EVALGUARD_WEBHOOK_URL', { url: 'localhost/hook' }],
    ['EVALGUARD_WEBHOOK_SECRET', { secret: secret.slice('whsec_'.length) }],
    ['EVALGUARD_WEBHOOK_SECRET', { secret: 'whsec_c2hvcnQ=' }],
    ['EVALGUARD_WEBHOOK_SECRET', { secret: `${secret}!` }],
  ])('an invalid %s prevents startup', async (name, override) => {
    await expect(
      createServer({ webhook: { url: 'http://127.0.0.1/hook', secret, ...override } }),
    ).rejects.toThrow(name);
  });

  test('a secret without a URL prevents startup', () => {
    expect(() => serverSettings({ EVALGUARD_WEBHOOK_SECRET: secret })).toThrow('must be set together');
  });
});
