import { codeOf } from '../../shared/error-code';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';

/** Refuses to change a record that the catalog folder owns. */
export function assertChangeable(what: string, id: string, row: { in_folder: number } | undefined): void {
  if (!row?.in_folder) return;
  throw new RequestError(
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
