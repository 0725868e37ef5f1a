import type { NotNull } from 'kysely';
import type { Catalog } from '../catalog/load';
import { readSampleFiles, type SampleFile, sampleFinder } from '../catalog/sample-files';
import { groupBy } from '../core/collections';
import { FormatError } from '../formats/error';
import { Refusal } from './errors';
import { citedBy } from './registrations';
import { addReport } from './report-writes';
import { removeFileSamples, storeSamples } from './samples';
import type { Database } from './tables';

function copyFiles(db: Database, report_id: string, files: SampleFile[]): Promise<string[]> {
  return readSampleFiles(files, async (bytes, task) => {
    try {
      return (await storeSamples(db, { report_id, task }, bytes, 'in_folder')).warnings;
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof FormatError)) throw error;
      // A report counts without a damaged file, whatever that file held before.
      await removeFileSamples(db, report_id, task);
      throw error instanceof Refusal ? new FormatError(error.message) : error;
    }
  });
}

const fileKey = (reportId: string, task: string) => `${reportId} ${task}`;

/** Deals with the samples whose files are gone, as `syncCatalog` does with records. */
async function sweep(db: Database, present: Set<string>, prune: boolean): Promise<string[]> {
  const stored = await db
    .selectFrom('samples')
    .select(['report_id', 'file_task'])
    .distinct()
    .where('file_task', 'is not', null)
    .orderBy('report_id')
    .$narrowType<{ file_task: NotNull }>()
    .execute();
  const gone = stored.filter(({ report_id, file_task }) => !present.has(fileKey(report_id, file_task)));
  const notices: string[] = [];
  for (const [id, files] of groupBy(gone, ({ report_id }) => report_id)) {
    const what = `${files.length === 1 ? 'A samples file' : `${files.length} samples files`} of the report ${id} cannot be found`;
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
    for (const { task } of files) present.add(fileKey(added.report.id, task));
    notices.push(...(await copyFiles(db, added.report.id, files)));
  }
  return notices.concat(await db.transaction().execute((tx) => sweep(tx, present, prune)));
}
