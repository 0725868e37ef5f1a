import { extname } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { serveRelay } from '../../store/db/relay';
import { writer } from '../../store/db/sqlite-locks';
import type { Database } from '../../store/db/tables';
import type { Reply } from '../http/reply';
import type { Job } from './job';
import {
  type FromWorker,
  fromFailure,
  type ToWorker,
  toFailure,
  transferable,
  type WorkerSettings,
} from './messages';

/** Each build has a `worker` entry beside its chunks. The source needs tsx, which a thread does not inherit. */
function startWorker(options: WorkerOptions): Worker {
  const extension = extname(new URL(import.meta.url).pathname);
  const entry = new URL(`./worker${extension}`, import.meta.url);
  if (extension !== '.ts') return new Worker(entry, options);
  const code = `import('tsx/esm/api').then((tsx) => (tsx.register(), import(${JSON.stringify(entry)})));`;
  return new Worker(code, { ...options, eval: true });
}

/** One worker thread. If it dies, its job fails and its transaction is rolled back. */
export class Thread {
  isAlive = true;
  readonly #worker: Worker;
  readonly #exited: Promise<unknown>;
  #job: { resolve(reply: Reply): void; reject(error: unknown): void } | undefined;

  constructor(db: Database, location: string | undefined, memoryMb: number) {
    const workerData: WorkerSettings = { location, writer: writer.thread };
    // Flags for the main script, such as `--input-type`, would stop a worker from starting.
    const worker = startWorker({
      workerData,
      execArgv: [],
      // Node gives a thread at its limit 16 MiB more to stop in, and the young objects must fit in that.
      resourceLimits: { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: 24 },
    });
    const { threadId } = worker;
    const relay = serveRelay(db);
    let cause: unknown;
    worker.on('error', (error) => {
      this.isAlive = false;
      cause = error;
    });
    worker.on('message', (message: FromWorker) => {
      if (message.type === 'reply') return this.#job?.resolve(message.reply);
      if (message.type === 'failure') return this.#job?.reject(fromFailure(message.failure));
      const { id, statement } = message;
      return relay.run(statement).then(
        (result) => this.#send({ type: 'rows', id, result }),
        (error: unknown) => this.#send({ type: 'refusal', id, failure: toFailure(error) }),
      );
    });
    this.#exited = new Promise((resolve) => worker.once('exit', resolve)).then(async (code) => {
      this.isAlive = false;
      Atomics.compareExchange(writer.thread, 0, threadId + 1, 0);
      await relay.abandon();
      this.#job?.reject(cause ?? new Error(`A worker thread exited with code ${code}.`));
    });
    this.#worker = worker;
  }

  #send(message: ToWorker, transfer?: ArrayBuffer[]): void {
    this.#worker.postMessage(message, transfer);
  }

  /** The job's body moves to the thread, and is empty afterwards. An idle thread does not keep the process alive. */
  run(job: Job, isHuge: boolean): Promise<Reply> {
    this.#worker.ref();
    return new Promise<Reply>((resolve, reject) => {
      this.#job = { resolve, reject };
      this.#send({ type: 'job', job, isHuge }, transferable('bytes' in job && job.bytes));
    }).finally(() => {
      this.#job = undefined;
      this.#worker.unref();
    });
  }

  async stop(): Promise<void> {
    this.isAlive = false;
    this.#worker.ref();
    this.#send({ type: 'stop' });
    await this.#exited;
  }
}
