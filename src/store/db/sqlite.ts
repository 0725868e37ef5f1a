import { mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Kysely, SqliteAdapter, type SqliteDatabase, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type Sqlite from 'libsql';
import { DatabaseError, isUnavailable } from './errors';
import { onceUnlocked, WaitingDriver } from './sqlite-locks';
import { statementsOf } from './sqlite-statements';
import type { Database } from './tables';

export const IN_MEMORY = ':memory:';

// With `synchronous = full`, a commit reaches the disk before an upload is acknowledged.
// The cache is in KiB: the default of 2 MiB is too small for the indexes that a large upload writes to.
const SETTINGS = `pragma journal_mode = wal; pragma synchronous = full;
  pragma foreign_keys = on; pragma cache_size = -16384`;

async function loadDriver() {
  try {
    return (await import('libsql')).default;
  } catch {
    throw new DatabaseError(
      'Local catalogs and databases need the optional package libsql. Run `npm install libsql`, or use a server.',
    );
  }
}

/** Comes before the settings, since one of them changes the file. */
function assertOurs(prepare: SqliteDatabase['prepare']): void {
  const has = (condition: string) =>
    prepare(`select 1 from sqlite_master where ${condition} limit 1`).all([]).length > 0;
  if (has("type = 'table'") && !has("name = 'report_bodies'"))
    throw new DatabaseError('It has tables, but none of EvalGuard, so it is left alone. Check its name.');
}

function close(connection: Sqlite.Database, file: string): void {
  // The driver keeps the file open while statements live, so the log is not folded into it by itself.
  try {
    connection.exec('pragma wal_checkpoint(truncate)');
  } catch (error) {
    if (!isUnavailable(error)) throw error;
    throw new DatabaseError(
      `The database ${file} cannot take in its log (${error.message}). Nothing is lost: keep ${file}-wal beside it, and check that the disk has room and can be written to.`,
    );
  } finally {
    connection.close();
  }
}

export async function openSqlite(file: string): Promise<Database> {
  const Driver = await loadDriver();
  if (file !== IN_MEMORY) {
    mkdirSync(dirname(file), { recursive: true });
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
      throw new DatabaseError('It is a folder. Name a file in it, such as evalguard.db.');
  }
  // An absolute path cannot be taken for the URL of a remote database.
  const connection = new Driver(file === IN_MEMORY ? file : resolve(file), { timeout: 0 });
  const prepare = statementsOf(connection);
  await onceUnlocked(() => {
    assertOurs(prepare);
    connection.exec(SETTINGS);
  }).catch((error: unknown) => {
    connection.close();
    throw error;
  });
  const database = {
    prepare,
    close: () => close(connection, file),
    get inTransaction() {
      return connection.open && connection.inTransaction;
    },
  };
  return new Kysely({
    dialect: {
      createDriver: () => new WaitingDriver(database),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}
