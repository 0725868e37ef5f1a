import { codeOf } from '../core/error-code';
import { byLikeness, didYouMean, quote } from '../core/text';

/** A request that cannot be granted, with the status and code that the API answers. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly status: number;
  readonly code: string;
  readonly details: Record<string, unknown> | undefined;
  /** Headers for the reply, such as `Retry-After`. */
  headers?: Record<string, string>;

  constructor(status: number, code: string, message: string, details?: Record<string, unknown>) {
    super(message);
    this.status = status;
    this.code = code;
    this.details = details;
  }
}

const MAX_NAMED = 5;

/** A sentence to append to a message: the nearest of the known ids, else a few, nearest first where there are more. */
export function suggest(given: string, known: Iterable<string>): string {
  const ids = [...new Set(known)];
  if (!ids.length) return '';
  const more = ids.length > MAX_NAMED ? ` and ${ids.length - MAX_NAMED} more` : '';
  const named = () => (more ? byLikeness(given, ids) : ids).slice(0, MAX_NAMED);
  return didYouMean(given, ids) || ` Choose from ${named().map(quote).join(', ')}${more}.`;
}

export const notFound = (
  what: string,
  id: string,
  others: Iterable<string> = [],
  otherwise = 'List them to see which there are.',
) =>
  new Refusal(404, 'not_found', `There is no ${what} ${quote(id)}.${suggest(id, others) || ` ${otherwise}`}`);

/** Refuses to change a record that the catalog folder owns. */
export function assertChangeable(what: string, id: string, row: { in_folder: number } | undefined): void {
  if (!row?.in_folder) return;
  throw new Refusal(
    409,
    'owned_by_catalog',
    `The ${what} ${quote(id)} belongs to the catalog folder. Change its file and restart the server.`,
  );
}

/** A database cannot be opened. The message says why, and what to do. */
export class DatabaseError extends Error {
  override readonly name = 'DatabaseError';
}

const UNAVAILABLE_CODES = [
  /^SQLITE_(BUSY|LOCKED|FULL|READONLY|IOERR|CANTOPEN)/,
  // The disk has no room for the temporary file of an upload.
  /^E(NOSPC|DQUOT|FBIG)$/,
  // PostgreSQL: connection, resources, shutdown or timeout, input and output, read-only, lock wait, deadlock.
  /^((08|53|57|58)[0-9A-Z]{3}|25006|25P03|55P03|40001|40P01)$/,
];

/** Whether another connection holds a lock on a SQLite file. */
export const isBusy = (error: unknown): boolean => codeOf(error).startsWith('SQLITE_BUSY');

/** The link to a database could not be made, or broke. */
export class ConnectionError extends DatabaseError {}

/** Whether the database cannot serve just now, through no fault of the request or of this program. */
export function isUnavailable(error: unknown): error is Error {
  return error instanceof ConnectionError || UNAVAILABLE_CODES.some((codes) => codes.test(codeOf(error)));
}
