import { sql } from 'kysely';
import { getErrorCode } from '../../shared/error-code';
import { DatabaseError, isBusy, isUnavailable } from './errors';
import { describeDatabase, isConnectionString } from './location';
import { migrate, readSupportedVersion } from './migrations';
import { assertHasTables } from './schema';
import { IN_MEMORY, openSqlite } from './sqlite';
import type { Database } from './tables';

const HINTS = {
  sqlite: {
    write: 'Check that the file is an EvalGuard database and that its folder is writable.',
    read: 'Check that the file is an EvalGuard database and that you can read it.',
  },
  postgres: {
    write:
      'Check that the URL is correct, the server is running, the database exists and the user can create tables in it.',
    read: 'Check that the URL is correct, the server is running, the database exists and the user can read its tables.',
  },
};

type Access = 'read' | 'write';

const UNTRUSTED_CERTIFICATE_CODES = new Set([
  'DEPTH_ZERO_SELF_SIGNED_CERT',
  'SELF_SIGNED_CERT_IN_CHAIN',
  'UNABLE_TO_GET_ISSUER_CERT',
  'UNABLE_TO_GET_ISSUER_CERT_LOCALLY',
  'UNABLE_TO_VERIFY_LEAF_SIGNATURE',
  'CERT_SIGNATURE_FAILURE',
  'CERT_UNTRUSTED',
]);

function hintFor(error: Error): string | undefined {
  if (isBusy(error)) return 'Another process is writing to it. Try again when that has finished.';
  if (getErrorCode(error).startsWith('SQLITE_CORRUPT'))
    return 'The file is corrupt or truncated. Restore a backup.';
  const connectionCode = getErrorCode(error.cause);
  if (UNTRUSTED_CERTIFICATE_CODES.has(connectionCode))
    return "The server's certificate is verified, even with sslmode=require. Add &sslrootcert=/path/to/ca.pem to the URL, with the certificate of its authority, or its own if it is self-signed.";
  if (connectionCode === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return "The host is verified, even with sslmode=require and sslrootcert. Use a host name that the server's certificate lists.";
  if (connectionCode === 'CERT_HAS_EXPIRED')
    return "Renew the server's certificate, or the one in sslrootcert.";
  return undefined;
}

async function assertUtf8Encoding(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0]?.server_encoding !== 'UTF8')
    throw new DatabaseError(
      'The database encoding is not UTF8. Create a database with `createdb -E UTF8 -T template0`.',
    );
}

/**
 * Closes a database after a failure. Errors from closing are ignored, so that they do not hide the original
 * one.
 */
export const closeQuietly = async (db: Database | undefined) => db?.destroy().catch(() => {});

/** Adds the database's name and a fix to an error from opening it. */
export function toOpenError(error: unknown, location: string, access: Access): unknown {
  if (!(error instanceof Error) || location === IN_MEMORY) return error;
  const summary = `Cannot open the ${describeDatabase(location)}`;
  const hint = hintFor(error) ?? HINTS[isConnectionString(location) ? 'postgres' : 'sqlite'][access];
  const { message } = error;
  // The store's own errors already say how to fix the problem.
  const hasHint = error instanceof DatabaseError && !isUnavailable(error);
  return new DatabaseError(hasHint ? `${summary}. ${message}` : `${summary}: ${message}. ${hint}`);
}

/** Connects to a SQLite file or a `postgres://` URL, and runs `prepare` on it. */
export async function openWith(
  location: string,
  access: Access,
  prepare?: (db: Database) => Promise<unknown>,
): Promise<Database> {
  let db: Database | undefined;
  try {
    db = await connectDatabase(location, access);
    if (isConnectionString(location)) await assertUtf8Encoding(db);
    await prepare?.(db);
    return db;
  } catch (error) {
    await closeQuietly(db);
    throw toOpenError(error, location, access);
  }
}

/** Connects with no checks, for a database that this process has already opened and migrated. */
export const connectDatabase = async (location: string, access: Access = 'write'): Promise<Database> =>
  isConnectionString(location)
    ? (await import('./postgres')).openPostgres(location)
    : openSqlite(location, { readOnly: access === 'read' });

/** Opens a database for writing, and creates or migrates its tables. The default is an in-memory database. */
export const openDatabase = (location = IN_MEMORY): Promise<Database> => openWith(location, 'write', migrate);

/** Opens an existing EvalGuard database without changing it. Its tables may be those of an older release. */
export const openUnchanged = (location: string): Promise<Database> =>
  openWith(location, 'read', async (db) => {
    await assertHasTables(db);
    await readSupportedVersion(db);
  });
