import { setTimeout as sleep } from 'node:timers/promises';
import { type DatabaseConnection, type SqliteDatabase, SqliteDriver } from 'kysely';
import { isBusy } from './errors';

// SQLite's own wait for a lock would stop the whole process, which may hold that lock through another
// connection, and it does not wait at all to give a new file its log. So the store does the waiting.

const LOCK_TIMEOUT_MS = 10_000;
const LOCK_POLL_MS = 5;

/** Repeats a step while another connection holds the lock that it needs, up to a time limit. */
export async function onceUnlocked<T>(
  step: () => T | Promise<T>,
  pause: () => Promise<unknown> = () => sleep(LOCK_POLL_MS),
): Promise<T> {
  const deadline = Date.now() + LOCK_TIMEOUT_MS;
  for (;;) {
    try {
      return await step();
    } catch (error) {
      if (!isBusy(error) || Date.now() >= deadline) throw error;
      await pause();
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

  async #pause(): Promise<void> {
    if (this.#database.inTransaction) return sleep(LOCK_POLL_MS);
    await super.releaseConnection();
    await sleep(LOCK_POLL_MS);
    await super.acquireConnection();
  }
}
