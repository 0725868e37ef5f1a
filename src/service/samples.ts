import type { SampleUploadResult } from '../../api-models/typescript/axios/models';
import { withSpool } from '../catalog/spool';
import { SampleReader } from '../formats/samples';
import type { ByteStream } from '../parsing/text-stream';
import { isInMemory } from '../store/db/sqlite';
import type { Database, Origin } from '../store/db/tables';
import { getReport } from '../store/reports/reads';
import { assertReportExists, replaceFileSamples, upsertSamples } from '../store/reports/samples';

/**
 * Parses a samples file and stores its scores atomically. The transaction opens only after the last byte has
 * arrived. A file from the catalog folder replaces the scores that it contained at the previous startup.
 */
export async function storeSamples(
  db: Database,
  { report_id, task, with_text: withText }: { report_id: string; task?: string; with_text?: boolean },
  bytes: ByteStream,
  origin: keyof Origin = 'from_api',
): Promise<SampleUploadResult> {
  const report = await getReport(db, report_id);
  const reader = new SampleReader(report, task, { withText });
  const fileTask = origin === 'in_folder' ? (task ?? '') : null;
  let replaced = 0;
  async function save(lines: Blob): Promise<void> {
    await db.transaction().execute(async (tx) => {
      // The report may have been deleted during the upload.
      await assertReportExists(tx, report_id);
      async function store(): Promise<void> {
        if (!lines.size) return;
        const samples = new SampleReader(report, undefined, { withText }).read(lines.stream());
        await upsertSamples(tx, report_id, samples, { fileTask, withText });
      }
      if (fileTask === null) await store();
      else replaced = await replaceFileSamples(tx, report_id, fileTask, store);
    });
  }
  await withSpool(reader.read(bytes), save, { inMemory: isInMemory(db) });
  const { count: stored, warnings } = reader;
  if (stored < replaced)
    warnings.push(`The file had ${replaced} scores at the previous startup, and now has ${stored}.`);
  return { report_id, stored, warnings };
}
