import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type Sqlite from 'libsql';
import { DatabaseError, isUnavailable } from './errors';
import { onceUnlocked, WaitingDriver } from './sqlite-locks';
import { statementsOf } from './sqlite-statements';
import type { Database } from './tables';

export const IN_MEMORY = ':memory:';

// With `synchronous = full`, a commit reaches the disk before an upload is acknowledged.
// The cache is in KiB: the default of 2 MiB is too small for the indexes that a large upload writes to.
const SETTINGS = `pragma busy_timeout = 0; pragma journal_mode = wal; pragma synchronous = full;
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

function close(connection: Sqlite.Database, file: string): void {
  // The driver keeps the file open while statements live, so the log is not folded into it by itself.
  try {
    connection.exec('pragma wal_checkpoint(truncate)');
  } catch (error) {
    if (!(error instanceof Error && isUnavailable(error))) throw error;
    throw new DatabaseError(
      `The database ${file} cannot take in its log (${error.message}). Nothing is lost: keep ${file}-wal beside it, and check that the disk has room and can be written to.`,
    );
  } finally {
    connection.close();
  }
}

export async function openSqlite(file: string): Promise<Database> {
  const Driver = await loadDriver();
  if (file !== IN_MEMORY) mkdirSync(dirname(file), { recursive: true });
  // An absolute path cannot be taken for the URL of a remote database.
  const connection = new Driver(file === IN_MEMORY ? file : resolve(file));
  await onceUnlocked(() => connection.exec(SETTINGS)).catch((error: unknown) => {
    connection.close();
    throw error;
  });
  const database = {
    prepare: statementsOf(connection),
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
