import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openCatalog } from '../../src/local';
import { DatabaseError } from '../../src/server';
import { openDatabase } from '../../src/store/db/open';
import { openSqlite } from '../../src/store/db/sqlite';
import { apiError, ids, report, score } from '../server/records';
import { checkout, tempFolder } from '../support/paths';
import { startServer } from '../support/server';

test('after shutdown, the main database file contains all data', async () => {
  const [db, copy] = [join(tempFolder(), 'new/folder/a.db'), join(tempFolder(), 'copy.db')];
  const { eg, server } = await startServer({ db });
  const { id } = await eg.reports.upload(report());
  await server.close();
  copyFileSync(db, copy);
  expect(await ids((await startServer({ db: copy })).eg.reports.list())).toEqual([id]);
});

test('a failed WAL checkpoint tells the user to keep the WAL file', async () => {
  const file = join(tempFolder(), 'a.db');
  const db = await openSqlite(file);
  // An open transaction stops a checkpoint, as a full disk does.
  await sql`begin`.execute(db);
  const error = await db.destroy().catch((error) => error);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(error.message).toContain(`keep ${file}-wal`);
});

/** Simulates another process holding the write lock. Returns a function that releases it. */
function holdWriteLock(file) {
  const other = new Sqlite(file);
  onTestFinished(() => other.close());
  other.exec('begin immediate');
  return () => other.exec('rollback');
}

test('a new file opens once another program has finished creating it', async () => {
  const db = join(tempFolder(), 'a.db');
  setTimeout(holdWriteLock(db), 200);
  const opened = await openDatabase(db);
  onTestFinished(() => opened.destroy());
  expect((await sql`pragma journal_mode`.execute(opened)).rows).toEqual([{ journal_mode: 'wal' }]);
});

/** Speeds up the clock, so that lock timeouts expire immediately. */
function speedUpClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  const ticks = setInterval(() => vi.advanceTimersByTime(5_000), 10);
  onTestFinished(() => {
    clearInterval(ticks);
    vi.useRealTimers();
  });
}

test('opening a new file that stays locked times out and reports the cause', async () => {
  const db = join(tempFolder(), 'a.db');
  holdWriteLock(db);
  speedUpClock();
  await expect(openDatabase(db)).rejects.toThrow(/Cannot open .*a\.db:.* Another process is writing to it/);
});

test('the database can be opened and read while an upload waits for the lock', async () => {
  const db = join(tempFolder(), 'a.db');
  const { eg, server } = await startServer({ db });
  const finish = holdWriteLock(db);
  const upload = eg.reports.upload(report());
  const second = await startServer({ db });
  expect(await ids(second.eg.reports.list())).toEqual([]);
  expect(await ids(eg.reports.list())).toEqual([]);
  expect((await server.fetch(new Request('http://localhost/v1/health'))).status).toBe(200);
  finish();
  const { id } = await upload;
  expect(await ids(second.eg.reports.list())).toEqual([id]);
});

test('two catalogs in one process can create and write to the same file concurrently', async () => {
  const db = join(tempFolder(), 'a.db');
  const pair = await Promise.all([openCatalog(undefined, { db }), openCatalog(undefined, { db })]);
  onTestFinished(() => Promise.all(pair.map((eg) => eg.close())));
  const uploads = Array.from({ length: 20 }, (_, index) =>
    pair[index % 2].reports.upload(report({ results: [score(index / 20)] })),
  );
  const uploaded = (await Promise.all(uploads)).map(({ id }) => id);
  expect((await ids(pair[0].reports.list())).sort()).toEqual(uploaded.sort());
});

test('time queued behind the same process does not count towards the lock timeout', async () => {
  const file = join(tempFolder(), 'a.db');
  const db = await openDatabase(file);
  onTestFinished(() => db.destroy());
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const finish = holdWriteLock(file);
  const write = addWallet(db, 'a').execute();
  await db.connection().execute(async () => {
    await sleep(50);
    vi.advanceTimersByTime(60_000);
  });
  await sleep(50);
  finish();
  expect(await write).toMatchObject([{ numInsertedOrUpdatedRows: 1n }]);
});

