import type { Catalog } from '../../catalog/load';
import { readSampleFiles, sampleFinder } from '../../catalog/sample-files';
import { FormatError } from '../../parsing/error';
import { groupBy } from '../../shared/collections';
import { RequestError } from '../../shared/errors';
import { plural } from '../../shared/text';
import type { Database } from '../../store/db/tables';
import { citedBy } from '../../store/registrations';
import { listSampleFiles, removeFileSamples } from '../../store/reports/samples';
import { addReport } from '../../store/reports/writes';
import { storeSamples } from '../samples';

const fileKey = (reportId: string, task: string) => `${reportId} ${task}`;

/** Deals with the samples whose files are gone or damaged, as `syncCatalog` does with records. */
async function sweep(db: Database, present: Set<string>, prune: boolean): Promise<string[]> {
  const stored = await listSampleFiles(db);
  const gone = stored.filter(({ report_id, file_task }) => !present.has(fileKey(report_id, file_task)));
  const notices: string[] = [];
  for (const [id, files] of groupBy(gone, ({ report_id }) => report_id)) {
    const what = `The report ${id} has ${plural(files.length, 'samples file')} gone or damaged`;
    const registration = await citedBy(db, 'reports', id);
    if (registration)
      notices.push(`${what}, but the registration ${registration} uses the scores, so they stay.`);
    else if (!prune) notices.push(`${what}. The scores stay in the database until a start with --prune.`);
    else {
      for (const { file_task } of files) await removeFileSamples(db, id, file_task);
      notices.push(`${what}, so the scores are removed.`);
    }
  }
  return notices;
}

/** Copies the samples that lie beside a catalog's reports, which are stored already, and returns notices. */
export async function syncSamples(
  db: Database,
  { reports }: Catalog,
  { prune = false } = {},
): Promise<string[]> {
  const notices: string[] = [];
  const present = new Set<string>();
  const samplesBeside = sampleFinder();
  for (const { model, report, file } of reports) {
    const files = file === undefined ? [] : samplesBeside(file);
    if (!files.length) continue;
    // Adding a report again is how to learn its id.
    const added = await db
      .transaction()
      .execute((tx) => addReport(tx, report, { model, origin: 'in_folder' }));
    const report_id = added.report.id;
    const warnings = await readSampleFiles(files, async (bytes, task) => {
      const stored = await storeSamples(db, { report_id, task }, bytes, 'in_folder').catch(
        (error: unknown) => {
          throw error instanceof RequestError ? new FormatError(error.message) : error;
        },
      );
      present.add(fileKey(report_id, task));
      return stored.warnings;
    });
    notices.push(...warnings);
  }
  return notices.concat(await db.transaction().execute((tx) => sweep(tx, present, prune)));
}
