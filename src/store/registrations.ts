import type { Registration } from '../../api-models/typescript/axios/models';
import { notFound } from '../shared/errors';
import { newId } from '../shared/ids';
import type { Page, PageRequest } from '../shared/paging';
import { recordChange } from './audit';
import { batches, fetchPage, now } from './db/queries';
import type { Database } from './db/tables';

async function nextVersion(db: Database, modelId: string): Promise<number> {
  const last = await db
    .selectFrom('registrations')
    .select('version')
    .where('model_id', '=', modelId)
    .orderBy('version', 'desc')
    .limit(1)
    .executeTakeFirst();
  return (last?.version ?? 0) + 1;
}

/** Stores a model's next version, citing the candidate and baseline reports. Call this inside a transaction. */
export async function addRegistration(
  db: Database,
  content: Omit<Registration, 'id' | 'version' | 'created_at'>,
): Promise<Registration> {
  const { model_id, benchmark_spec_id, report_ids, gate } = content;
  const id = newId('rg');
  const row = {
    id,
    model_id,
    version: await nextVersion(db, model_id),
    benchmark_spec_id,
    created_at: now(),
  };
  const registration = { ...row, ...content };
  await db
    .insertInto('registrations')
    .values({ ...row, body: JSON.stringify(registration) })
    .execute();
  const cited = new Set([...report_ids, ...(gate.baseline_report_ids ?? [])]);
  const citations = [...cited].map((report_id) => ({ report_id, registration_id: id }));
  for (const rows of batches(citations)) await db.insertInto('citations').values(rows).execute();
  await recordChange(db, { type: 'registration', id, after: registration });
  return registration;
}

export async function getRegistration(db: Database, id: string): Promise<Registration> {
  const row = await db.selectFrom('registrations').select('body').where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('registration', id);
  return JSON.parse(row.body);
}

export async function listRegistrations(
  db: Database,
  { model_id, benchmark_spec_id }: { model_id?: string; benchmark_spec_id?: string },
  paging: PageRequest,
): Promise<Page<Registration>> {
  const query = db
    .selectFrom('registrations')
    .select('body')
    .where((eb) => eb.and({ model_id, benchmark_spec_id }));
  const { items, total } = await fetchPage(query.orderBy('created_at', 'desc').orderBy('id', 'desc'), paging);
  return { items: items.map(({ body }) => JSON.parse(body)), total };
}

/** Returns the id of a registration that cites a report or spec. A cited record must not be deleted. */
export async function findCitingRegistration(
  db: Database,
  table: 'reports' | 'benchmarks',
  id: string,
): Promise<string | undefined> {
  const query =
    table === 'reports'
      ? db.selectFrom('citations').select('registration_id as id').where('report_id', '=', id).limit(1)
      : db.selectFrom('registrations').select('id').where('benchmark_spec_id', '=', id).limit(1);
  return (await query.executeTakeFirst())?.id;
}
