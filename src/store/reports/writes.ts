import type { Report } from '../../../api-models/typescript/axios/models';
import { notFound, RequestError } from '../../shared/errors';
import { recordChange, recordChanges } from '../audit';
import { assertEditable } from '../db/errors';
import type { Database, Origin } from '../db/tables';
import { dropUnusedDerived } from '../definitions/writes';
import { findCitingRegistration } from '../registrations';
import { type ReportIndexEntry, unindexReport } from './indexing';
import { getReport } from './reads';
import { trialsOfReport } from './trials';

/** Inserts a report's row, and returns whether it was new. An existing report only gains this origin. */
export async function insertReport(
  db: Database,
  { report: { id, created_at }, mentions, ...columns }: ReportIndexEntry,
  origin: keyof Origin,
  reader_version: number,
): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('reports')
    .values({
      id,
      ...columns,
      created_at,
      reader_version,
      in_folder: Number(origin === 'in_folder'),
      from_api: Number(origin === 'from_api'),
    })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  if (numInsertedOrUpdatedRows) return true;
  await db.updateTable('reports').set(origin, 1).where('id', '=', id).where(origin, '=', 0).execute();
  return false;
}

export async function insertReportBody(db: Database, report: Report, source: string): Promise<void> {
  await db
    .insertInto('report_bodies')
    .values({ report_id: report.id, body: JSON.stringify(report), source })
    .execute();
}

/** Removes a stored report without any check. The caller holds a transaction. */
export async function removeReport(db: Database, id: string): Promise<void> {
  const report = await getReport(db, id);
  await recordChange(db, { type: 'report', id, before: report });
  const rated = (await trialsOfReport(db, id)).filter(({ ratings }) => ratings.length);
  await recordChanges(
    db,
    rated.map((trial) => ({ type: 'ratings', id: trial.id, before: { ratings: trial.ratings } })),
  );
  await unindexReport(db, report);
  await db.deleteFrom('reports').where('id', '=', id).execute();
}

export async function deleteReport(db: Database, id: string): Promise<void> {
  const row = await db.selectFrom('reports').select('in_folder').where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('report', id);
  const registration = await findCitingRegistration(db, 'reports', id);
  if (registration)
    throw new RequestError(
      'in_use',
      `The report ${id} is evidence for the registration ${registration}, so it cannot be deleted.`,
    );
  assertEditable('report', id, row);
  await removeReport(db, id);
  await dropUnusedDerived(db);
}
