import type { Sample, SampleUploadResult } from '../../../api-models/typescript/axios/models';
import { withSpool } from '../../catalog/spool';
import { SampleReader } from '../../formats/samples';
import type { ByteStream } from '../../parsing/text-stream';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { batches, pageOf } from '../db/queries';
import type { Database, Origin, Tables } from '../db/tables';
import { getReport } from './reads';

async function assertReport(db: Database, id: string): Promise<void> {
  if (!(await db.selectFrom('reports').select('id').where('id', '=', id).executeTakeFirst()))
    throw notFound('report', id);
}

/** Removes the scores that came only from one of the catalog folder's files, and counts them. */
export async function removeFileSamples(db: Database, report_id: string, file_task: string): Promise<number> {
  const { numDeletedRows } = await db
    .deleteFrom('samples')
    .where((eb) => eb.and({ report_id, file_task }))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

async function upsert(
  db: Database,
  report_id: string,
  file_task: string | null,
  samples: Sample[],
): Promise<void> {
  // PostgreSQL refuses a statement that would change one row twice, so the last of a repeat stands for all.
  const latest = new Map<string, Tables['samples']>();
  for (const { task, metric, filter = '', example_id, doc_hash = null, value } of samples) {
    const row = { report_id, task, metric, filter, example_id, doc_hash, value, file_task };
    latest.set(JSON.stringify([task, metric, filter, example_id]), row);
  }
  await db
    .insertInto('samples')
    .values([...latest.values()])
    .onConflict((conflict) =>
      conflict.columns(['report_id', 'task', 'metric', 'filter', 'example_id']).doUpdateSet((eb) => ({
        doc_hash: eb.ref('excluded.doc_hash'),
        value: eb.ref('excluded.value'),
        // What came through the API is never removed with a file.
        file_task: file_task === null ? null : undefined,
      })),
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

/**
 * Stores a file of samples whole or not at all. Its transaction opens only once the last byte has come.
 * A file of the catalog folder replaces what it held at an earlier start.
 */
export async function storeSamples(
  db: Database,
  { report_id, task }: { report_id: string; task?: string },
  bytes: ByteStream,
  origin: keyof Origin = 'from_api',
): Promise<SampleUploadResult> {
  const report = await getReport(db, report_id);
  const reader = new SampleReader(report, task);
  const fileTask = origin === 'in_folder' ? (task ?? '') : null;
  let replaced = 0;
  await withSpool(reader.read(bytes), async (lines) => {
    await db.transaction().execute(async (tx) => {
      // It may have been deleted during the upload.
      await assertReport(tx, report_id);
      if (fileTask !== null) replaced = await removeFileSamples(tx, report_id, fileTask);
      if (!lines.size) return;
      for await (const samples of inFullBatches(new SampleReader(report).read(lines.stream())))
        await upsert(tx, report_id, fileTask, samples);
    });
  });
  const { count: stored, warnings } = reader;
  if (stored < replaced)
    warnings.push(`It held ${replaced} scores at the last start, and now holds ${stored}.`);
  return { report_id, stored, warnings };
}

export async function listSamples(
  db: Database,
  { report_id, task, metric }: { report_id: string; task?: string; metric?: string },
  window: PageRequest,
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
