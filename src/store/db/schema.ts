import { SqliteAdapter, sql } from 'kysely';
import { quote } from '../../shared/text';
import { DatabaseError } from './errors';
import type { Database } from './tables';

/** Many applications have a `schema_version` table. It is EvalGuard's only if this table is next to it. */
const MARKER_TABLE = 'report_bodies';

interface TableColumn {
  schema: string;
  /** The schema's name as `search_path` takes it. */
  identifier: string;
  name: string;
  field: string;
  /** Whether a query that names no schema finds this table. */
  is_visible: boolean | number;
  /** Whether new tables are created in this table's schema. */
  is_current: boolean | number;
}

const SQLITE_COLUMNS = sql<TableColumn>`
  select 'main' as schema, 'main' as identifier, t.name, c.name as field, 1 as is_visible, 1 as is_current
  from sqlite_master t, pragma_table_info(t.name) c where t.name in ('schema_version', ${MARKER_TABLE})`;

// Unlike `information_schema`, these catalogs also list the tables that the user has no privilege on.
const POSTGRES_COLUMNS = sql<TableColumn>`
  select n.nspname as schema, quote_ident(n.nspname) as identifier, t.relname as name, c.attname as field,
    pg_table_is_visible(t.oid) as is_visible, n.nspname = current_schema() as is_current
  from pg_class t join pg_namespace n on n.oid = t.relnamespace join pg_attribute c on c.attrelid = t.oid
  where t.relname in ('schema_version', ${MARKER_TABLE}) and c.attnum > 0 and not c.attisdropped
  order by n.nspname`;

export const isSqlite = (db: Database) => db.getExecutor().adapter instanceof SqliteAdapter;

async function findTables(db: Database) {
  const { rows } = await (isSqlite(db) ? SQLITE_COLUMNS : POSTGRES_COLUMNS).execute(db);
  return {
    markers: rows.filter(({ name, field }) => name === MARKER_TABLE && field === 'report_id'),
    versionColumns: rows.filter(({ name, is_visible }) => name === 'schema_version' && is_visible),
  };
}

const searchPathParameter = (identifier: string) =>
  `options=${encodeURIComponent(`-csearch_path=${identifier.replace(/[\\ ]/g, '\\$&')}`)}`;

function foreignTableError(db: Database): DatabaseError {
  const fix = isSqlite(db)
    ? 'Check the path.'
    : `Use another database, or run \`create schema evalguard\` and add the parameter ${searchPathParameter('evalguard')} to the URL.`;
  return new DatabaseError(
    `Its table schema_version belongs to another application, so nothing was modified. ${fix}`,
  );
}

/** The number of migrations that were applied, which is 0 if EvalGuard's tables can be created. It only reads. */
export async function readSchemaVersion(db: Database): Promise<number> {
  const { markers, versionColumns } = await findTables(db);
  const marker = markers.find(({ is_visible }) => is_visible);
  if (!marker) {
    if (versionColumns.some(({ is_current }) => is_current)) throw foreignTableError(db);
    return 0;
  }
  if (versionColumns.some(({ schema, field }) => schema !== marker.schema || field !== 'version'))
    throw foreignTableError(db);
  const rows = versionColumns.length ? await db.selectFrom('schema_version').select('version').execute() : [];
  const version = rows[0]?.version ?? 0;
  if (rows.length === 1 && Number.isInteger(version) && version > 0) return version;
  throw new DatabaseError('Its table schema_version is missing or damaged. Restore a backup.');
}

/** Throws unless the connection finds EvalGuard's tables. The error names any other schema that has them. */
export async function assertHasTables(db: Database): Promise<void> {
  const { markers } = await findTables(db);
  if (markers.some(({ is_visible }) => is_visible)) return;
  const [first] = markers;
  if (!first)
    throw new DatabaseError(
      'The database has no EvalGuard tables. Check its name. If it is a backup, the copy did not finish.',
    );
  const schemas = markers.map(({ schema }) => quote(schema)).join(' and the schema ');
  throw new DatabaseError(
    `EvalGuard's tables are in the schema ${schemas}, outside this connection's search path. Add the parameter ${searchPathParameter(first.identifier)} to the URL, and check that the user has USAGE on the schema.`,
  );
}
