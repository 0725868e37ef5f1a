import type { Report } from '../../../api-models/typescript/axios/models';
import type { Database } from '../db/tables';
import { reindexResults } from './indexing';

/** The ids of some of the reports that an older version of the readers read. */
export async function listStaleReports(
  db: Database,
  readerVersion: number,
  limit: number,
): Promise<string[]> {
  const rows = await db
    .selectFrom('reports')
    .select('id')
    .where('reader_version', '<', readerVersion)
    .limit(limit)
    .execute();
  return rows.map(({ id }) => id);
}

/** A report's type and the text of its source, or `undefined` if the report has been deleted. */
export const findStoredSource = (db: Database, id: string) =>
  db
    .selectFrom('reports')
    .innerJoin('report_bodies', 'report_id', 'id')
    .select(['report_type', 'source'])
    .where('id', '=', id)
    .executeTakeFirst();

/** Records that this version of the readers has read a report. Returns false if it is deleted or already read. */
export async function markRead(db: Database, id: string, readerVersion: number): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('reports')
    .set('reader_version', readerVersion)
    .where('id', '=', id)
    .where('reader_version', '<', readerVersion)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}

/** Replaces a report's source with one that has the same id. */
export async function replaceSource(db: Database, id: string, source: string): Promise<void> {
  await db.updateTable('report_bodies').set({ source }).where('report_id', '=', id).execute();
}

/**
 * Replaces a stored report with one that has the same id, model, date and tasks, and its results in the same
 * order. A result's samples follow its filter. It raises no alarm. The caller holds a transaction.
 */
export async function rewriteReport(db: Database, stored: Report, report: Report): Promise<void> {
  const body = JSON.stringify(report);
  if (body === JSON.stringify(stored)) return;
  await db.updateTable('report_bodies').set({ body }).where('report_id', '=', report.id).execute();
  if (JSON.stringify(report.results) !== JSON.stringify(stored.results)) await reindexResults(db, report);
  for (const [index, { task, metric, filter = '' }] of stored.results.entries()) {
    const newFilter = report.results[index]?.filter ?? '';
    if (newFilter === filter) continue;
    await db
      .updateTable('samples')
      .set({ filter: newFilter })
      .where((eb) => eb.and({ report_id: report.id, task, metric, filter }))
      .execute();
  }
}
