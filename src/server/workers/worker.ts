/** The entry point of a worker thread. It answers one job at a time. */
import { parentPort, workerData } from 'node:worker_threads';
import { closeQuietly, connectDatabase } from '../../store/db/open';
import { openRelay, type RunStatement, type StatementResult } from '../../store/db/relay';
import { SQLITE_DIALECT } from '../../store/db/sqlite';
import { writer } from '../../store/db/sqlite-locks';
import type { Database } from '../../store/db/tables';
import { parseAuthOptions } from '../auth/settings';
import { toBytesReply } from '../http/reply';
import { collectGarbage } from './garbage';
import { assertFitsHeap } from './heap';
import { type Job, runJob } from './job';
import {
  type FromWorker,
  fromFailure,
  type ToWorker,
  toFailure,
  transferable,
  type WorkerSettings,
} from './messages';

const settings: WorkerSettings = workerData;
writer.thread = settings.writer;

// The routes that need the real settings stay on the main thread.
const auth = parseAuthOptions(undefined, undefined);

const send = (message: FromWorker, transfer?: ArrayBuffer[]) => parentPort?.postMessage(message, transfer);

const pending = new Map<number, { resolve(result: StatementResult): void; reject(error: Error): void }>();
let statements = 0;

const runOnMainThread: RunStatement = (statement) =>
  new Promise((resolve, reject) => {
    const id = statements++;
    pending.set(id, { resolve, reject });
    send({ type: 'statement', id, statement });
  });

let db: Database | undefined;

async function answer(job: Job, isHuge: boolean): Promise<void> {
  try {
    if ('bytes' in job && job.bytes) assertFitsHeap(job.bytes);
    db ??=
      settings.location === undefined
        ? openRelay(SQLITE_DIALECT, runOnMainThread)
        : await connectDatabase(settings.location);
    // The first collection makes V8 grow the heap in small steps. The second frees the parsed copies of the body
    // before the database makes its own.
    const collect = isHuge ? collectGarbage : undefined;
    await collect?.();
    const reply = toBytesReply(
      await runJob(job, db, auth, { afterParsing: collect }),
      'method' in job ? job.method : '',
    );
    send({ type: 'reply', reply }, transferable(reply.body));
  } catch (error) {
    send({ type: 'failure', failure: toFailure(error) });
  }
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'job') return answer(message.job, message.isHuge);
  // In a worker, `exit` ends only the thread.
  if (message.type === 'stop') return closeQuietly(db).then(() => process.exit());
  if (message.type === 'rows') pending.get(message.id)?.resolve(message.result);
  else pending.get(message.id)?.reject(fromFailure(message.failure));
  return pending.delete(message.id);
});
