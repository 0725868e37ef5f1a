import {
  Kysely,
  type PostgresCursor,
  PostgresDialect,
  type PostgresPoolClient,
  type PostgresQueryResult,
} from 'kysely';
import pg from 'pg';
import { RequestError } from '../../shared/errors';
import { ConnectionError, DatabaseError } from './errors';
import { storable } from './queries';
import type { Database } from './tables';

const MAX_CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 10_000;
const LOCK_TIMEOUT_MS = 60_000;
const QUERY_TIMEOUT_MS = 120_000;

/** "EvalGuar" in ASCII. */
const WRITER_LOCK = 0x4576616c47756172n;

// One writer at a time, as in SQLite, so that a check and the write that rests on it cannot be raced.
// Each later statement must see what the last writer committed, whatever the server's default isolation is.
// A replica that freezes with the lock loses it.
const BEGIN = `begin isolation level read committed;
  set local lock_timeout = ${LOCK_TIMEOUT_MS};
  set local idle_in_transaction_session_timeout = ${LOCK_TIMEOUT_MS};
  select pg_advisory_xact_lock(${WRITER_LOCK})`;

const PROGRAM_LIMIT_EXCEEDED = '54000';
/** A broken connection, a shutdown, or a session that idled in its transaction for too long. */
const SESSION_ENDED = /^(08|57P|25P03)/;
/** The driver gives this fault no code. */
const NO_PASSWORD = /^SASL: .*client password must be/;

const ignore = () => {};

function disconnected(error: unknown): ConnectionError {
  // A name with several addresses fails once for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return new ConnectionError(first instanceof Error ? first.message : String(first));
}

/** Where the driver itself gives up on signing in, it leaves the socket open, which keeps the process alive. */
class ClosingClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.connection.on('error', () => this.connection.stream.destroy());
  }
}

/** A pooled connection as Kysely uses it. It goes back to the pool only if its state is known. */
function lend(client: pg.PoolClient): PostgresPoolClient {
  let failure: ConnectionError | undefined;
  async function run(text: string, parameters: readonly unknown[]) {
    if (failure) throw failure;
    const values = [...storable(parameters)];
    try {
      return await client.query(text === 'begin' ? BEGIN : text, values);
    } catch (error) {
      // A `begin` that fails leaves a transaction that nobody rolls back.
      if (text === 'begin' || !(error instanceof pg.DatabaseError) || SESSION_ENDED.test(error.code ?? '')) {
        failure = disconnected(error);
        throw failure;
      }
      if (error.code !== PROGRAM_LIMIT_EXCEEDED) throw error;
      throw new RequestError('invalid_request', 'An id or name is too long for the database. Shorten it.');
    }
  }
  function query<Row>(text: string, parameters: readonly unknown[]): Promise<PostgresQueryResult<Row>>;
  function query<Row>(cursor: PostgresCursor<Row>): PostgresCursor<Row>;
  function query(text: string | PostgresCursor<unknown>, parameters: readonly unknown[] = []): unknown {
    if (typeof text !== 'string') throw new TypeError('The store uses no cursors.');
    return run(text, parameters);
  }
  return { query, release: (discard) => client.release(discard || failure !== undefined) };
}

function assertWellFormed(url: string): void {
  // An @ past the host means that a password was cut short, and its rest would be taken for a name.
  if (/^postgres(ql)?:\/\/[^/?#]*([/?][^@#]*)?$/i.test(url)) return;
  throw new DatabaseError(
    'Its URL must look like postgres://user:password@host:5432/name, with any / ? # @ in a part percent-encoded.',
  );
}

/** A pool on a `postgres://` URL. It connects at the first query. */
export function openPostgres(url: string): Database {
  assertWellFormed(url);
  const pool = new pg.Pool({
    Client: ClosingClient,
    connectionString: url,
    fallback_application_name: 'evalguard',
    max: MAX_CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
  });
  // An error event that nobody hears ends the process. The pool drops the connection, and a query on it fails.
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  async function connect() {
    try {
      return lend(await pool.connect());
    } catch (error) {
      if (error instanceof Error && NO_PASSWORD.test(error.message))
        throw new DatabaseError(
          'It wants a password, and none was given. Put it in PGPASSWORD or in the URL.',
        );
      throw disconnected(error);
    }
  }
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }) });
}
