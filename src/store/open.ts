import { DatabaseError } from './errors';
import { migrate } from './migrations';
import { IN_MEMORY, openSqlite } from './sqlite';
import type { Database } from './tables';

/** Opens a SQLite file, creating and migrating it as needed. Without one, the store lives in memory. */
export async function openDatabase(location = IN_MEMORY): Promise<Database> {
  // A URL may hold a password, which must become neither a folder's name nor part of a message.
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(location))
    throw new DatabaseError('The database is given as a URL. Give the path of a SQLite file.');
  let db: Database | undefined;
  try {
    db = await openSqlite(location);
    await migrate(db, { key: 'text' });
    return db;
  } catch (error) {
    await db?.destroy();
    if (!(error instanceof Error) || location === IN_MEMORY) throw error;
    const cure =
      error instanceof DatabaseError
        ? ''
        : '. Check that it is an EvalGuard database, in a folder that you may write to.';
    throw new DatabaseError(`The database ${location} cannot be opened. ${error.message}${cure}`);
  }
}
