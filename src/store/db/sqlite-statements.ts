import type { SqliteStatement } from 'kysely';
import type Sqlite from 'libsql';
import { DatabaseConnectionError } from './errors';
import { requireStorable } from './queries';

const MAX_CACHED_STATEMENTS = 500;

const WRITE = /\b(insert|update|delete|replace|create|alter|drop)\b/i;

/**
 * libsql cannot reset a prepared statement that failed with SQLITE_BUSY. While that statement is pending,
 * later writes report success but never commit. So the write lock is only acquired through `exec`, which
 * always finalises its statement.
 * Transactions take the lock immediately, because one that has already read cannot wait for it.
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
  const execute = <T>(run: () => T) => (writes ? withWriteLock(connection, run) : run());
  return {
    reader: prepared.reader,
    all: (parameters) => execute(() => prepared.all(requireStorable(parameters))),
    run(parameters) {
      if (text !== 'begin') return execute(() => prepared.run(requireStorable(parameters)));
      begin(connection);
      return { changes: 0, lastInsertRowid: 0 };
    },
    iterate: (parameters) => prepared.iterate(requireStorable(parameters)),
  };
}

/** Creates the `prepare` function that Kysely calls, with a statement cache. */
export function createStatementCache(connection: Sqlite.Database): (text: string) => SqliteStatement {
  // libsql frees a statement only on garbage collection, so memory grows unless statements are reused.
  const statements = new Map<string, SqliteStatement>();
  return (text) => {
    // libsql aborts the process if a closed connection is used.
    if (!connection.open) throw new DatabaseConnectionError('The database is closed.');
    const cached = statements.get(text);
    if (cached) return cached;
    if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
    const statement = compile(connection, text);
    statements.set(text, statement);
    return statement;
  };
}
