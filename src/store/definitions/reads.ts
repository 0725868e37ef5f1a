import type { Definitions, Kind } from '../../core/definitions';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { batches, pageOf } from '../db/queries';
import type { Database } from '../db/tables';

const ofKind = (db: Database, kind: Kind) => db.selectFrom('definitions').where('kind', '=', kind);

const parsed = <K extends Kind>(rows: { body: string }[]): Definitions[K][] =>
  rows.map(({ body }) => JSON.parse(body));

export async function findDefinition<K extends Kind>(
  db: Database,
  kind: K,
  id: string,
): Promise<Definitions[K] | undefined> {
  return parsed<K>(await ofKind(db, kind).select('body').where('id', '=', id).execute())[0];
}

export async function idsOf(db: Database, kind: Kind): Promise<string[]> {
  return (await ofKind(db, kind).select('id').orderBy('id').execute()).map(({ id }) => id);
}

export async function getDefinition<K extends Kind>(
  db: Database,
  kind: K,
  id: string,
): Promise<Definitions[K]> {
  const record = await findDefinition(db, kind, id);
  if (record) return record;
  throw notFound(kind, id, await idsOf(db, kind));
}

export const originOf = (db: Database, kind: Kind, id: string) =>
  ofKind(db, kind).select(['in_folder', 'from_api']).where('id', '=', id).executeTakeFirst();

export async function listDefinitions<K extends Kind>(
  db: Database,
  kind: K,
  window: PageRequest,
): Promise<Page<Definitions[K]>> {
  const { items, total } = await pageOf(ofKind(db, kind).select('body').orderBy('id'), window);
  return { items: parsed<K>(items), total };
}

export async function allDefinitions<K extends Kind>(db: Database, kind: K): Promise<Definitions[K][]> {
  return parsed<K>(await ofKind(db, kind).select('body').orderBy('id').execute());
}

/** Those of the records that someone wrote, as against those derived from a report. */
export async function writtenDefinitions<K extends Kind>(
  db: Database,
  kind: K,
  ids: Iterable<string>,
): Promise<Definitions[K][]> {
  const written = ofKind(db, kind)
    .select('body')
    .where((eb) => eb.or([eb('in_folder', '=', 1), eb('from_api', '=', 1)]));
  const records: Definitions[K][] = [];
  for (const batch of batches([...new Set(ids)])) {
    records.push(...parsed<K>(await written.where('id', 'in', batch).execute()));
  }
  return records;
}

/** The written definitions of the metrics that some results have. */
export const metricsOf = (db: Database, results: readonly { metric: string }[]) =>
  writtenDefinitions(
    db,
    'metric',
    results.map(({ metric }) => metric),
  );
