import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { DatabaseError } from '../../src/server';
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
