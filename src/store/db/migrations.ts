import { sql } from 'kysely';
import { DatabaseError } from './errors';
import { isSqlite, readSchemaVersion } from './schema';
import type { Database } from './tables';

/** The parts of a table's definition that differ between databases. */
interface Dialect {
  /** The column type for text that is compared and sorted bytewise. */
  key: string;
  /** The suffix for tables with small rows. It makes SQLite store each row once, clustered by primary key. */
  byKey: string;
}

const SQLITE: Dialect = { key: 'text', byKey: 'without rowid' };
const POSTGRES: Dialect = { key: 'text collate "C"', byKey: '' };

/**
 * Never edit a released migration; add a new one. Each statement must run on both SQLite and PostgreSQL.
 * A migration only adds tables, indexes and columns with defaults, because a copy inserts an older database's
 * rows into the newest tables.
 */
const MIGRATIONS: ((dialect: Dialect) => string[])[] = [
  ({ key, byKey }) => [
    `create table definitions (
      kind ${key} not null, id ${key} not null, in_folder integer not null, from_api integer not null,
      body text not null, primary key (kind, id))`,
    `create table model_names (
      name ${key} not null, model_id ${key} not null, is_alias integer not null, primary key (name, model_id))`,
    'create index model_names_by_model on model_names (model_id)',
    `create table benchmarks (
      id ${key} not null primary key, model_key ${key}, dataset_key ${key} unique, is_active integer not null,
      in_folder integer not null, from_api integer not null, created_at ${key} not null,
      updated_at ${key} not null, body text not null)`,
    `create table reports (
      id ${key} not null primary key, model_id ${key} not null, model_source ${key}, report_type ${key} not null,
      suite ${key} not null, created_at ${key} not null, in_folder integer not null, from_api integer not null)`,
    'create index reports_by_date on reports (created_at, id)',
    'create index reports_by_model on reports (model_id, created_at, id)',
    'create index reports_by_source on reports (model_source, created_at, id)',
    'create index reports_by_type on reports (report_type, created_at, id)',
    `create table report_bodies (
      report_id ${key} not null primary key references reports (id) on delete cascade,
      body text not null, source text not null)`,
    `create table mentions (
      kind ${key} not null, name ${key} not null, created_at ${key} not null, report_id ${key} not null,
      primary key (kind, name, created_at, report_id)) ${byKey}`,
    `create table results (
      report_id ${key} not null references reports (id) on delete cascade, task ${key} not null,
      metric ${key} not null, filter ${key} not null, is_complete integer not null, body text not null,
      primary key (report_id, task, metric, filter)) ${byKey}`,
    'create index results_by_metric on results (task, metric)',
    `create table current_results (
      model_id ${key} not null, task ${key} not null, metric ${key} not null, filter ${key} not null,
      report_id ${key} not null, report_type ${key} not null, created_at ${key} not null,
      is_complete integer not null, body text not null, history_length integer not null,
      primary key (model_id, task, metric, filter))`,
    `create table suites (
      kind ${key} not null, name ${key} not null, suite ${key} not null, primary key (kind, name, suite)) ${byKey}`,
    `create table report_counts (
      model_id ${key} not null, suite ${key} not null, report_type ${key} not null, model_source ${key} not null,
      total integer not null, primary key (model_id, suite, report_type, model_source)) ${byKey}`,
    `create table samples (
      report_id ${key} not null references reports (id) on delete cascade, task ${key} not null,
      metric ${key} not null, filter ${key} not null, example_id ${key} not null, doc_hash text,
      value double precision not null, file_task ${key},
      primary key (report_id, task, metric, filter, example_id)) ${byKey}`,
    'create index samples_by_file on samples (report_id, file_task) where file_task is not null',
    `create table registrations (
      id ${key} not null primary key, model_id ${key} not null, version integer not null,
      benchmark_spec_id ${key} not null references benchmarks (id), created_at ${key} not null,
      body text not null, unique (model_id, version))`,
    'create index registrations_by_date on registrations (created_at, id)',
    `create table citations (
      report_id ${key} not null references reports (id),
      registration_id ${key} not null references registrations (id), primary key (report_id, registration_id))`,
    `create table api_keys (
      id ${key} not null primary key, hash ${key} not null unique, service_id ${key} not null,
      is_active integer not null, created_at ${key} not null, expires_at ${key}, last_used_at text,
      body text not null)`,
    `create table rate_counts (
      subject ${key} not null primary key, ends_at ${key} not null, count integer not null)`,
    `create table nonces (nonce ${key} not null primary key, wallet ${key} not null, expires_at ${key} not null)`,
    `create table tokens (hash ${key} not null primary key, wallet ${key} not null, expires_at ${key} not null)`,
    `create table wallets (wallet ${key} not null primary key, user_id text not null)`,
    `create table trials (
      id ${key} not null primary key, report_id ${key} not null references reports (id) on delete cascade,
      position integer not null, task_name ${key} not null, outcome ${key} not null, body text not null,
      unique (report_id, position))`,
    `create table trajectories (
      trial_id ${key} not null primary key references trials (id) on delete cascade, body text not null)`,
    `create table alarms (id ${key} not null primary key, created_at ${key} not null, body text not null)`,
    `create table alarm_events (
      id ${key} not null primary key, alarm_id ${key} not null references alarms (id) on delete cascade,
      created_at ${key} not null, delivered_at text, body text not null)`,
    'create index alarm_events_by_alarm on alarm_events (alarm_id, created_at)',
    `create table outbox (
      id ${key} not null primary key, tries integer not null, due_at ${key} not null, body text not null)`,
    'create index outbox_by_date on outbox (due_at)',
    `create table idempotency (
      caller ${key} not null, key ${key} not null, fingerprint text not null, reply text not null,
      created_at ${key} not null, primary key (caller, key))`,
    'create index idempotency_by_date on idempotency (created_at)',
  ],
  () => [
    'alter table samples add column cluster text',
    'alter table reports add column reader_version integer not null default 0',
    'create index reports_by_reader on reports (reader_version)',
  ],
  ({ key }) => [
    'alter table samples add column slices text',
    `alter table samples add column text_hash ${key}`,
    `create table sample_texts (
      report_id ${key} not null references reports (id) on delete cascade, hash ${key} not null,
      body text not null, primary key (report_id, hash))`,
  ],
  ({ key }) => [
    `create table artifacts (
      trial_id ${key} not null references trials (id) on delete cascade, path ${key} not null,
      size integer not null, body text not null, content text not null, primary key (trial_id, path))`,
  ],
  ({ key }) => [
    `create table audit_log (
      id integer not null primary key, created_at ${key} not null, actor_type ${key} not null, actor_id text,
      action ${key} not null, record_type ${key} not null, record_id ${key} not null, body text not null)`,
    'create index audit_log_by_record on audit_log (record_id, id)',
    'create index audit_log_by_type on audit_log (record_type, id)',
    'create index audit_log_by_date on audit_log (created_at)',
  ],
];

