import type { SqliteStatement } from 'kysely';
import type Sqlite from 'libsql';
import { ConnectionError } from './errors';
import { storable } from './queries';

const MAX_CACHED_STATEMENTS = 500;

const WRITE = /\b(insert|update|delete|replace|create|alter|drop)\b/i;

/**
 * The driver cannot reset a prepared statement that found the write lock taken, and while one stands, later writes
 * report success and never commit. So only `exec`, which always ends its statement, asks for the lock.
 * A transaction takes it at once: one that has read already could not wait for it.
 */
const begin = (connection: Sqlite.Database) => connection.exec('begin immediate');

function withWriteLock<T>(connection: Sqlite.Database, write: () => T): T {
  if (connection.inTransaction) return write();
  begin(connection);
  try {
    const result = write();
    connection.exec('commit');
    return result;
  } finally {
    if (connection.inTransaction) connection.exec('rollback');
  }
}

function compile(connection: Sqlite.Database, text: string): SqliteStatement {
  const prepared = connection.prepare(text);
  const writes = WRITE.test(text);
  const step = <T>(run: () => T) => (writes ? withWriteLock(connection, run) : run());
  return {
    reader: prepared.reader,
    all: (parameters) => step(() => prepared.all(storable(parameters))),
    run(parameters) {
      if (text !== 'begin') return step(() => prepared.run(storable(parameters)));
      begin(connection);
      return { changes: 0, lastInsertRowid: 0 };
    },
    iterate: (parameters) => prepared.iterate(storable(parameters)),
  };
}

/** The connection's `prepare`, as Kysely uses it. */
export function statementsOf(connection: Sqlite.Database): (text: string) => SqliteStatement {
  // The driver frees a statement only when it is garbage collected, so memory climbs unless they are reused.
  const statements = new Map<string, SqliteStatement>();
  return (text) => {
    // The driver would abort the process.
    if (!connection.open) throw new ConnectionError('The database is closed.');
    const cached = statements.get(text);
    if (cached) return cached;
    if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
    const statement = compile(connection, text);
    statements.set(text, statement);
    return statement;
  };
}