test('startup reports that the catalog cannot be copied into a locked file', async () => {
  const db = join(tempFolder(), 'a.db');
  await (await openDatabase(db)).destroy();
  holdWriteLock(db);
  speedUpClock();
  await expect(startServer({ db, root: tempFolder() })).rejects.toMatchObject({
    name: 'StartError',
    message: expect.stringContaining('database is locked'),
  });
});

test('a statement on a closed database throws instead of aborting the process', async () => {
  const db = await openDatabase(join(tempFolder(), 'a.db'));
  const late = db.connection().execute(async (held) => {
    await db.destroy();
    await sql`select 1`.execute(held);
  });
  await expect(late).rejects.toThrow('The database is closed.');
});

const addWallet = (db, wallet) => db.insertInto('wallets').values({ wallet, user_id: wallet });

test.each([
  ['a transaction', (db) => db.transaction().execute((tx) => addWallet(tx, 'late').execute())],
  ['an insert', (db) => addWallet(db, 'late').execute()],
  ['an insert that returns rows', (db) => addWallet(db, 'late').returning('wallet').execute()],
  ['an update', (db) => db.updateTable('wallets').set({ user_id: 'late' }).execute()],
  [
    'a write after `with`',
    (db) => sql`with one as (select 1) insert into wallets select 'late', 'late'`.execute(db),
  ],
  ['a delete', (db) => db.deleteFrom('wallets').execute()],
])('after %s times out waiting for the lock, later writes are committed', async (_, write) => {
  const file = join(tempFolder(), 'a.db');
  const [db, reader] = [await openDatabase(file), await openDatabase(file)];
  onTestFinished(() => Promise.all([db.destroy(), reader.destroy()]));
  const stored = () => reader.selectFrom('wallets').select('user_id').orderBy('wallet').execute();
  speedUpClock();
  const finish = holdWriteLock(file);
  await expect(write(db)).rejects.toThrow('locked');
  finish();

  await sql`insert into wallets values ('a', 'a')`.execute(db);
  expect(await stored()).toEqual([{ user_id: 'a' }]);
  await expect(addWallet(db, 'a').execute()).rejects.toThrow('UNIQUE');
  await db.transaction().execute((tx) => addWallet(tx, 'b').execute());
  expect(await stored()).toEqual([{ user_id: 'a' }, { user_id: 'b' }]);
});

test.each(['notes.txt', 'notes.txt/a.db', '.'])(
  'the invalid database path %s is reported and not modified',
  async (name) => {
    const text = 'Not a database. '.repeat(50);
    const folder = tempFolder({ 'notes.txt': text });
    const error = await startServer({ db: join(folder, name) }).catch((error) => error);
    expect(error).toBeInstanceOf(DatabaseError);
    expect(error.message).toContain(join(folder, name));
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe(text);
  },
);

test("another application's database is rejected and not modified", async () => {
  const db = join(tempFolder(), 'theirs.db');
  new Sqlite(db).exec('create table schema_version (version); create table reports (id)');
  const before = readFileSync(db);
  await expect(openDatabase(db)).rejects.toThrow("another application's tables");
  expect(readFileSync(db)).toEqual(before);
});

test('a folder and a truncated file each get a specific hint', async () => {
  const folder = tempFolder();
  await expect(openDatabase(folder)).rejects.toThrow('The path is a folder');
  const db = join(folder, 'cut.db');
  writeFileSync(db, readFileSync(join(checkout, 'test/released/0.1.0/evalguard.db')).subarray(0, 20_000));
  await expect(openDatabase(db)).rejects.toThrow('Restore a backup');
});

test('a local caller is told why the database is unavailable, with no stack trace', async () => {
  const db = join(tempFolder(), 'a.db');
  const eg = await openCatalog(undefined, { db });
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => eg.close().finally(() => logged.mockRestore()));
  holdWriteLock(db);
  speedUpClock();
  await expect(eg.reports.upload(report())).rejects.toMatchObject(apiError(503, 'unavailable', 'is locked'));
  expect(logged).not.toHaveBeenCalled();
});

test('a URL is not treated as a file name, and its password is not shown', async () => {
  const error = await startServer({ db: 'nosuchdb://user:hunter2@localhost/db' }).catch((error) => error);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(error.message).not.toContain('hunter2');
});
