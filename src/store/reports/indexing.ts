import type { Report } from '../../../api-models/typescript/axios/models';
import { modelOf } from '../../core/model-name';
import { recordAlarmEvents } from '../alarms/alarms';
import { batches } from '../db/queries';
import type { Database } from '../db/tables';
import { deriveDefinitions } from '../definitions/writes';
import {
  decrementReportCounts,
  getReportAttributes,
  incrementReportCounts,
  type ReportAttributes,
} from './counts';
import { promoteResults, withdrawResults } from './current-results';

/** A report with the attributes that lists can filter by. */
export type ReportIndexEntry = ReportAttributes & { report: Report };

async function indexResults(db: Database, reports: readonly Report[]): Promise<void> {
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
}

/** Replaces the rows of a stored report's results, and ranks them again. */
export async function reindexResults(db: Database, report: Report): Promise<void> {
  await withdrawResults(db, modelOf(report), report.id);
  await db.deleteFrom('results').where('report_id', '=', report.id).execute();
  await indexResults(db, [report]);
}

/** Writes all data derived from new reports. A batch needs only a few more statements than a single report. */
export async function indexReports(db: Database, entries: readonly ReportIndexEntry[]): Promise<void> {
  const reports = entries.map(({ report }) => report);
  const mentions = entries.flatMap(({ report: { id: report_id, created_at }, mentions }) =>
    mentions.map(({ kind, name }) => ({ report_id, kind, name, created_at })),
  );
  for (const rows of batches(mentions)) await db.insertInto('mentions').values(rows).execute();
  await indexResults(db, reports);
  await incrementReportCounts(db, entries);
  await deriveDefinitions(db, reports);
  await recordAlarmEvents(db, reports);
}

/** Undoes `indexReports` for a report that is about to be deleted. */
export async function unindexReport(db: Database, report: Report): Promise<void> {
  const { id: report_id, created_at } = report;
  const attributes = getReportAttributes(report);
  for (const { kind, name } of attributes.mentions) {
    await db
      .deleteFrom('mentions')
      .where((eb) => eb.and({ kind, name, created_at, report_id }))
      .execute();
  }
  await withdrawResults(db, attributes.model_id, report_id);
  await decrementReportCounts(db, attributes);
}
