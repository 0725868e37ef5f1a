import type { ApiKey } from '../../../api-models/typescript/axios/models';
import { RequestError } from '../../shared/errors';
import { sha256Hex } from '../../shared/ids';
import type { Page, PageRequest } from '../../shared/paging';
import { recordChange } from '../audit';
import { fetchPage } from '../db/queries';
import type { Database, Tables } from '../db/tables';

const selectKeys = (db: Database) => db.selectFrom('api_keys').select(['body', 'is_active', 'last_used_at']);

const toApiKey = (row: Pick<Tables['api_keys'], 'body' | 'is_active' | 'last_used_at'>): ApiKey => ({
  ...JSON.parse(row.body),
  is_active: Boolean(row.is_active),
  last_used_at: row.last_used_at,
});

/** Whether any key exists. Revoked keys count, so that revoking the last one does not turn authentication off. */
export async function hasKeys(db: Database): Promise<boolean> {
  return (await db.selectFrom('api_keys').select('id').limit(1).executeTakeFirst()) !== undefined;
}

/** Stores a new key's record under the key's hash. */
export async function addKey(db: Database, key: string, record: ApiKey): Promise<void> {
  const { key_id: id, service_id, created_at, expires_at } = record;
  const body = JSON.stringify(record);
  await db
    .insertInto('api_keys')
    .values({ id, hash: sha256Hex(key), service_id, is_active: 1, created_at, expires_at, body })
    .execute();
  await recordChange(db, { type: 'key', id, after: record });
}

/** Looks up a key's record by its secret value. */
export async function findKey(db: Database, key: string): Promise<ApiKey | undefined> {
  const row = await selectKeys(db).where('hash', '=', sha256Hex(key)).executeTakeFirst();
  return row && toApiKey(row);
}

export async function getKey(db: Database, id: string): Promise<ApiKey> {
  const row = await selectKeys(db).where('id', '=', id).executeTakeFirst();
  if (row) return toApiKey(row);
  // Do not echo the id: users sometimes paste the secret key here by mistake.
  throw new RequestError('not_found', 'There is no key with this id. List the keys to see their ids.');
}

export async function listKeys(
  db: Database,
  { service_id, active_only }: { service_id?: string; active_only?: boolean },
  paging: PageRequest,
): Promise<Page<ApiKey>> {
  let query = selectKeys(db);
  if (service_id !== undefined) query = query.where('service_id', '=', service_id);
  if (active_only) {
    query = query
      .where('is_active', '=', 1)
      .where((eb) => eb('expires_at', 'is', null).or('expires_at', '>', new Date().toISOString()));
  }
  const { items, total } = await fetchPage(query.orderBy('created_at', 'desc').orderBy('id', 'desc'), paging);
  return { items: items.map(toApiKey), total };
}

/** Deactivates a key and returns whether it was active. Among concurrent calls, only one returns true. */
export async function deactivateKey(db: Database, id: string): Promise<boolean> {
  const updated = await db
    .updateTable('api_keys')
    .set({ is_active: 0 })
    .where('id', '=', id)
    .where('is_active', '=', 1)
    .returning('id')
    .execute();
  if (!updated.length) return false;
  const after = await getKey(db, id);
  await recordChange(db, { type: 'key', id, before: { ...after, is_active: true }, after });
  return true;
}

export async function markKeyUsed(db: Database, id: string): Promise<void> {
  const last_used_at = new Date().toISOString();
  await db.updateTable('api_keys').set({ last_used_at }).where('id', '=', id).execute();
}

/**
 * Counts a request in the window that ends at `endsAt`. A single statement keeps the count exact across
 * replicas.
 */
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
        // Only a later window resets the count, so a replica with a slow clock cannot reset it.
        const whenWindowEnded = eb.case().when('rate_counts.ends_at', '<', endsAt);
        return {
          count: whenWindowEnded
            .then(1)
            .else(eb('rate_counts.count', '+', 1))
            .end(),
          ends_at: whenWindowEnded.then(endsAt).else(eb.ref('rate_counts.ends_at')).end(),
        };
      }),
    )
    .returning(['count', 'ends_at'])
    .executeTakeFirstOrThrow();
}