export const SCHEMA_VERSION = MIGRATIONS.length;

/** The tables that a database has at a schema version. */
export const listTables = (version: number): string[] =>
  MIGRATIONS.slice(0, version)
    .flatMap((migration) => migration(SQLITE))
    .flatMap((statement) => /^create table (\w+)/.exec(statement)?.[1] ?? []);

/** Reads the schema version, and rejects one that this release does not know. */
export async function readSupportedVersion(db: Database): Promise<number> {
  const version = await readSchemaVersion(db);
  if (version <= SCHEMA_VERSION) return version;
  throw new DatabaseError(
    'The database was written by a newer release of EvalGuard. Upgrade evalguard-sdk to open it.',
  );
}

/** Applies pending migrations. The caller holds a transaction. */
export async function applyMigrations(tx: Database): Promise<void> {
  const version = await readSupportedVersion(tx);
  if (version === SCHEMA_VERSION) return;
  if (version === 0) await sql`create table schema_version (version integer not null)`.execute(tx);
  const dialect = isSqlite(tx) ? SQLITE : POSTGRES;
  for (const statement of MIGRATIONS.slice(version).flatMap((migration) => migration(dialect))) {
    await sql.raw(statement).execute(tx);
  }
  await tx.deleteFrom('schema_version').execute();
  await tx.insertInto('schema_version').values({ version: SCHEMA_VERSION }).execute();
}

/** Applies pending migrations in one transaction. Kysely's migrator does not use a transaction on SQLite. */
export async function migrate(db: Database): Promise<void> {
  // Skip the write lock if the database is up to date.
  if ((await readSupportedVersion(db)) < SCHEMA_VERSION) await db.transaction().execute(applyMigrations);
}
