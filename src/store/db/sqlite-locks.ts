import { setTimeout as sleep } from 'node:timers/promises';
import { type DatabaseConnection, type SqliteDatabase, SqliteDriver } from 'kysely';
import { isBusy } from './errors';

// SQLite's own wait for a lock would stop the whole process, which may hold that lock through another
// connection, and it does not wait at all to give a new file its log. So the store does the waiting.

const LOCK_TIMEOUT_MS = 10_000;
const LOCK_POLL_MS = 5;

/** Returns the milliseconds that it took. */
async function nap(): Promise<number> {
  const start = Date.now();
  await sleep(LOCK_POLL_MS);
  return Date.now() - start;
}

/** Repeats a step while another connection holds the lock that it needs, up to a time limit. */
export async function onceUnlocked<T>(step: () => T | Promise<T>, pause = nap): Promise<T> {
  for (let waited = 0; ; waited += await pause()) {
    try {
      return await step();
    } catch (error) {
      if (!isBusy(error) || waited >= LOCK_TIMEOUT_MS) throw error;
    }
  }
}

/** A driver whose statements wait for locks, and lend the one connection to other callers meanwhile. */
export class WaitingDriver extends SqliteDriver {
  readonly #database: SqliteDatabase;

  constructor(database: SqliteDatabase) {
    super({ database });
    this.#database = database;
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: (query) =>
        onceUnlocked(
          () => connection.executeQuery(query),
          () => this.#pause(),
        ),
      streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
    };
  }

  /** The time behind this process's own writes does not count against the limit. */
  async #pause(): Promise<number> {
    if (this.#database.inTransaction) return nap();
    await super.releaseConnection();
    const waited = await nap();
    await super.acquireConnection();
    return waited;
  }
}
