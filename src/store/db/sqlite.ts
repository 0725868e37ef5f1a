import { mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  type Dialect,
  Kysely,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import type Sqlite from 'libsql';
import { DatabaseError, isUnavailable } from './errors';
import { LockRetryDriver, retryWhileLocked } from './sqlite-locks';
import { planReading } from './sqlite-read-only';
import { createStatementCache } from './sqlite-statements';
import type { Database } from './tables';

export const IN_MEMORY = ':memory:';
/** A private database that spills to a nameless temporary file, which disappears with the process. */
const TEMPORARY = '';

// With `synchronous = full`, a commit reaches the disk before an upload is acknowledged.
// A negative cache size is in KiB. The default of 2 MiB is too small for the indexes that a large upload
// updates.
const PRAGMAS = `pragma journal_mode = wal; pragma synchronous = full;
  pragma foreign_keys = on; pragma cache_size = -16384`;
const READ_PRAGMAS = 'pragma query_only = on; pragma cache_size = -16384';

export const SQLITE_DIALECT: Omit<Dialect, 'createDriver'> = {
  createAdapter: () => new SqliteAdapter(),
  createQueryCompiler: () => new SqliteQueryCompiler(),
  createIntrospector: (db) => new SqliteIntrospector(db),
};

const inMemory = new WeakSet<Database>();

/** Whether a database has no file. Its data must not reach the disk on its way in, either. */
export const isInMemory = (db: Database) => inMemory.has(db);

async function loadDriver() {
  try {
    return (await import('libsql')).default;
  } catch {
    throw new DatabaseError(
      'The local database needs the optional package libsql. Run `npm install libsql`, or use a server.',
    );
  }
}

/** Must run before the pragmas, because `journal_mode` modifies the file. */
function assertEvalGuardDatabase(prepare: SqliteDatabase['prepare']): void {
  const has = (condition: string) =>
    prepare(`select 1 from sqlite_master where ${condition} limit 1`).all([]).length > 0;
  if (has("type = 'table'") && !has("name = 'report_bodies'"))
    throw new DatabaseError(
      "The file contains only another application's tables, so it was not modified. Check the path.",
    );
}

function close(connection: Sqlite.Database, file: string): void {
  // libsql keeps the file open while prepared statements exist, so closing does not checkpoint the WAL.
  try {
    connection.exec('pragma wal_checkpoint(truncate)');
  } catch (error) {
    if (!isUnavailable(error)) throw error;
    throw new DatabaseError(
      `WAL checkpoint failed for the database ${file} (${error.message}). No data is lost: keep ${file}-wal next to it, and check that the disk is writable and has free space.`,
    );
  } finally {
    connection.close();
  }
}

/** Opens a file, or a temporary database if `path` is `undefined`. */
export async function openSqlite(path: string | undefined, { readOnly = false } = {}): Promise<Database> {
  const file = path ?? TEMPORARY;
  const Driver = await loadDriver();
  const hasPath = path !== undefined && path !== IN_MEMORY;
  if (hasPath) {
    if (!readOnly) mkdirSync(dirname(file), { recursive: true });
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
      throw new DatabaseError('The path is a folder. Specify a file inside it, such as evalguard.db.');
  }
  const reading = readOnly ? planReading(file) : undefined;
  // Use an absolute path, so that libsql cannot mistake it for the URL of a remote database.
  const connection = new Driver(reading?.address ?? (hasPath ? resolve(file) : file), { timeout: 0 });
  const prepare = createStatementCache(connection);
  await retryWhileLocked(() => {
    assertEvalGuardDatabase(prepare);
    connection.exec(readOnly ? READ_PRAGMAS : PRAGMAS);
    // Otherwise a large sort would spill to a temporary file.
    if (file === IN_MEMORY) connection.exec('pragma temp_store = memory');
  }).catch((error: unknown) => {
    connection.close();
    throw error;
  });
  const database = {
    prepare,
    close() {
      if (!reading) return close(connection, file);
      connection.close();
      reading.assertUnchanged?.();
    },
    get inTransaction() {
      return connection.open && connection.inTransaction;
    },
  };
  const db: Database = new Kysely({
    dialect: { ...SQLITE_DIALECT, createDriver: () => new LockRetryDriver(database) },
  });
  if (file === IN_MEMORY) inMemory.add(db);
  return db;
}
