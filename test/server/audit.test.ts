import { createHash } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { privateKeyToAccount } from 'viem/accounts';
import { expect, test } from 'vitest';
import { siwe } from '../../src/index';
import { openCatalog } from '../../src/local';
import { copyDatabase } from '../../src/store/db/copy';
import { removeDefinition } from '../../src/store/definitions/writes';
import { newDatabase, onDatabase, serveFolder, startServer } from '../support/server';
import { apiError, guardrail, metric, model, policy, report, score, spec, task } from './records';

const SECRET = 'a-long-secret-for-the-audit-tests';
const ALARM = { name: 'Low', task: 'quiz', metric: 'acc', direction: 'below', threshold: 0.5 };

/** The log, oldest first. */
const entries = async (eg, filters = {}) => (await eg.auditEntries.list(filters).toArray()).reverse();
const summary = async (eg, filters = {}) =>
  (await entries(eg, filters)).map(
    ({ action, record_type, record_id }) => `${action} ${record_type} ${record_id}`,
  );
const changes = async (eg, record_type) =>
  (await entries(eg, { record_type })).map(({ action, before, after }) => [action, before, after]);

test.each([
  ['policy', 'policies', policy('p'), { name: 'New' }],
  ['guardrail', 'guardrails', guardrail('g'), { name: 'New' }],
  ['task', 'tasks', task('t'), { name: 'New' }],
  ['metric', 'metrics', metric('m'), { direction: 'lower_is_better' }],
  ['model', 'models', model('acme/chat'), { aliases: ['new'] }],
])(
  'each real change to a %s is logged with the record before and after',
  async (type, resource, first, edit) => {
    const { eg } = await startServer();
    const second = { ...first, ...edit };
    for (const record of [first, first, second]) await eg[resource].put(first.id, record);
    await eg[resource].delete(first.id);
    expect(await changes(eg, type)).toEqual([
      ['create', undefined, first],
      ['update', first, second],
      ['delete', second, undefined],
    ]);
  },
);

test('specs, registrations and alarms are logged, and a replayed request is logged once', async () => {
  const { eg } = await startServer();
  await eg.reports.upload(report());
  const once = { headers: { 'Idempotency-Key': 'once' } };
  const created = await eg.benchmarks.create(spec(), once);
  await eg.benchmarks.create(spec(), once);
  const registration = await eg.registrations.create({ model: 'chat', benchmark_spec_id: created.id });
  await eg.benchmarks.archive(created.id);
  expect(await changes(eg, 'benchmark_spec')).toEqual([
    ['create', undefined, created],
    ['update', created, await eg.benchmarks.get(created.id)],
  ]);
  expect(await changes(eg, 'registration')).toEqual([['create', undefined, registration]]);

  const alarm = await eg.alarms.create(ALARM);
  const updated = await eg.alarms.update(alarm.id, { ...ALARM, threshold: 0.1 });
  await eg.alarms.delete(alarm.id);
  expect(await changes(eg, 'alarm')).toEqual([
    ['create', undefined, alarm],
    ['update', alarm, updated],
    ['delete', updated, undefined],
  ]);
});

test('deleting a report logs it, its ratings and the definitions that were derived from it', async () => {
  const { eg } = await startServer();
  const stored = await eg.reports.upload(report({ trials: [{ task_name: 't' }] }));
  const { id } = (await eg.trials.list()).items[0];
  const ratings = [{ label: 'kind', rating: 'YES' }];
  await eg.trials.putRatings(id, { ratings });
  await eg.reports.delete(stored.id);
  expect(await changes(eg, 'report')).toEqual([['delete', stored, undefined]]);
  expect(await changes(eg, 'ratings')).toEqual([
    ['update', { ratings: [] }, { ratings }],
    ['delete', { ratings }, undefined],
  ]);
  for (const action of ['create', 'delete'])
    expect(await summary(eg, { action })).toEqual(
      expect.arrayContaining(
        ['metric acc', 'model acme/chat', 'task quiz'].map((name) => `${action} ${name}`),
      ),
    );
});

test("an upload that turns a derived metric's direction is logged, as is stating the derived definition", async () => {
  const { eg } = await startServer();
  const directions = ['higher_is_better', 'higher_is_better', 'lower_is_better'];
  for (const [index, direction] of directions.entries())
    await eg.reports.upload(report({ results: [score(index / 10, { direction })] }));
  await eg.metrics.put('acc', await eg.metrics.get('acc'));
  expect(
    (await changes(eg, 'metric')).map(([, before, after]) => [before?.direction, after.direction]),
  ).toEqual([
    [undefined, 'higher_is_better'],
    ['higher_is_better', 'lower_is_better'],
    ['lower_is_better', 'lower_is_better'],
  ]);
});

test('each entry names its actor, and only an admin can read the log', async () => {
  const db = await newDatabase();
  await (await startServer({ db })).eg.tasks.put('t', task('t'));
  const local = await openCatalog(undefined, { db });
  const { api_key, key_info } = await local.keys.create({ name: 'CI', scopes: ['write'] });
  await local.close();
  const wallet = privateKeyToAccount(`0x${'1'.padStart(64, '0')}`);
  const auth = {
    secrets: [{ id: 'ops', secret: SECRET }],
    wallets: [{ address: wallet.address, scopes: ['write'] }],
  };
  const { client } = await startServer({ db, auth });
  const [writer, admin] = [client({ apiKey: api_key }), client({ apiKey: SECRET })];
  await writer.policies.put('p', policy('p'));
  await client({
    auth: siwe({ address: wallet.address, signMessage: (message) => wallet.signMessage({ message }) }),
  }).policies.delete('p');
  await admin.tasks.delete('t');
  expect((await entries(admin)).map(({ actor }) => actor)).toEqual([
    { type: 'anonymous' },
    { type: 'local', id: userInfo().username },
    { type: 'caller', id: `key:${key_info.key_id}`, name: 'CI' },
    { type: 'caller', id: expect.stringMatching(new RegExp(`^wallet:${wallet.address}$`, 'i')) },
    { type: 'caller', id: 'ops' },
  ]);
  expect(await summary(admin, { actor_id: 'ops' })).toEqual(['delete task t']);
  await expect(entries(writer)).rejects.toMatchObject(apiError(403, 'forbidden'));
});

