import type { DefinitionKind, Definitions } from '../../core/definitions';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { batches, fetchPage } from '../db/queries';
import type { Database } from '../db/tables';

const selectKind = (db: Database, kind: DefinitionKind) =>
  db.selectFrom('definitions').where('kind', '=', kind);

const parseBodies = <K extends DefinitionKind>(rows: { body: string }[]): Definitions[K][] =>
  rows.map(({ body }) => JSON.parse(body));

export async function findDefinition<K extends DefinitionKind>(
  db: Database,
  kind: K,
  id: string,
): Promise<Definitions[K] | undefined> {
  return parseBodies<K>(await selectKind(db, kind).select('body').where('id', '=', id).execute())[0];
}

export async function idsOf(db: Database, kind: DefinitionKind): Promise<string[]> {
  return (await selectKind(db, kind).select('id').orderBy('id').execute()).map(({ id }) => id);
}

export async function getDefinition<K extends DefinitionKind>(
  db: Database,
  kind: K,
  id: string,
): Promise<Definitions[K]> {
  const record = await findDefinition(db, kind, id);
  if (record) return record;
  throw notFound(kind, id, await idsOf(db, kind));
}

export const originOf = (db: Database, kind: DefinitionKind, id: string) =>
  selectKind(db, kind).select(['in_folder', 'from_api']).where('id', '=', id).executeTakeFirst();

export async function listDefinitions<K extends DefinitionKind>(
  db: Database,
  kind: K,
  window: PageRequest,
): Promise<Page<Definitions[K]>> {
  const { items, total } = await fetchPage(selectKind(db, kind).select('body').orderBy('id'), window);
  return { items: parseBodies<K>(items), total };
}

export async function allDefinitions<K extends DefinitionKind>(
  db: Database,
  kind: K,
): Promise<Definitions[K][]> {
  return parseBodies<K>(await selectKind(db, kind).select('body').orderBy('id').execute());
}

/** The definitions that came from a catalog or the API, not those derived from a report: those among `ids`, or all. */
export async function explicitDefinitions<K extends DefinitionKind>(
  db: Database,
  kind: K,
  ids?: readonly string[],
): Promise<Definitions[K][]> {
  const query = selectKind(db, kind)
    .select('body')
    .where((eb) => eb.or([eb('in_folder', '=', 1), eb('from_api', '=', 1)]))
    .orderBy('id');
  if (!ids) return parseBodies<K>(await query.execute());
  const records: Definitions[K][] = [];
  for (const batch of batches([...new Set(ids)].sort()))
    records.push(...parseBodies<K>(await query.where('id', 'in', batch).execute()));
  return records;
}
