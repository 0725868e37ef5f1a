import type { ApiKey } from '../../../api-models/typescript/axios/models';
import { RequestError } from '../../shared/errors';
import { hashOf } from '../../shared/ids';
import type { Page, PageRequest } from '../../shared/paging';
import { pageOf } from '../db/queries';
import type { Database, Tables } from '../db/tables';

const rows = (db: Database) => db.selectFrom('api_keys').select(['body', 'is_active', 'last_used_at']);

const recordOf = (row: Pick<Tables['api_keys'], 'body' | 'is_active' | 'last_used_at'>): ApiKey => ({
  ...JSON.parse(row.body),
  is_active: Boolean(row.is_active),
  last_used_at: row.last_used_at,
});

/** Whether a key was ever stored. Revoked ones count, so that revoking the last does not open the server. */
export async function hasKeys(db: Database): Promise<boolean> {
  return (await db.selectFrom('api_keys').select('id').limit(1).executeTakeFirst()) !== undefined;
}

/** Stores a new key's record under the key's hash. */
export async function addKey(db: Database, key: string, record: ApiKey): Promise<void> {
  const { key_id: id, service_id, created_at, expires_at } = record;
  const body = JSON.stringify(record);
  await db
    .insertInto('api_keys')
    .values({ id, hash: hashOf(key), service_id, is_active: 1, created_at, expires_at, body })
    .execute();
}

/** The record of a key, given the key itself. */
export async function findKey(db: Database, key: string): Promise<ApiKey | undefined> {
  const row = await rows(db).where('hash', '=', hashOf(key)).executeTakeFirst();
  return row && recordOf(row);
}

export async function getKey(db: Database, id: string): Promise<ApiKey> {
  const row = await rows(db).where('id', '=', id).executeTakeFirst();
  if (row) return recordOf(row);
  // The id is not repeated, since people paste the key itself in its place.
  throw new RequestError('not_found', 'There is no key with this id. List the keys to see their ids.');
}

export async function listKeys(
  db: Database,
  { service_id, active_only }: { service_id?: string; active_only?: boolean },
  window: PageRequest,
): Promise<Page<ApiKey>> {
  let query = rows(db);
  if (service_id !== undefined) query = query.where('service_id', '=', service_id);
  if (active_only) {
    query = query
      .where('is_active', '=', 1)
      .where((eb) => eb('expires_at', 'is', null).or('expires_at', '>', new Date().toISOString()));
  }
  const { items, total } = await pageOf(query.orderBy('created_at', 'desc').orderBy('id', 'desc'), window);
  return { items: items.map(recordOf), total };
}

/** Stops a key, and tells whether this call did. Of several at once, only one does. */
export async function deactivateKey(db: Database, id: string): Promise<boolean> {
  const stopped = await db
    .updateTable('api_keys')
    .set({ is_active: 0 })
    .where('id', '=', id)
    .where('is_active', '=', 1)
    .returning('id')
    .execute();
  return stopped.length > 0;
}

export async function markKeyUsed(db: Database, id: string): Promise<void> {
  const last_used_at = new Date().toISOString();
  await db.updateTable('api_keys').set({ last_used_at }).where('id', '=', id).execute();
}

/** Counts a request in the period that ends at `endsAt`. It is one statement, so replicas lose no count. */
export async function countRequest(
  db: Database,
  subject: string,
  endsAt: string,
): Promise<{ count: number; ends_at: string }> {
  return db
    .insertInto('rate_counts')
    .values({ subject, ends_at: endsAt, count: 1 })
    .onConflict((conflict) =>
      conflict.column('subject').doUpdateSet((eb) => {
        // Only a later period starts afresh: a replica whose clock lags must not reset the count.
        const ifOver = eb.case().when('rate_counts.ends_at', '<', endsAt);
        return {
          count: ifOver
            .then(1)
            .else(eb('rate_counts.count', '+', 1))
            .end(),
          ends_at: ifOver.then(endsAt).else(eb.ref('rate_counts.ends_at')).end(),
        };
      }),
    )
    .returning(['count', 'ends_at'])
    .executeTakeFirstOrThrow();
}
