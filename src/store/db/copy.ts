import { randomBytes } from 'node:crypto';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { sql } from 'kysely';
import { DatabaseError } from './errors';
import { describeDatabase, isMissingFile } from './location';
import { applyMigrations, listTables, migrate, readSupportedVersion } from './migrations';
import { closeQuietly, openUnchanged, openWith, toOpenError } from './open';
import { ROWS_PER_STATEMENT } from './queries';
import { isSqlite } from './schema';
import { openSqlite } from './sqlite';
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
  audit_log: ['id'],
  idempotency: ['caller', 'key'],
};

// A single row in these tables can contain a whole report or file.
const LARGE_ROW_TABLES = new Set(['report_bodies', 'trajectories', 'artifacts', 'idempotency', 'audit_log']);
const LARGE_ROWS_PER_STATEMENT = 10;

type Row = Record<string, unknown>;
type RowCounts = Record<string, number>;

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
function withSnapshot<T>(db: Database, read: (db: Database) => Promise<T>): Promise<T> {
  const begin = isSqlite(db) ? sql`begin deferred` : sql`begin isolation level repeatable read read only`;
  return db.connection().execute(async (snapshot) => {
    await begin.execute(snapshot);
    return read(snapshot).finally(() => sql`rollback`.execute(snapshot));
  });
}

/** Copies every row into the newest tables. The source may lack the tables and columns of later migrations. */
const copyRows = (source: Database, target: Database): Promise<RowCounts> =>
  withSnapshot(source, async (snapshot) => {
    const tables = listTables(await readSupportedVersion(snapshot));
    const counts: RowCounts = {};
    for (const [table, key] of Object.entries(PRIMARY_KEYS))
      counts[table] = tables.includes(table) ? await copyTable(snapshot, target, table, key) : 0;
    return counts;
  });

/** Copies a database into a temporary one with the newest tables. */
export async function copyPrivately(source: Database): Promise<Database> {
  const copy = await openSqlite(undefined);
  try {
    await migrate(copy);
    await copy.transaction().execute((tx) => copyRows(source, tx));
    return copy;
  } catch (error) {
    await closeQuietly(copy);
    throw error;
  }
}

/** Runs `use`, then closes the database. */
async function closing<T>(db: Database, use: (db: Database) => Promise<T>): Promise<T> {
  const result = await use(db).catch(async (error: unknown) => {
    await closeQuietly(db);
    throw error;
  });
  await db.destroy();
  return result;
}

/** The tables are created in the same transaction as their rows, so an interrupted copy leaves neither. */
const fill = (source: Database, target: Database, to: string): Promise<RowCounts> =>
  target.transaction().execute(async (tx) => {
    await applyMigrations(tx).catch((error: unknown) => {
      throw toOpenError(error, to, 'write');
    });
    await assertEmpty(tx, to);
    const counts = await copyRows(source, tx);
    // Closing can reveal that the source changed during an unlocked read, so it comes before the commit.
    await source.destroy();
    return counts;
  });

function removeSideFiles(file: string): void {
  for (const suffix of ['-wal', '-shm', '-journal']) rmSync(file + suffix, { force: true });
}

/** The file gets its name only when it is complete. */
async function fillNewFile(source: Database, to: string): Promise<RowCounts> {
  const partial = `${to}.${randomBytes(4).toString('hex')}.partial`;
  try {
    const counts = await closing(await openWith(partial, 'write'), async (target) => {
      // Without a WAL, the commit puts everything in the one file that is renamed.
      await sql`pragma journal_mode = truncate`.execute(target);
      return fill(source, target, to);
    });
    if (existsSync(to))
      throw new DatabaseError(`Another process created ${to} during the copy. Use another file name.`);
    // SQLite would apply the log of a deleted database of this name to the new one.
    removeSideFiles(to);
    renameSync(partial, to);
    return counts;
  } finally {
    if (existsSync(partial)) rmSync(partial);
    if (existsSync(`${partial}-journal`)) removeSideFiles(partial);
  }
}

/** Copies a database into an empty one, and returns the row count of each table. The source is not changed. */
export async function copyDatabase(from: string, to: string): Promise<RowCounts> {
  if (isMissingFile(from)) throw new DatabaseError(`There is no database at ${from}. Check the path.`);
  if (!to.trim()) throw new DatabaseError('The target is blank. Specify a file or a postgres:// URL.');
  const source = await openUnchanged(from);
  try {
    // Windows cannot rename an open file, and libsql keeps a file open after it is closed.
    if (isMissingFile(to) && process.platform !== 'win32') return await fillNewFile(source, to);
    return await closing(await openWith(to, 'write'), (target) => fill(source, target, to));
  } catch (error) {
    await closeQuietly(source);
    throw error;
  }
}
