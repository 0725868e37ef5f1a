import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { type DatabaseConnection, type SqliteDatabase, SqliteDriver } from 'kysely';
import { isBusy } from './errors';

// The store polls for locks itself. SQLite's busy timeout would block the whole process, which may hold the
// lock on another connection, and it does not apply when a new file is switched to WAL mode.

const LOCK_TIMEOUT_MS = 10_000;
const LOCK_POLL_MS = 5;

/** One more than the id of the thread that is in a transaction, or 0. Worker threads share the main thread's array. */
export const writer: { thread: Int32Array } = { thread: new Int32Array(new SharedArrayBuffer(4)) };

const THIS_THREAD = threadId + 1;

/** Sleeps for one poll interval and returns the elapsed milliseconds. */
async function sleepOneInterval(): Promise<number> {
  const start = Date.now();
  await sleep(LOCK_POLL_MS);
  return Date.now() - start;
}

/** Retries an operation while another connection holds the lock, up to a timeout. */
export async function retryWhileLocked<T>(
  operation: () => T | Promise<T>,
  pause = sleepOneInterval,
): Promise<T> {
  for (let waited = 0; ; waited += await pause()) {
    try {
      return await operation();
    } catch (error) {
      if (!isBusy(error) || waited >= LOCK_TIMEOUT_MS) throw error;
    }
  }
}

/** A driver whose statements wait for locks. While one waits, other callers can use the single connection. */
export class LockRetryDriver extends SqliteDriver {
  readonly #database: SqliteDatabase;

  constructor(database: SqliteDatabase) {
    super({ database });
    this.#database = database;
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: (query) =>
        retryWhileLocked(
          () => connection.executeQuery(query),
          () => this.#pause(),
        ),
      streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
    };
  }

  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await super.beginTransaction(connection);
    Atomics.store(writer.thread, 0, THIS_THREAD);
  }

  override async releaseConnection(): Promise<void> {
    Atomics.compareExchange(writer.thread, 0, THIS_THREAD, 0);
    await super.releaseConnection();
  }

  /** Time spent queued behind this process's own writes does not count towards the timeout. */
  async #pause(): Promise<number> {
    if (this.#database.inTransaction) return sleepOneInterval();
    await super.releaseConnection();
    const waited = await sleepOneInterval();
    await super.acquireConnection();
    return [0, THIS_THREAD].includes(Atomics.load(writer.thread, 0)) ? waited : 0;
  }
}
