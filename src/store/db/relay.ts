import { CompiledQuery, type DatabaseConnection, type Dialect, Kysely, type QueryResult } from 'kysely';
import type { Database } from './tables';

/** A query or a transaction step. Statements with the same `session` share a transaction. */
export interface Statement {
  session: number;
  query: Pick<CompiledQuery, 'sql' | 'parameters'> | 'begin' | 'commit' | 'rollback';
}

/** Rows are typed by the query that asked for them. */
export type StatementResult = QueryResult<never>;

export type RunStatement = (statement: Statement) => Promise<StatementResult>;

/** A database that has no connection of its own, and passes each statement to `run`. */
export function openRelay(dialect: Omit<Dialect, 'createDriver'>, run: RunStatement): Database {
  let sessions = 0;
  class Session implements DatabaseConnection {
    readonly id = sessions++;
    executeQuery = ({ sql, parameters }: CompiledQuery) =>
      run({ session: this.id, query: { sql, parameters } });
    streamQuery(): never {
      throw new TypeError('The store does not support cursors.');
    }
  }
  const step = (query: Statement['query']) => async (session: Session) => {
    await run({ session: session.id, query });
  };
  const nothing = async () => {};
  const driver = {
    init: nothing,
    acquireConnection: async () => new Session(),
    beginTransaction: step('begin'),
    commitTransaction: step('commit'),
    rollbackTransaction: step('rollback'),
    releaseConnection: nothing,
    destroy: nothing,
  };
  return new Kysely({ dialect: { ...dialect, createDriver: () => driver } });
}

interface OpenTransaction {
  tx: Database;
  end(step: 'commit' | 'rollback'): Promise<void>;
}

const ROLLBACK = Symbol('rollback');

/** Unlike Kysely's `startTransaction`, this releases the connection when `begin` or `commit` fails. */
const begin = (db: Database) =>
  new Promise<OpenTransaction>((resolve, reject) => {
    const ended: Promise<void> = db
      .transaction()
      .execute(
        (tx) =>
          new Promise<void>((commit, rollBack) => {
            function end(step: 'commit' | 'rollback') {
              if (step === 'commit') commit();
              else rollBack(ROLLBACK);
              return ended;
            }
            resolve({ tx, end });
          }),
      )
      .catch((error: unknown) => {
        if (error !== ROLLBACK) throw error;
      });
    ended.catch(reject);
  });

/** Runs a relay's statements on a database. `abandon` rolls back whatever the relay left open. */
export function serveRelay(db: Database): { run: RunStatement; abandon(): Promise<unknown> } {
  const transactions = new Map<number, Promise<OpenTransaction>>();
  const run: RunStatement = async ({ session, query }) => {
    const open = transactions.get(session);
    if (typeof query !== 'string')
      return (open ? (await open).tx : db).executeQuery(CompiledQuery.raw(query.sql, [...query.parameters]));
    if (query === 'begin') {
      const started = begin(db);
      transactions.set(session, started);
      await started.catch((error: unknown) => {
        transactions.delete(session);
        throw error;
      });
    } else {
      transactions.delete(session);
      await (await open)?.end(query);
    }
    return { rows: [] };
  };
  return {
    run,
    abandon: () =>
      Promise.allSettled([...transactions.keys()].map((session) => run({ session, query: 'rollback' }))),
  };
}
