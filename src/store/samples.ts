import type { Sample, SampleUploadResult } from '../../api-models/typescript/axios/models';
import type { CatalogReport } from '../catalog/reports';
import { readSampleFiles, sampleFinder } from '../catalog/sample-files';
import { withSpool } from '../catalog/spool';
import { FormatError } from '../formats/error';
import { SampleReader } from '../formats/samples';
import type { ByteStream } from '../formats/text-stream';
import { notFound, Refusal } from './errors';
import { batches, type Page, pageOf, type Window } from './queries';
import { addReport } from './report-writes';
import { getReport } from './reports';
import type { Database, Tables } from './tables';

async function assertReport(db: Database, id: string): Promise<void> {
  if (!(await db.selectFrom('reports').select('id').where('id', '=', id).executeTakeFirst()))
    throw notFound('report', id);
}

async function upsert(db: Database, report_id: string, samples: Sample[]): Promise<void> {
  // PostgreSQL refuses a statement that would change one row twice, so the last of a repeat stands for all.
  const latest = new Map<string, Tables['samples']>();
  for (const { task, metric, filter = '', example_id, doc_hash = null, value } of samples) {
    const row = { report_id, task, metric, filter, example_id, doc_hash, value };
    latest.set(JSON.stringify([task, metric, filter, example_id]), row);
  }
  await db
    .insertInto('samples')
    .values([...latest.values()])
    .onConflict((conflict) =>
      conflict
        .columns(['report_id', 'task', 'metric', 'filter', 'example_id'])
        .doUpdateSet((eb) => ({ doc_hash: eb.ref('excluded.doc_hash'), value: eb.ref('excluded.value') })),
    )
    .execute();
}

/** Batches of one size but the last, since each size is a statement that the driver has to keep. */
async function* inFullBatches<T>(source: AsyncIterable<T[]>): AsyncGenerator<T[]> {
  let rest: T[] = [];
  for await (const rows of source) {
    const cut = [...batches([...rest, ...rows])];
    rest = cut.pop() ?? [];
    yield* cut;
  }
  if (rest.length) yield rest;
}

/** Stores a file of samples whole or not at all. Its transaction opens only once the last byte has come. */
export async function storeSamples(
  db: Database,
  { report_id, task }: { report_id: string; task?: string },
  bytes: ByteStream,
): Promise<SampleUploadResult> {
  const report = await getReport(db, report_id);
  const reader = new SampleReader(report, task);
  await withSpool(reader.read(bytes), async (lines) => {
    if (!lines.size) return;
    await db.transaction().execute(async (tx) => {
      // It may have been deleted during the upload.
      await assertReport(tx, report_id);
      for await (const samples of inFullBatches(new SampleReader(report).read(lines.stream())))
        await upsert(tx, report_id, samples);
    });
  });
  return { report_id, stored: reader.count, warnings: reader.warnings };
}

/** Stores the samples that lie beside a catalog's reports, which are stored already, and returns warnings. */
export async function storeCatalogSamples(
  db: Database,
  reports: readonly CatalogReport[],
): Promise<string[]> {
  const warnings: string[] = [];
  const samplesBeside = sampleFinder();
  for (const { model, report, file } of reports) {
    const files = file === undefined ? [] : samplesBeside(file);
    if (!files.length) continue;
    // Adding a report again is how to learn its id.
    const added = await db
      .transaction()
      .execute((tx) => addReport(tx, report, { model, origin: 'in_folder' }));
    const own = await readSampleFiles(files, async (bytes, task) => {
      try {
        return (await storeSamples(db, { report_id: added.report.id, task }, bytes)).warnings;
      } catch (error) {
        throw error instanceof Refusal ? new FormatError(error.message) : error;
      }
    });
    warnings.push(...own);
  }
  return warnings;
}

export async function listSamples(
  db: Database,
  { report_id, task, metric }: { report_id: string; task?: string; metric?: string },
  window: Window,
): Promise<Page<Sample>> {
  await assertReport(db, report_id);
  const query = db
    .selectFrom('samples')
    .select(['task', 'metric', 'filter', 'example_id', 'doc_hash', 'value'])
    .where((eb) => eb.and({ report_id, task, metric }));
  const ordered = query.orderBy('task').orderBy('metric').orderBy('filter').orderBy('example_id');
  const { items, total } = await pageOf(ordered, window);
  return {
    total,
    items: items.map((row) => ({
      ...row,
      filter: row.filter || undefined,
      doc_hash: row.doc_hash ?? undefined,
    })),
  };
}
