import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Kysely, SqliteDialect, type SqliteStatement } from 'kysely';
import { DatabaseError, isUnavailable } from './errors';
import { storable } from './queries';
import type { Database } from './tables';

export const IN_MEMORY = ':memory:';

const MAX_CACHED_STATEMENTS = 500;

async function loadDriver() {
  try {
    return (await import('libsql')).default;
  } catch {
    throw new DatabaseError(
      'Local catalogs and databases need the optional package libsql. Run `npm install libsql`, or use a server.',
    );
  }
}

export async function openSqlite(file: string): Promise<Database> {
  const Sqlite = await loadDriver();
  if (file !== IN_MEMORY) mkdirSync(dirname(file), { recursive: true });
  // An absolute path cannot be taken for the URL of a remote database.
  const connection = new Sqlite(file === IN_MEMORY ? file : resolve(file));
  // A commit reaches the disk before an upload is acknowledged.
  connection.exec(
    'pragma busy_timeout = 10000; pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on',
  );
  // In KiB. The default of 2 MiB is too small for the indexes that a large upload writes to.
  connection.exec('pragma cache_size = -16384');

  // The driver frees a statement only when it is garbage collected, so memory climbs unless they are reused.
  const statements = new Map<string, SqliteStatement>();
  function prepare(text: string): SqliteStatement {
    const cached = statements.get(text);
    if (cached) return cached;
    if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
    // Taking the write lock at once makes a second process wait, where upgrading to it would fail.
    const prepared = connection.prepare(text === 'begin' ? 'begin immediate' : text);
    const statement: SqliteStatement = {
      reader: prepared.reader,
      all: (parameters) => prepared.all(storable(parameters)),
      run: (parameters) => prepared.run(storable(parameters)),
      iterate: (parameters) => prepared.iterate(storable(parameters)),
    };
    statements.set(text, statement);
    return statement;
  }

  return new Kysely({
    dialect: new SqliteDialect({
      database: {
        prepare,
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
