import { CompiledQuery } from 'kysely';
import { isSqlite } from './schema';
import type { Database } from './tables';

// `total_changes()` tracks this connection's writes, and `data_version` tracks those of other connections.
const SQLITE_REVISION = CompiledQuery.raw(
  "select total_changes() || ' ' || data_version as revision from pragma_data_version",
);
const POSTGRES_REVISION = CompiledQuery.raw('select pg_current_snapshot()::text as revision');

/** Returns an opaque value that changes whenever any replica writes to the database. */
export async function readRevision(db: Database): Promise<string | undefined> {
  const query = isSqlite(db) ? SQLITE_REVISION : POSTGRES_REVISION;
  return (await db.executeQuery<{ revision: string }>(query)).rows[0]?.revision;
}
