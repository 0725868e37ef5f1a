import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { isUnavailable } from '../../src/store/db/errors';
import { openDatabase } from '../../src/store/db/open';
import { ids, report, score, spec } from '../server/records';
import { run } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';
import { createDatabase, dump, query, startPostgres } from '../support/postgres';
import { newDatabase as newFile, onDatabase, startServer } from '../support/server';

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.destroy());

const NAMES = ['a', 'B', 'a-b', 'a_b', 'ab', 'Z', 'é', '10', '9', '～', '😀'];
const sample = (example_id, value) => ({ task: 'quiz', metric: 'acc', example_id, value });

test('text is sorted bytewise, even when the database has an English collation', async () => {
  const db = await postgres.newDatabase();
  expect(await query(db, "select 'a' < 'B' as english")).toEqual([{ english: true }]);
  const { eg } = await startServer({ db });
  const { id: report_id } = await eg.reports.upload(report());
  await eg.samples.upload(
    NAMES.map((name) => sample(name, 1)),
    { report_id },
  );
  const listed = await eg.samples.list({ report_id }).toArray();
  expect(listed.map(({ example_id }) => example_id)).toEqual(
    NAMES.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
  );
});

test('a name too long for an index is rejected, and nothing is stored', async () => {
  const { eg } = await startServer({ db: await postgres.newDatabase() });
  // Three bytes each, and too varied to compress.
  const long = (step) =>
    String.fromCodePoint(...Array.from({ length: 500 }, (_, i) => 0x4e00 + ((i * step) % 20000)));
  await expect(
    eg.reports.upload(report({ results: [score(1, { task: long(7919), metric: long(4421) })] })),
  ).rejects.toMatchObject({ status: 400 });
  expect(await ids(eg.reports.list())).toEqual([]);
});

test('a database from a newer release is rejected and not modified', async () => {
  const db = await postgres.newDatabase();
  await onDatabase(db, (store) => store.updateTable('schema_version').set('version', 999).execute());
  const before = await dump(db);
  for (const args of [
    ['serve', '-r', exampleCatalog, '--db', db, '--port', '0'],
    ['db', 'copy', db, await newFile()],
  ])
    expect(await run(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('newer release') });
  expect(await dump(db)).toBe(before);
});

test.each([
  ['a wrong password', (host) => `postgres://evalguard:hunter2@${host}/postgres`, 'authentication failed'],
  [
    'a password as a parameter',
    (host) => `postgresql://evalguard@${host}/x?password=hunter2`,
    'authentication',
  ],
  ['no password', (host) => `postgres://evalguard@${host}/postgres`, 'none was given. Put it in PGPASSWORD'],
  ['an empty password', (host) => `postgres://evalguard:@${host}/postgres`, 'The server requires a password'],
  ['a slash in the password', (host) => `postgres://evalguard:1/hunter2@${host}/postgres`, 'percent-encoded'],
  ['a hash in the password', (host) => `postgres://evalguard:#hunter2@${host}/postgres`, 'percent-encoded'],
  ['a missing slash', (host) => `postgres:/evalguard:hunter2@${host}/postgres`, 'must look like'],
  ['keywords', () => 'dbname=postgres password=hunter2', 'must look like'],
])('with %s, the error gives the cause but not the password', async (_, urlAt, cause) => {
  const cwd = tempFolder();
  const { code, stdout, stderr } = await run(['report', 'list', '--db', urlAt(new URL(postgres.url).host)], {
    cwd,
    env: { PGPASSWORD: undefined, PGPASSFILE: join(cwd, 'none') },
  });
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(cause) });
  expect(stdout + stderr).not.toContain('hunter2');
  expect(readdirSync(cwd)).toEqual([]);
});

