import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { isGzip } from '../../parsing/decode';
import { MAX_BYTES } from '../../parsing/limits';
import { runIfLight } from '../../store/db/light';
import { isConnectionString } from '../../store/db/location';
import { isInMemory } from '../../store/db/sqlite';
import type { Database } from '../../store/db/tables';
import type { AuthSettings } from '../auth/settings';
import type { Reply } from '../http/reply';
import { SMALL_BODY_BYTES } from '../http/request';
import type { ServerOptions } from '../options';
import { StartError } from '../start-error';
import { Capacity } from './capacity';
import { type Job, runJob } from './job';
import type { Thread } from './thread';

/** Parsing a body takes several times its size, so bodies over this are parsed one at a time. */
const HUGE_BODY_BYTES = 8 * 1024 * 1024;
const MAX_HELD_BYTES = MAX_BYTES + 2 * HUGE_BODY_BYTES;

const isZip = ([first, second]: Uint8Array) => first === 0x50 && second === 0x4b;

/** Estimates a body's size once decompressed. A zip file is assumed to grow twenty times. */
function estimateSize(bytes: Uint8Array): number {
  if (isZip(bytes)) return bytes.length * 20;
  if (!isGzip(bytes)) return bytes.length;
  try {
    return Math.max(bytes.length, gunzipSync(bytes, { maxOutputLength: SMALL_BODY_BYTES }).length);
  } catch (error) {
    if (!(error instanceof RangeError)) return bytes.length;
    // The last four bytes give the size of the last gzip member, which is usually the only one.
    return Math.max(Buffer.from(bytes.subarray(-4)).readUInt32LE(), bytes.length, SMALL_BODY_BYTES + 1);
  }
}

/** @throws {@link StartError} that names the invalid setting. */
export function parseWorkerLimits({
  maxWorkers = 2,
  maxQueuedRequests = 16,
  workerMemoryMb = 1024,
}: ServerOptions) {
  const limits = { maxWorkers, maxQueuedRequests, workerMemoryMb };
  for (const [name, value] of Object.entries(limits))
    if (!Number.isInteger(value) || value < 1)
      throw new StartError(`${name} must be a whole number above 0.`);
  return limits;
}

/** Answers light jobs on this thread, and the others on worker threads, which start when first needed. */
export class WorkerPool {
  /** The bytes of the large request bodies in memory. */
  readonly bodies: Capacity;
  readonly #threads: Capacity;
  readonly #hugeJobs: Capacity;
  readonly #idle: Thread[] = [];
  readonly #db: Database;
  readonly #auth: AuthSettings;
  readonly #location: string | undefined;
  readonly #memoryMb: number;

  constructor(
    db: Database,
    location: string | undefined,
    auth: AuthSettings,
    { maxWorkers, maxQueuedRequests, workerMemoryMb }: ReturnType<typeof parseWorkerLimits>,
  ) {
    this.bodies = new Capacity(MAX_HELD_BYTES, maxQueuedRequests);
    this.#threads = new Capacity(maxWorkers, maxQueuedRequests);
    this.#hugeJobs = new Capacity(1, maxQueuedRequests);
    this.#db = db;
    this.#auth = auth;
    this.#memoryMb = workerMemoryMb;
    // The working directory may change before a worker starts.
    if (location !== undefined && !isInMemory(db))
      this.#location = isConnectionString(location) ? location : resolve(location);
  }

  async run(job: Job): Promise<Reply> {
    const size = 'bytes' in job && job.bytes ? estimateSize(job.bytes) : 0;
    if (size > HUGE_BODY_BYTES) return this.#hugeJobs.use(() => this.#runOnThread(job, true));
    const reply =
      size <= SMALL_BODY_BYTES && (await runIfLight(this.#db, (db) => runJob(job, db, this.#auth)));
    return reply || this.#runOnThread(job, false);
  }

  #runOnThread(job: Job, isHuge: boolean): Promise<Reply> {
    return this.#threads.use(async () => {
      const { Thread } = await import('./thread');
      let thread = this.#idle.pop();
      if (!thread?.isAlive) thread = new Thread(this.#db, this.#location, this.#memoryMb);
      try {
        return await thread.run(job, isHuge);
      } finally {
        // Ending the thread frees its memory at once, before the next huge body is parsed.
        if (isHuge) await thread.stop();
        else if (thread.isAlive) this.#idle.push(thread);
      }
    });
  }

  /** Call this after the last job has finished. */
  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((thread) => thread.stop()));
  }
}
