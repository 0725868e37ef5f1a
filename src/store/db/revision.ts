import { CompiledQuery, SqliteAdapter } from 'kysely';
import type { Database } from './tables';

// The first counts this connection's changes, and the second those of other processes.
const OF_SQLITE = CompiledQuery.raw(
  "select total_changes() || ' ' || data_version as revision from pragma_data_version",
);
const OF_POSTGRES = CompiledQuery.raw('select pg_current_snapshot()::text as revision');

/** A text that stays the same only while nothing is written, by any replica. */
export async function revisionOf(db: Database): Promise<string | undefined> {
  const query = db.getExecutor().adapter instanceof SqliteAdapter ? OF_SQLITE : OF_POSTGRES;
  return (await db.executeQuery<{ revision: string }>(query)).rows[0]?.revision;
}
