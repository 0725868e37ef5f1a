import { sql } from 'kysely';
import { codeOf } from '../../shared/error-code';
import { DatabaseError, isBusy, isUnavailable } from './errors';
import { isConnectionString, nameOf } from './location';
import { migrate } from './migrations';
import { IN_MEMORY, openSqlite } from './sqlite';
import type { Database } from './tables';

const SQLITE = {
  open: openSqlite,
  dialect: { key: 'text', byKey: 'without rowid' },
  cure: 'Check that it is an EvalGuard database, in a folder that you may write to.',
};

const POSTGRES = {
  open: async (url: string) => (await import('./postgres')).openPostgres(url),
  dialect: { key: 'text collate "C"', byKey: '' },
  cure: 'Check the URL, that the server runs, and that the database exists and the user may create tables in it.',
};

function cureFor(error: Error): string | undefined {
  if (isBusy(error)) return 'Another process is writing to it. Try again when that has finished.';
  if (codeOf(error).startsWith('SQLITE_CORRUPT')) return 'It is damaged or cut short. Restore a backup.';
  return undefined;
}

async function assertUnicode(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0]?.server_encoding !== 'UTF8')
    throw new DatabaseError('Its encoding is not UTF8. Create one with `createdb -E UTF8 -T template0`.');
}

async function assertMigratedBefore(db: Database): Promise<void> {
  if (!(await db.introspection.getTables()).some(({ name }) => name === 'schema_version'))
    throw new DatabaseError('It has no tables of EvalGuard. Check its name.');
}

/** Closes a database after a failure, which a second one must not hide. */
export const abandon = async (db: Database | undefined) => db?.destroy().catch(() => {});

/**
 * Opens a SQLite file or a `postgres://` URL, and migrates it as needed. Without one, the store lives in memory.
 * Without `create`, a database that EvalGuard has never used is refused.
 */
export async function openDatabase(location = IN_MEMORY, { create = true } = {}): Promise<Database> {
  const engine = isConnectionString(location) ? POSTGRES : SQLITE;
  let db: Database | undefined;
  try {
    db = await engine.open(location);
    if (engine === POSTGRES) await assertUnicode(db);
    if (!create) await assertMigratedBefore(db);
    await migrate(db, engine.dialect);
    return db;
  } catch (error) {
    await abandon(db);
    if (!(error instanceof Error) || location === IN_MEMORY) throw error;
    const namesItsCure = error instanceof DatabaseError && !isUnavailable(error);
    const cure = namesItsCure ? '' : `. ${cureFor(error) ?? engine.cure}`;
    throw new DatabaseError(`The ${nameOf(location)} cannot be opened. ${error.message}${cure}`);
  }
}
