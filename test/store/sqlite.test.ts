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
import { ids, refusal, report, score } from '../server/records';
import { checkout, tempFolder } from '../support/paths';
import { startServer } from '../support/server';

test('once the server has stopped, the one file holds everything', async () => {
  const [db, copy] = [join(tempFolder(), 'new/folder/a.db'), join(tempFolder(), 'copy.db')];
  const { eg, server } = await startServer({ db });
  const { id } = await eg.reports.upload(report());
  await server.close();
  copyFileSync(db, copy);
  expect(await ids((await startServer({ db: copy })).eg.reports.list())).toEqual([id]);
});

test('a log that cannot be folded into the file is named, so that nobody leaves it behind', async () => {
  const file = join(tempFolder(), 'a.db');
  const db = await openSqlite(file);
  // An open transaction stops a checkpoint, as a full disk does.
  await sql`begin`.execute(db);
  const error = await db.destroy().catch((error) => error);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(error.message).toContain(`keep ${file}-wal`);
});

/** Another program in the middle of a write. */
function startWriting(file) {
  const other = new Sqlite(file);
  onTestFinished(() => other.close());
  other.exec('begin immediate');
  return () => other.exec('rollback');
}

test('a new file opens once another program has finished creating it', async () => {
  const db = join(tempFolder(), 'a.db');
  setTimeout(startWriting(db), 200);
  const opened = await openDatabase(db);
  onTestFinished(() => opened.destroy());
  expect((await sql`pragma journal_mode`.execute(opened)).rows).toEqual([{ journal_mode: 'wal' }]);
});

/** Makes the time limit of a wait pass at once. */
function hurry() {
  vi.useFakeTimers({ toFake: ['Date'] });
  const ticks = setInterval(() => vi.advanceTimersByTime(5_000), 10);
  onTestFinished(() => {
    clearInterval(ticks);
    vi.useRealTimers();
  });
}

test('a new file that stays locked is given up on, with the cause', async () => {
  const db = join(tempFolder(), 'a.db');
  startWriting(db);
  hurry();
  await expect(openDatabase(db)).rejects.toThrow(/a\.db cannot be opened.* Another process is writing to it/);
});

test('while an upload waits for another program, the database is opened and read', async () => {
  const db = join(tempFolder(), 'a.db');
  const { eg, server } = await startServer({ db });
  const finish = startWriting(db);
  const upload = eg.reports.upload(report());
  const second = await startServer({ db });
  expect(await ids(second.eg.reports.list())).toEqual([]);
  expect(await ids(eg.reports.list())).toEqual([]);
  expect((await server.fetch(new Request('http://localhost/v1/health'))).status).toBe(200);
  finish();
  const { id } = await upload;
  expect(await ids(second.eg.reports.list())).toEqual([id]);
});

test('two catalogs of one process create a file and write to it together', async () => {
  const db = join(tempFolder(), 'a.db');
  const pair = await Promise.all([openCatalog(undefined, { db }), openCatalog(undefined, { db })]);
  onTestFinished(() => Promise.all(pair.map((eg) => eg.close())));
  const uploads = Array.from({ length: 20 }, (_, index) =>
    pair[index % 2].reports.upload(report({ results: [score(index / 20)] })),
  );
  const uploaded = (await Promise.all(uploads)).map(({ id }) => id);
  expect((await ids(pair[0].reports.list())).sort()).toEqual(uploaded.sort());
});

test("a write's time behind its own process's writes does not count as waiting for another", async () => {
  const file = join(tempFolder(), 'a.db');
  const db = await openDatabase(file);
  onTestFinished(() => db.destroy());
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const finish = startWriting(file);
  const write = addWallet(db, 'a').execute();
  await db.connection().execute(async () => {
    await sleep(50);
    vi.advanceTimersByTime(60_000);
  });
  await sleep(50);
  finish();
  expect(await write).toMatchObject([{ numInsertedOrUpdatedRows: 1n }]);
});

test('a start that cannot copy its catalog into a locked file says so', async () => {
  const db = join(tempFolder(), 'a.db');
  await (await openDatabase(db)).destroy();
  startWriting(db);
  hurry();
  await expect(startServer({ db, root: tempFolder() })).rejects.toMatchObject({
    name: 'StartError',
    message: expect.stringContaining('database is locked'),
  });
});

test('a closed file refuses a statement, where the driver would abort the process', async () => {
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
])('after %s timed out on another program, later writes are committed', async (_, write) => {
  const file = join(tempFolder(), 'a.db');
  const [db, reader] = [await openDatabase(file), await openDatabase(file)];
  onTestFinished(() => Promise.all([db.destroy(), reader.destroy()]));
  const stored = () => reader.selectFrom('wallets').select('user_id').orderBy('wallet').execute();
  hurry();
  const finish = startWriting(file);
  await expect(write(db)).rejects.toThrow('locked');
  finish();

  await sql`insert into wallets values ('a', 'a')`.execute(db);
  expect(await stored()).toEqual([{ user_id: 'a' }]);
  await expect(addWallet(db, 'a').execute()).rejects.toThrow('UNIQUE');
  await db.transaction().execute((tx) => addWallet(tx, 'b').execute());
  expect(await stored()).toEqual([{ user_id: 'a' }, { user_id: 'b' }]);
});

test.each(['notes.txt', 'notes.txt/a.db', '.'])(
  '%s is no database: it is named, and left alone',
  async (name) => {
    const text = 'Not a database. '.repeat(50);
    const folder = tempFolder({ 'notes.txt': text });
    const error = await startServer({ db: join(folder, name) }).catch((error) => error);
    expect(error).toBeInstanceOf(DatabaseError);
    expect(error.message).toContain(join(folder, name));
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe(text);
  },
);

test("another program's database is refused, and no byte of it changes", async () => {
  const db = join(tempFolder(), 'theirs.db');
  new Sqlite(db).exec('create table schema_version (version); create table reports (id)');
  const before = readFileSync(db);
  await expect(openDatabase(db)).rejects.toThrow('none of EvalGuard');
  expect(readFileSync(db)).toEqual(before);
});

test('a folder and a file that is cut short each get their own cure', async () => {
  const folder = tempFolder();
  await expect(openDatabase(folder)).rejects.toThrow('It is a folder');
  const db = join(folder, 'cut.db');
  writeFileSync(db, readFileSync(join(checkout, 'test/released/0.1.0/evalguard.db')).subarray(0, 20_000));
  await expect(openDatabase(db)).rejects.toThrow('Restore a backup');
});

test('a local caller is told why the database is unavailable, with no stack trace', async () => {
  const db = join(tempFolder(), 'a.db');
  const eg = await openCatalog(undefined, { db });
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => eg.close().finally(() => logged.mockRestore()));
  startWriting(db);
  hurry();
  await expect(eg.reports.upload(report())).rejects.toMatchObject(refusal(503, 'unavailable', 'is locked'));
  expect(logged).not.toHaveBeenCalled();
});

test('a URL is not taken for a file name, and its password is not repeated', async () => {
  const error = await startServer({ db: 'nosuchdb://user:hunter2@localhost/db' }).catch((error) => error);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(error.message).not.toContain('hunter2');
});
