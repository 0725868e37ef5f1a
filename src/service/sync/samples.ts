import type { Catalog } from '../../catalog/load';
import { createSampleFinder, readSampleFiles } from '../../catalog/sample-files';
import { FormatError } from '../../parsing/error';
import { groupBy } from '../../shared/collections';
import { RequestError } from '../../shared/errors';
import { plural } from '../../shared/text';
import { writeAs } from '../../store/audit';
import type { Database } from '../../store/db/tables';
import { findCitingRegistration } from '../../store/registrations';
import { listSampleFiles, removeFileSamples } from '../../store/reports/samples';
import { storeSamples } from '../samples';
import { addReport } from '../save-report';

const fileKey = (reportId: string, task: string) => `${reportId} ${task}`;

/** Reports or prunes the samples whose files are missing or corrupt, as `syncCatalog` does for records. */
async function reconcileSamples(db: Database, present: Set<string>, prune: boolean): Promise<string[]> {
  const stored = await listSampleFiles(db);
  const missing = stored.filter(({ report_id, file_task }) => !present.has(fileKey(report_id, file_task)));
  const notices: string[] = [];
  for (const [id, files] of groupBy(missing, ({ report_id }) => report_id)) {
    const summary = `The report ${id} has ${plural(files.length, 'missing or corrupt samples file')}`;
    const registration = await findCitingRegistration(db, 'reports', id);
    if (registration)
      notices.push(
        `${summary}. The scores were not removed because the registration ${registration} uses them.`,
      );
    else if (!prune)
      notices.push(`${summary}. The scores stay in the database until you start with --prune.`);
    else {
      for (const { file_task } of files) await removeFileSamples(db, id, file_task);
      notices.push(`${summary}, so the scores were removed.`);
    }
  }
  return notices;
}

/** Copies the samples files next to a catalog's reports, and returns notices. Run `syncCatalog` first. */
export async function syncSamples(
  db: Database,
  { folder, reports }: Catalog,
  { prune = false, withText = false } = {},
): Promise<string[]> {
  const notices: string[] = [];
  const present = new Set<string>();
  const findSampleFiles = createSampleFinder();
  for (const { model, report, file } of reports) {
    const files = file === undefined ? [] : findSampleFiles(file);
    if (!files.length) continue;
    // The report is already stored, so adding it again only returns its id.
    const added = await writeAs(db, { type: 'catalog', id: folder }, (tx) =>
      addReport(tx, report, { model, origin: 'in_folder' }),
    );
    const report_id = added.report.id;
    const warnings = await readSampleFiles(
      files,
      async (bytes, task) => {
        const stored = await storeSamples(
          db,
          { report_id, task, with_text: withText },
          bytes,
          'in_folder',
        ).catch((error: unknown) => {
          throw error instanceof RequestError ? new FormatError(error.message) : error;
        });
        present.add(fileKey(report_id, task));
        return stored.warnings;
      },
      { withText },
    );
    notices.push(...warnings);
  }
  return notices.concat(await db.transaction().execute((tx) => reconcileSamples(tx, present, prune)));
}
