import {
  Kysely,
  type PostgresCursor,
  PostgresDialect,
  type PostgresPoolClient,
  type PostgresQueryResult,
} from 'kysely';
import pg from 'pg';
import { RequestError } from '../../shared/errors';
import { DatabaseConnectionError, DatabaseError } from './errors';
import { requireStorable } from './queries';
import type { Database } from './tables';

const MAX_CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 10_000;
const LOCK_TIMEOUT_MS = 60_000;
const QUERY_TIMEOUT_MS = 120_000;

/** "EvalGuar" in ASCII. */
const WRITER_LOCK = 0x4576616c47756172n;

// The advisory lock allows one writer at a time, as in SQLite, so check-then-write sequences cannot race.
// READ COMMITTED lets each later statement see the previous writer's commit, whatever the server's default.
// The idle timeout releases the lock if the replica that holds it hangs.
const BEGIN = `begin isolation level read committed;
  set local lock_timeout = ${LOCK_TIMEOUT_MS};
  set local idle_in_transaction_session_timeout = ${LOCK_TIMEOUT_MS};
  select pg_advisory_xact_lock(${WRITER_LOCK})`;

const PROGRAM_LIMIT_EXCEEDED = '54000';
/** SQLSTATE codes for a broken connection, a shutdown and an idle-in-transaction timeout. */
const SESSION_ENDED = /^(08|57P|25P03)/;
/** The driver has no error code for a missing password. */
const NO_PASSWORD = /^SASL: .*client password must be/;

const ignore = () => {};

function toConnectionError(error: unknown): DatabaseConnectionError {
  // A host name with several addresses produces one error for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return new DatabaseConnectionError(first instanceof Error ? first.message : String(first), {
    cause: first,
  });
}

/** When pg aborts authentication on the client side, it leaves the socket open, which keeps the process alive. */
class ClosingClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.connection.on('error', () => this.connection.stream.destroy());
  }
}

/** Adapts a pooled connection for Kysely. A connection in an unknown state is discarded on release. */
function toKyselyClient(client: pg.PoolClient): PostgresPoolClient {
  let failure: DatabaseConnectionError | undefined;
  async function run(text: string, parameters: readonly unknown[]) {
    if (failure) throw failure;
    const values = [...requireStorable(parameters)];
    try {
      return await client.query(text === 'begin' ? BEGIN : text, values);
    } catch (error) {
      // A failed `begin` leaves an open transaction that Kysely does not roll back.
      if (text === 'begin' || !(error instanceof pg.DatabaseError) || SESSION_ENDED.test(error.code ?? '')) {
        failure = toConnectionError(error);
        throw failure;
      }
      if (error.code !== PROGRAM_LIMIT_EXCEEDED) throw error;
      throw new RequestError('invalid_request', 'An id or name is too long for the database. Shorten it.');
    }
  }
  function query<Row>(text: string, parameters: readonly unknown[]): Promise<PostgresQueryResult<Row>>;
  function query<Row>(cursor: PostgresCursor<Row>): PostgresCursor<Row>;
  function query(text: string | PostgresCursor<unknown>, parameters: readonly unknown[] = []): unknown {
    if (typeof text !== 'string') throw new TypeError('The store does not support cursors.');
    return run(text, parameters);
  }
  return { query, release: (discard) => client.release(discard || failure !== undefined) };
}

function assertValidUrl(url: string): void {
  // An @ after the host means that an unescaped character ended the password early. The rest of the password
  // would be parsed as the database name.
  if (/^postgres(ql)?:\/\/[^/?#]*([/?][^@#]*)?$/i.test(url)) return;
  throw new DatabaseError(
    'The URL must look like postgres://user:password@host:5432/name, with any / ? # @ inside a component percent-encoded.',
  );
}

/** Creates a connection pool for a `postgres://` URL. It connects on the first query. */
export function openPostgres(url: string): Database {
  assertValidUrl(url);
  const pool = new pg.Pool({
    Client: ClosingClient,
    connectionString: url,
    fallback_application_name: 'evalguard',
    max: MAX_CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
  });
  // An unhandled `error` event would crash the process. It is safe to ignore: the pool drops the connection,
  // and any query on it fails.
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  async function connect() {
    try {
      return toKyselyClient(await pool.connect());
    } catch (error) {
      if (error instanceof Error && NO_PASSWORD.test(error.message))
        throw new DatabaseError(
          'The server requires a password, but none was given. Put it in PGPASSWORD or in the URL.',
        );
      throw toConnectionError(error);
    }
  }
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }) });
}
