import type { Report } from '../../../api-models/typescript/axios/models';
import { recordAlarmEvents } from '../alarms/alarms';
import { batches } from '../db/queries';
import type { Database } from '../db/tables';
import { deriveDefinitions } from '../definitions/writes';
import { countReports, type Listing, listingOf, uncountReport } from './counts';
import { promoteResults, withdrawResults } from './current-results';

/** A report, with what the filters of a list see of it. */
export type Listed = Listing & { report: Report };

/** Writes all that follows from new reports. Many at once take few more statements than one. */
export async function indexReports(db: Database, listed: readonly Listed[]): Promise<void> {
  const reports = listed.map(({ report }) => report);
  const mentions = listed.flatMap(({ report: { id: report_id, created_at }, mentions }) =>
    mentions.map(({ kind, name }) => ({ report_id, kind, name, created_at })),
  );
  for (const rows of batches(mentions)) await db.insertInto('mentions').values(rows).execute();
  const results = reports.flatMap((report) =>
    report.results.map((result) => ({
      report_id: report.id,
      task: result.task,
      metric: result.metric,
      filter: result.filter ?? '',
      is_complete: Number(!result.partial),
      body: JSON.stringify(result),
    })),
  );
  for (const rows of batches(results)) await db.insertInto('results').values(rows).execute();
  for (const ids of batches(reports.map(({ id }) => id))) await promoteResults(db, ids);
  await countReports(db, listed);
  await deriveDefinitions(db, reports);
  await recordAlarmEvents(db, reports);
}

/** Undoes `indexReports` for a report that is about to be deleted. */
export async function unindexReport(db: Database, report: Report): Promise<void> {
  const { id: report_id, created_at } = report;
  const listing = listingOf(report);
  for (const { kind, name } of listing.mentions) {
    await db
      .deleteFrom('mentions')
      .where((eb) => eb.and({ kind, name, created_at, report_id }))
      .execute();
  }
  await withdrawResults(db, listing.model_id, report_id);
  await uncountReport(db, listing);
}
