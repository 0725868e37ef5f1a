import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Kysely, SqliteDialect } from 'kysely';
import type Sqlite from 'libsql';
import { DatabaseError, isBusy, isUnavailable } from './errors';
import { statementsOf } from './sqlite-statements';
import type { Database } from './tables';

export const IN_MEMORY = ':memory:';

const LOCK_TIMEOUT_MS = 10_000;
const LOCK_POLL_MS = 10;

async function loadDriver() {
  try {
    return (await import('libsql')).default;
  } catch {
    throw new DatabaseError(
      'Local catalogs and databases need the optional package libsql. Run `npm install libsql`, or use a server.',
    );
  }
}

/** Giving a new file its log upgrades a read lock, for which SQLite does not wait, whatever its timeout. */
async function startLog(connection: Sqlite.Database): Promise<void> {
  const deadline = Date.now() + LOCK_TIMEOUT_MS;
  for (;;) {
    try {
      connection.exec('pragma journal_mode = wal');
      return;
    } catch (error) {
      if (!isBusy(error) || Date.now() >= deadline) throw error;
      await sleep(LOCK_POLL_MS);
    }
  }
}

export async function openSqlite(file: string): Promise<Database> {
  const Driver = await loadDriver();
  if (file !== IN_MEMORY) mkdirSync(dirname(file), { recursive: true });
  // An absolute path cannot be taken for the URL of a remote database.
  const connection = new Driver(file === IN_MEMORY ? file : resolve(file));
  try {
    connection.exec(`pragma busy_timeout = ${LOCK_TIMEOUT_MS}`);
    await startLog(connection);
    // A commit reaches the disk before an upload is acknowledged.
    connection.exec('pragma synchronous = full; pragma foreign_keys = on');
    // In KiB. The default of 2 MiB is too small for the indexes that a large upload writes to.
    connection.exec('pragma cache_size = -16384');
  } catch (error) {
    connection.close();
    throw error;
  }

  return new Kysely({
    dialect: new SqliteDialect({
      database: {
        prepare: statementsOf(connection),
        close() {
          // The driver keeps the file open while statements live, so the log is not folded into it by itself.
          try {
            connection.exec('pragma busy_timeout = 0; pragma wal_checkpoint(truncate)');
          } catch (error) {
            if (!(error instanceof Error && isUnavailable(error))) throw error;
            throw new DatabaseError(
              `The database ${file} cannot take in its log (${error.message}). Nothing is lost: keep ${file}-wal beside it, and check that the disk has room and can be written to.`,
            );
          } finally {
            connection.close();
          }
        },
        get inTransaction() {
          return connection.inTransaction;
        },
      },
    }),
  });
}
