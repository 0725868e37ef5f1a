import { getErrorCode } from '../../shared/error-code';
import { DatabaseConnectionError } from '../../store/db/errors';
import type { Statement, StatementResult } from '../../store/db/relay';
import { HttpError } from '../http/errors';
import { type Reply, toErrorReply } from '../http/reply';
import type { Job } from './job';

/** Copying an error to another thread loses its class and its fields, so these are sent instead. */
export interface Failure {
  message: string;
  stack?: string;
  code: string;
  isConnectionError: boolean;
  reply: ReturnType<typeof toErrorReply>;
}

export interface WorkerSettings {
  /** Undefined for an in-memory database, which only the main thread can reach. */
  location: string | undefined;
  writer: Int32Array;
}

export type ToWorker =
  | { type: 'job'; job: Job; isHuge: boolean }
  | { type: 'rows'; id: number; result: StatementResult }
  | { type: 'refusal'; id: number; failure: Failure }
  | { type: 'stop' };

export type FromWorker =
  | { type: 'reply'; reply: Reply }
  | { type: 'failure'; failure: Failure }
  | { type: 'statement'; id: number; statement: Statement };

export const toFailure = (error: unknown): Failure => ({
  message: error instanceof Error ? error.message : String(error),
  stack: error instanceof Error ? error.stack : undefined,
  code: getErrorCode(error),
  isConnectionError: error instanceof DatabaseConnectionError,
  reply: toErrorReply(error),
});

/** Returns an error that gets the same reply and log entry as the original. */
export function fromFailure({ message, stack, code, isConnectionError, reply }: Failure): Error {
  if (!reply)
    return Object.assign(new (isConnectionError ? DatabaseConnectionError : Error)(message), { stack, code });
  const { status, headers, body: error } = reply;
  return Object.assign(new HttpError(status, error.code, error.error, error.details), { headers });
}

/** The buffer to move to the other thread instead of copying it, unless it may be Node's pool of small buffers. */
export const transferable = (bytes: unknown): ArrayBuffer[] =>
  bytes instanceof Uint8Array && bytes.buffer instanceof ArrayBuffer && bytes.length > Buffer.poolSize
    ? [bytes.buffer]
    : [];
