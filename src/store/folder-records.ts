import type { DefinitionKind } from '../core/definitions';
import type { Database } from './db/tables';

// Queries on the `in_folder` flag, which marks the records that the catalog folder owns.

/** The tables, other than `definitions`, whose rows can come from the catalog folder. */
export type FolderTable = 'reports' | 'benchmarks';

export const listFolderRecords = (db: Database, table: FolderTable) =>
  db.selectFrom(table).select(['id', 'from_api']).where('in_folder', '=', 1).execute();

/** Marks a report or benchmark spec as no longer owned by the folder. */
export async function releaseFolderRecord(db: Database, table: FolderTable, id: string): Promise<void> {
  await db.updateTable(table).set('in_folder', 0).where('id', '=', id).execute();
}

export const listFolderDefinitions = (db: Database, kind: DefinitionKind) =>
  db
    .selectFrom('definitions')
    .select(['id', 'from_api'])
    .where('kind', '=', kind)
    .where('in_folder', '=', 1)
    .execute();

/** Marks a definition as no longer owned by the folder. */
export async function releaseFolderDefinition(db: Database, kind: DefinitionKind, id: string): Promise<void> {
  await db
    .updateTable('definitions')
    .set('in_folder', 0)
    .where('kind', '=', kind)
    .where('id', '=', id)
    .execute();
}

/** Exempts the folder's benchmark specs from the uniqueness check until each is written again. */
export async function clearFolderDatasetKeys(db: Database): Promise<void> {
  await db.updateTable('benchmarks').set('dataset_key', null).where('in_folder', '=', 1).execute();
}
