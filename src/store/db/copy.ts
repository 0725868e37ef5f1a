import { sql } from 'kysely';
import { DatabaseError } from './errors';
import { describeDatabase, isConnectionString, isMissingFile } from './location';
import { closeQuietly, openDatabase } from './open';
import { ROWS_PER_STATEMENT } from './queries';
import type { Database, Tables } from './tables';

/** Each database has its own `schema_version`, from its migrations. */
type Table = Exclude<keyof Tables, 'schema_version'>;

/** The primary key of every table. Each table is listed after the tables that it references. */
const PRIMARY_KEYS: { [Name in Table]: (keyof Tables[Name])[] } = {
  definitions: ['kind', 'id'],
  model_names: ['name', 'model_id'],
  benchmarks: ['id'],
  reports: ['id'],
  report_bodies: ['report_id'],
  mentions: ['kind', 'name', 'created_at', 'report_id'],
  results: ['report_id', 'task', 'metric', 'filter'],
  current_results: ['model_id', 'task', 'metric', 'filter'],
  suites: ['kind', 'name', 'suite'],
  report_counts: ['model_id', 'suite', 'report_type', 'model_source'],
  samples: ['report_id', 'task', 'metric', 'filter', 'example_id'],
  sample_texts: ['report_id', 'hash'],
  registrations: ['id'],
  citations: ['report_id', 'registration_id'],
  api_keys: ['id'],
  rate_counts: ['subject'],
  nonces: ['nonce'],
  tokens: ['hash'],
  wallets: ['wallet'],
  trials: ['id'],
  trajectories: ['trial_id'],
  artifacts: ['trial_id', 'path'],
  alarms: ['id'],
  alarm_events: ['id'],
  outbox: ['id'],
  idempotency: ['caller', 'key'],
};

// A single row in these tables can contain a whole report or file.
const LARGE_ROW_TABLES = new Set(['report_bodies', 'trajectories', 'artifacts', 'idempotency']);
const LARGE_ROWS_PER_STATEMENT = 10;

type Row = Record<string, unknown>;

async function copyTable(from: Database, to: Database, name: string, key: string[]): Promise<number> {
  const table = sql.table(name);
  const order = sql.join(key.map(sql.ref));
  const size = LARGE_ROW_TABLES.has(name) ? LARGE_ROWS_PER_STATEMENT : ROWS_PER_STATEMENT;
  let afterLastRow = sql``;
  let count = 0;
  for (;;) {
    const { rows } =
      await sql<Row>`select * from ${table} ${afterLastRow} order by ${order} limit ${size}`.execute(from);
    const last = rows.at(-1);
    if (!last) return count;
    const columns = Object.keys(last);
    const values = rows.map((row) => sql`(${sql.join(columns.map((column) => row[column]))})`);
    await sql`insert into ${table} (${sql.join(columns.map(sql.ref))}) values ${sql.join(values)}`.execute(
      to,
    );
    count += rows.length;
    afterLastRow = sql`where (${order}) > (${sql.join(key.map((column) => last[column]))})`;
  }
}

async function assertEmpty(db: Database, location: string): Promise<void> {
  for (const table of Object.keys(PRIMARY_KEYS)) {
    const { rows } = await sql`select 1 from ${sql.table(table)} limit 1`.execute(db);
    if (rows.length)
      throw new DatabaseError(
        `The target ${describeDatabase(location)} is not empty: the table ${table} has rows. Nothing was copied. Use a new, empty database.`,
      );
  }
}

/** Reads from a consistent snapshot. Unlike the store's transactions, it does not block writers. */
function withSnapshot<T>(location: string, db: Database, read: (db: Database) => Promise<T>): Promise<T> {
  const begin = isConnectionString(location)
    ? sql`begin isolation level repeatable read read only`
    : sql`begin deferred`;
  return db.connection().execute(async (snapshot) => {
    await begin.execute(snapshot);
    return read(snapshot).finally(() => sql`rollback`.execute(snapshot));
  });
}

/** Copies a database into an empty one in a single transaction, and returns the row count of each table. */
export async function copyDatabase(from: string, to: string): Promise<Record<string, number>> {
  if (isMissingFile(from)) throw new DatabaseError(`There is no database at ${from}. Check the path.`);
  const source = await openDatabase(from, { create: false });
  let target: Database | undefined;
  let copied: Record<string, number>;
  try {
    target = await openDatabase(to);
    copied = await target.transaction().execute(async (tx) => {
      await assertEmpty(tx, to);
      return withSnapshot(from, source, async (snapshot) => {
        const counts: Record<string, number> = {};
        for (const [table, key] of Object.entries(PRIMARY_KEYS))
          counts[table] = await copyTable(snapshot, tx, table, key);
        return counts;
      });
    });
  } catch (error) {
    await Promise.all([closeQuietly(source), closeQuietly(target)]);
    throw error;
  }
  await Promise.all([source.destroy(), target.destroy()]);
  return copied;
}
