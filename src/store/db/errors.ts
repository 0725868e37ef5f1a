import { getErrorCode } from '../../shared/error-code';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';

/** Throws if the catalog folder owns the record. */
export function assertEditable(what: string, id: string, row: { in_folder: number } | undefined): void {
  if (!row?.in_folder) return;
  throw new RequestError(
    'owned_by_catalog',
    `The ${what} ${quote(id)} belongs to the catalog folder. Change its file and restart the server.`,
  );
}

/** A database cannot be opened. The message gives the cause and the fix. */
export class DatabaseError extends Error {
  override readonly name = 'DatabaseError';
}

const UNAVAILABLE_CODES = [
  /^SQLITE_(BUSY|LOCKED|FULL|READONLY|IOERR|CANTOPEN)/,
  // The disk has no space for an upload's temporary file.
  /^E(NOSPC|DQUOT|FBIG)$/,
  // PostgreSQL: connection failure, insufficient resources, shutdown or timeout, I/O error, read-only
  // database, lock timeout, serialisation failure and deadlock.
  /^((08|53|57|58)[0-9A-Z]{3}|25006|25P03|55P03|40001|40P01)$/,
];

/** Whether another connection holds a lock on a SQLite file. */
export const isBusy = (error: unknown): boolean => getErrorCode(error).startsWith('SQLITE_BUSY');

/** The database connection failed or was lost. */
export class DatabaseConnectionError extends DatabaseError {}

/** Whether the database is temporarily unavailable, as opposed to a bad request or a bug. */
export function isUnavailable(error: unknown): error is Error {
  return (
    error instanceof DatabaseConnectionError ||
    UNAVAILABLE_CODES.some((codes) => codes.test(getErrorCode(error)))
  );
}
