import { isDeepStrictEqual } from 'node:util';
import type { AuditActor, AuditEntry, AuditRecordType } from '../../api-models/typescript/axios/models';
import { isSecretName, MASK, maskKnownTokens, maskText } from '../parsing/secrets';
import type { Page, PageRequest } from '../shared/paging';
import { batches, fetchPage } from './db/queries';
import type { Database } from './db/tables';

/** A change to one record. A new record has no `before`, and a deleted one has no `after`. */
export interface Change {
  type: AuditRecordType;
  id: string;
  before?: object;
  after?: object;
}

const actors = new WeakMap<Database, AuditActor>();

/** Runs `write` in a transaction, and attributes the changes that it records to `actor`. */
export const writeAs = <T>(db: Database, actor: AuditActor, write: (tx: Database) => Promise<T>) =>
  db.transaction().execute((tx) => {
    actors.set(tx, actor);
    return write(tx);
  });

// Only text is masked. `canonicalise` would also hide the thresholds of a task with a name like `leak_secret`.
function maskField(name: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return isSecretName(name) ? MASK : maskText(value);
}

/** Adds an entry for each change. `db` must be a transaction from `writeAs`, so that both commit together. */
export async function recordChanges(db: Database, changes: readonly Change[]): Promise<void> {
  if (!changes.length) return;
  const actor = actors.get(db);
  if (!actor) throw new Error('An audited record can be changed only inside `writeAs`.');
  // There is one writer at a time, so ids follow the order of the commits and have no gaps.
  const last = await db
    .selectFrom('audit_log')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  const created_at = new Date().toISOString();
  const rows = changes.map(({ type, id, before, after }, index) => ({
    id: (last?.id ?? 0) + index + 1,
    created_at,
    actor_type: actor.type,
    actor_id: actor.id ?? null,
    action: before ? (after ? 'update' : 'delete') : 'create',
    record_type: type,
    record_id: maskKnownTokens(id),
    body: JSON.stringify({ actor_name: actor.name, before, after }, maskField),
  }));
  for (const batch of batches(rows)) await db.insertInto('audit_log').values(batch).execute();
}

const asStored = (record: object | undefined): unknown => JSON.parse(JSON.stringify(record ?? null));

/** Records a change, unless the record is the same as before. */
export async function recordChange(db: Database, change: Change): Promise<void> {
  const { before, after } = change;
  if (before && after && isDeepStrictEqual(asStored(before), asStored(after))) return;
  await recordChanges(db, [change]);
}

interface AuditFilters {
  record_type?: string;
  record_id?: string;
  action?: string;
  actor_type?: string;
  actor_id?: string;
  /** In the form of `Date.toISOString`, as is `until`. */
  since?: string;
  until?: string;
}

export async function listAuditEntries(
  db: Database,
  { record_type, record_id, action, actor_type, actor_id, since, until }: AuditFilters,
  paging: PageRequest,
): Promise<Page<AuditEntry>> {
  let query = db
    .selectFrom('audit_log')
    .selectAll()
    .where((eb) => eb.and({ record_type, record_id, action, actor_type, actor_id }));
  if (since) query = query.where('created_at', '>=', since);
  if (until) query = query.where('created_at', '<', until);
  const { items, total } = await fetchPage(query.orderBy('id', 'desc'), paging);
  return {
    items: items.map(({ actor_type: type, actor_id: id, body, ...columns }) => {
      const { actor_name: name, before, after } = JSON.parse(body);
      return { ...columns, actor: { type, id: id ?? undefined, name }, before, after };
    }),
    total,
  };
}
