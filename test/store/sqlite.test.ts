import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DatabaseError } from '../../src/server';
import { openDatabase } from '../../src/store/open';
import { openSqlite } from '../../src/store/sqlite';
import { ids, report } from '../server/records';
import { tempFolder } from '../support/paths';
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

test('a new file that stays locked is given up on, with the cause', async () => {
  const db = join(tempFolder(), 'a.db');
  startWriting(db);
  vi.useFakeTimers({ toFake: ['Date'] });
  const hurry = setInterval(() => vi.advanceTimersByTime(5_000), 10);
  onTestFinished(() => {
    clearInterval(hurry);
    vi.useRealTimers();
  });
  await expect(openDatabase(db)).rejects.toThrow(/a\.db cannot be opened.* Another process is writing to it/);
});

const addWallet = (db, wallet) => db.insertInto('wallets').values({ wallet, user_id: wallet });

test.each([
  ['a transaction', (db) => db.transaction().execute((tx) => addWallet(tx, 'late').execute())],
  ['an insert', (db) => addWallet(db, 'late').execute()],
  ['an insert that returns rows', (db) => addWallet(db, 'late').returning('wallet').execute()],
  ['an update', (db) => db.updateTable('wallets').set({ user_id: 'late' }).execute()],
  ['a delete', (db) => db.deleteFrom('wallets').execute()],
])('after %s timed out on another program, later writes are committed', async (_, write) => {
  const file = join(tempFolder(), 'a.db');
  const [db, reader] = [await openDatabase(file), await openDatabase(file)];
  onTestFinished(() => Promise.all([db.destroy(), reader.destroy()]));
  const stored = () => reader.selectFrom('wallets').select('user_id').orderBy('wallet').execute();
  await sql`pragma busy_timeout = 1`.execute(db);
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

test('a URL is not taken for a file name, and its password is not repeated', async () => {
  const error = await startServer({ db: 'nosuchdb://user:hunter2@localhost/db' }).catch((error) => error);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(error.message).not.toContain('hunter2');
});