test('the log has no key, hash or credential, but keeps the thresholds of a task named like a secret', async () => {
  const db = await newDatabase();
  const { client } = await startServer({ db, auth: { secrets: [{ id: 'ops', secret: SECRET }] } });
  const eg = client({ apiKey: SECRET });
  const first = await eg.keys.create({ name: 'CI' });
  const second = await eg.keys.rotate(first.key_info.key_id);
  for (const _ of [1, 2]) await eg.keys.revoke(second.key_info.key_id);
  expect(await changes(eg, 'key')).toEqual(
    [first, second].flatMap(({ key_info }) => [
      ['create', undefined, key_info],
      ['update', key_info, { ...key_info, is_active: false }],
    ]),
  );
  for (const password of ['hunter2', 'hunter3'])
    await eg.tasks.put(
      'secret',
      task('secret', { description: `https://me:${password}@example.com?token=${password}` }),
    );
  expect(await summary(eg, { record_id: 'secret' })).toEqual(['create task secret', 'update task secret']);
  await eg.metrics.put('password', metric('password'));
  const thresholds = { secret: { password: [{ impact: 'high', min: 0.25 }] } };
  await eg.policies.put('p', policy('p', { thresholds, description: `Use ${first.api_key}` }));
  expect((await changes(eg, 'policy'))[0][2].thresholds).toEqual(thresholds);

  const stored = JSON.stringify(
    await onDatabase(db, (store) => store.selectFrom('audit_log').selectAll().execute()),
  );
  const keys = [first.api_key, second.api_key];
  const hashes = keys.map((key) => createHash('sha256').update(key).digest('hex'));
  for (const secret of [SECRET, 'hunter', ...keys, ...hashes]) expect(stored).not.toContain(secret);
});

test('a start-up logs only what the catalog folder changed', async () => {
  const files = {
    'config/tasks/t.json': JSON.stringify(task('t')),
    'config/benchmarks/s.json': JSON.stringify(spec({ id: 's' })),
    'reports/acme/chat/evalguard/a.json': JSON.stringify(report()),
  };
  const { eg, root, restart } = await serveFolder(files);
  const first = await entries(eg);
  expect(await summary(eg)).toEqual(expect.arrayContaining(['create task t', 'create benchmark_spec s']));
  for (const { actor } of first) expect(actor).toEqual({ type: 'catalog', id: root });
  expect(await entries((await restart()).eg)).toEqual(first);

  writeFileSync(join(root, 'config/tasks/t.json'), JSON.stringify(task('t', { name: 'New' })));
  for (const file of Object.keys(files).slice(1)) rmSync(join(root, file));
  expect((await summary((await restart()).eg)).slice(first.length)).toEqual(['update task t']);
  expect(await summary((await restart({ prune: true })).eg, { action: 'delete' })).toEqual(
    expect.arrayContaining(['delete benchmark_spec s', expect.stringContaining('delete report rp-')]),
  );
});

test('a change and its entry are stored together or not at all', async () => {
  const db = await newDatabase();
  const { eg } = await startServer({ db, onError: () => {} });
  await eg.tasks.put('t', task('t'));
  await expect(
    eg.guardrails.put('g', guardrail('g', [{ task: 'none', metrics: ['none'] }])),
  ).rejects.toMatchObject({
    status: 409,
  });
  await expect(onDatabase(db, (store) => removeDefinition(store, 'task', 't'))).rejects.toThrow('writeAs');
  expect(await summary(eg)).toEqual(['create task t']);
  await onDatabase(db, (store) => sql`drop table audit_log`.execute(store));
  await expect(eg.tasks.put('t', task('t', { name: 'New' }))).rejects.toMatchObject({ status: 500 });
  expect(await eg.tasks.get('t')).toEqual(task('t'));
});

test('the log is paged and filtered by time, and continues in a copy of the database', async () => {
  const [db, copy] = [await newDatabase(), await newDatabase()];
  const { eg } = await startServer({ db });
  for (const id of ['a', 'b', 'c']) await eg.tasks.put(id, task(id));
  await onDatabase(db, async (store) => {
    for (const id of [1, 2, 3])
      await store
        .updateTable('audit_log')
        .set('created_at', `2026-01-0${id}T00:00:00.000Z`)
        .where('id', '=', id)
        .execute();
  });
  expect(await eg.auditEntries.list({ limit: 1, offset: 2 })).toMatchObject({ items: [{ id: 1 }], total: 3 });
  const window = { since: '2026-01-02T02:00:00+02:00', until: '2026-01-03T00:00:00Z' };
  expect(await summary(eg, window)).toEqual(['create task b']);
  for (const filters of [{ since: 'yesterday' }, { until: '2016-12-31T23:59:60Z' }, { record_type: 'polcy' }])
    await expect(entries(eg, filters)).rejects.toMatchObject(apiError(400, 'invalid_request'));

  await copyDatabase(db, copy);
  const restored = (await startServer({ db: copy })).eg;
  await restored.tasks.delete('a');
  expect(await entries(restored)).toEqual([...(await entries(eg)), expect.objectContaining({ id: 4 })]);
});