test('connecting without a password leaves no open socket that keeps the process alive', async () => {
  vi.stubEnv('PGPASSWORD', undefined).stubEnv('PGPASSFILE', join(tempFolder(), 'none'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const sockets = () => process.getActiveResourcesInfo().filter((kind) => kind === 'TCPSocketWrap').length;
  const before = sockets();
  const url = `postgres://evalguard@${new URL(postgres.url).host}/postgres`;
  await expect(openDatabase(url)).rejects.toThrow('requires a password');
  await expect.poll(sockets).toBeLessThanOrEqual(before);
});

test('a database whose encoding is not UTF8 is rejected', async () => {
  const db = await createDatabase(postgres.url, "template template0 encoding 'LATIN1' locale_provider libc");
  await expect(openDatabase(db)).rejects.toThrow(/not UTF8/);
});

test('a stopped server counts as unavailable during and after a transaction, and the pool recovers', async () => {
  const db = await openDatabase(await postgres.newDatabase());
  onTestFinished(() => db.destroy());
  const add = (tx, wallet) => tx.insertInto('wallets').values({ wallet, user_id: 'u' }).execute();
  const read = () => db.selectFrom('wallets').select('wallet').execute();
  await Promise.all([add(db, 'kept'), read(), read()]);
  await expect(add(db, 'kept')).rejects.toSatisfy((error) => !isUnavailable(error));

  const interrupted = db.transaction().execute(async (tx) => {
    await add(tx, 'lost');
    await postgres.stop();
  });
  await expect(interrupted).rejects.toSatisfy(isUnavailable);
  await expect(read()).rejects.toSatisfy(isUnavailable);
  await postgres.start();
  expect(await read()).toEqual([{ wallet: 'kept' }]);
});

describe('db copy', () => {
  /** The rows of every table that the database itself lists. */
  const contents = (location) =>
    onDatabase(location, async (db) => {
      const tables = {};
      for (const { name } of await db.introspection.getTables())
        tables[name] = (await db.selectFrom(name).selectAll().execute())
          .map((row) => JSON.stringify(row))
          .sort();
      return tables;
    });

  /** A SQLite file with a row in every table, and more than one batch in some. */
  async function createFilledDatabase() {
    const db = await newFile();
    const { eg, server } = await startServer({ db, root: exampleCatalog });
    await eg.alarms.create({ name: 'Low', task: 'quiz', metric: 'acc', direction: 'below', threshold: 1 });
    for (let index = 0; index < 25; index++) await eg.reports.upload(report({ model_name: `m${index}` }));
    const { id: report_id } = await eg.reports.upload(report());
    const samples = Array.from({ length: 1234 }, (_, i) => sample(NAMES[i % NAMES.length] + i, 1 / (i + 3)));
    await eg.samples.upload(samples, { report_id });
    const { id } = await eg.benchmarks.create(spec());
    await eg.registrations.create({ model: 'chat', benchmark_spec_id: id });
    await server.close();
    await onDatabase(db, async (store) => {
      const trial = await store.selectFrom('trials').select('id').executeTakeFirstOrThrow();
      const references = { report_id, trial_id: trial.id };
      for (const { name, columns } of await store.introspection.getTables()) {
        if (await store.selectFrom(name).selectAll().executeTakeFirst()) continue;
        const row = columns.map((column) => [
          column.name,
          references[column.name] ?? (/text/i.test(column.dataType) ? column.name : 7),
        ]);
        await store.insertInto(name).values(Object.fromEntries(row)).execute();
      }
    });
    return db;
  }

  test('every row of every table goes to PostgreSQL and back', async () => {
    const [first, middle, last] = [
      await createFilledDatabase(),
      await postgres.newDatabase(),
      await newFile(),
    ];
    const original = await contents(first);
    const { schema_version, ...tables } = original;
    const counts = Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, rows.length]));
    for (const [from, to] of [
      [first, middle],
      [middle, last],
    ]) {
      const { code, stdout, stderr } = await run(['db', 'copy', from, to, '--json']);
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
      expect(JSON.parse(stdout)).toEqual(counts);
      expect(await contents(to)).toEqual(original);
    }
  });

  test('a copy taken during uploads contains no partial reports', async () => {
    const [from, to] = [await postgres.newDatabase(), await newFile()];
    const { eg } = await startServer({ db: from });
    await eg.reports.upload(report());
    let outcome;
    run(['db', 'copy', from, to, '--json']).then((result) => {
      outcome = result;
    });
    for (let index = 0; !outcome; index++) await eg.reports.upload(report({ model_name: `m${index}` }));
    expect(outcome.stderr).toBe('');
    const { reports, report_bodies, results, mentions } = JSON.parse(outcome.stdout);
    expect([report_bodies, results, mentions]).toEqual([reports, reports, 2 * reports]);
  });

  test('a target that has rows is rejected, and a copy that fails leaves its target empty', async () => {
    const [from, to] = [await createFilledDatabase(), await postgres.newDatabase()];
    const empty = await contents(to);
    await onDatabase(to, (db) => sql`alter table samples add check (value > 1)`.execute(db));
    expect((await run(['db', 'copy', from, to])).code).toBe(2);
    expect(await contents(to)).toEqual(empty);

    await (await startServer({ db: to })).eg.reports.upload(report());
    const before = await contents(to);
    for (const target of [to, from])
      expect(await run(['db', 'copy', from, target])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('not empty'),
      });
    expect(await contents(to)).toEqual(before);
  });

  test('a source that is not an EvalGuard database is rejected, and nothing is created', async () => {
    const [missing, unused, to] = [
      join(tempFolder(), 'typo.db'),
      await postgres.newDatabase(),
      await newFile(),
    ];
    const before = await dump(unused);
    for (const from of [missing, unused]) expect((await run(['db', 'copy', from, to])).code).toBe(2);
    expect([existsSync(missing), existsSync(to), await dump(unused)]).toEqual([false, false, before]);
  });
});
