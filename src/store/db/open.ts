import { sql } from 'kysely';
import { getErrorCode } from '../../shared/error-code';
import { DatabaseError, isBusy, isUnavailable } from './errors';
import { describeDatabase, isConnectionString } from './location';
import { migrate } from './migrations';
import { IN_MEMORY, openSqlite } from './sqlite';
import type { Database } from './tables';

const SQLITE = {
  open: openSqlite,
  dialect: { key: 'text', byKey: 'without rowid' },
  hint: 'Check that the file is an EvalGuard database and that its folder is writable.',
};

const POSTGRES = {
  open: async (url: string) => (await import('./postgres')).openPostgres(url),
  dialect: { key: 'text collate "C"', byKey: '' },
  hint: 'Check that the URL is correct, the server is running, the database exists and the user can create tables in it.',
};

function hintFor(error: Error): string | undefined {
  if (isBusy(error)) return 'Another process is writing to it. Try again when that has finished.';
  if (getErrorCode(error).startsWith('SQLITE_CORRUPT'))
    return 'The file is corrupt or truncated. Restore a backup.';
  return undefined;
}

async function assertUtf8Encoding(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0]?.server_encoding !== 'UTF8')
    throw new DatabaseError(
      'The database encoding is not UTF8. Create a database with `createdb -E UTF8 -T template0`.',
    );
}

async function assertHasSchema(db: Database): Promise<void> {
  if (!(await db.introspection.getTables()).some(({ name }) => name === 'schema_version'))
    throw new DatabaseError('The database has no EvalGuard tables. Check its name.');
}

/**
 * Closes a database after a failure. Errors from closing are ignored, so that they do not hide the original
 * one.
 */
export const closeQuietly = async (db: Database | undefined) => db?.destroy().catch(() => {});

/**
 * Opens a SQLite file or a `postgres://` URL and applies pending migrations. The default is an in-memory
 * database.
 * With `create: false`, a database without EvalGuard's tables is rejected.
 */
export async function openDatabase(location = IN_MEMORY, { create = true } = {}): Promise<Database> {
  const engine = isConnectionString(location) ? POSTGRES : SQLITE;
  let db: Database | undefined;
  try {
    db = await engine.open(location);
    if (engine === POSTGRES) await assertUtf8Encoding(db);
    if (!create) await assertHasSchema(db);
    await migrate(db, engine.dialect);
    return db;
  } catch (error) {
    await closeQuietly(db);
    if (!(error instanceof Error) || location === IN_MEMORY) throw error;
    const summary = `Cannot open the ${describeDatabase(location)}`;
    const hint = hintFor(error) ?? engine.hint;
    const { message } = error;
    // The store's own errors already say how to fix the problem.
    const hasHint = error instanceof DatabaseError && !isUnavailable(error);
    throw new DatabaseError(hasHint ? `${summary}. ${message}` : `${summary}: ${message}. ${hint}`);
  }
}

/** Opens another connection to a database that this process has already opened and migrated. */
export const connectDatabase = (location: string): Promise<Database> =>
  (isConnectionString(location) ? POSTGRES : SQLITE).open(location);
