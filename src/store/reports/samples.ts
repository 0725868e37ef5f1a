import type { NotNull } from 'kysely';
import type { Sample } from '../../../api-models/typescript/axios/models';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { batches, fetchPage } from '../db/queries';
import type { Database, Tables } from '../db/tables';

export async function assertReportExists(db: Database, id: string): Promise<void> {
  if (!(await db.selectFrom('reports').select('id').where('id', '=', id).executeTakeFirst()))
    throw notFound('report', id);
}

export const hasSamples = async (db: Database, id: string) =>
  (await db.selectFrom('samples').select('value').where('report_id', '=', id).limit(1).execute()).length > 0;

/** Lists the catalog folder's sample files that have scores in the database. */
export function listSampleFiles(db: Database): Promise<{ report_id: string; file_task: string }[]> {
  return db
    .selectFrom('samples')
    .select(['report_id', 'file_task'])
    .distinct()
    .where('file_task', 'is not', null)
    .orderBy('report_id')
    .$narrowType<{ file_task: NotNull }>()
    .execute();
}

/** Removes the scores that came only from one catalog file, and returns how many there were. */
export async function removeFileSamples(db: Database, report_id: string, file_task: string): Promise<number> {
  const { numDeletedRows } = await db
    .deleteFrom('samples')
    .where((eb) => eb.and({ report_id, file_task }))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

async function upsertBatch(
  db: Database,
  report_id: string,
  file_task: string | null,
  samples: Sample[],
): Promise<void> {
  // PostgreSQL rejects an upsert that affects a row twice, so keep only the last of any duplicates.
  const latest = new Map<string, Tables['samples']>();
  for (const { task, metric, filter = '', example_id, doc_hash = null, cluster = null, value } of samples) {
    const row = { report_id, task, metric, filter, example_id, doc_hash, cluster, value, file_task };
    latest.set(JSON.stringify([task, metric, filter, example_id]), row);
  }
  await db
    .insertInto('samples')
    .values([...latest.values()])
    .onConflict((conflict) =>
      conflict.columns(['report_id', 'task', 'metric', 'filter', 'example_id']).doUpdateSet((eb) => ({
        doc_hash: eb.ref('excluded.doc_hash'),
        cluster: eb.ref('excluded.cluster'),
        value: eb.ref('excluded.value'),
        // A score uploaded through the API is never removed along with a file.
        file_task: file_task === null ? null : undefined,
      })),
    )
    .execute();
}

/**
 * Regroups rows into equal batches (except the last), because each batch size needs its own prepared
 * statement.
 */
async function* inFullBatches<T>(source: Iterable<T[]> | AsyncIterable<T[]>): AsyncGenerator<T[]> {
  let rest: T[] = [];
  for await (const rows of source) {
    const chunks = [...batches([...rest, ...rows])];
    rest = chunks.pop() ?? [];
    yield* chunks;
  }
  if (rest.length) yield rest;
}

/** Inserts or updates a report's samples. `fileTask` identifies the catalog file, and is null for an API upload. */
export async function upsertSamples(
  db: Database,
  reportId: string,
  fileTask: string | null,
  samples: Iterable<Sample[]> | AsyncIterable<Sample[]>,
): Promise<void> {
  for await (const batch of inFullBatches(samples)) await upsertBatch(db, reportId, fileTask, batch);
}

export async function listSamples(
  db: Database,
  { report_id, task, metric }: { report_id: string; task?: string; metric?: string },
  paging: PageRequest,
): Promise<Page<Sample>> {
  await assertReportExists(db, report_id);
  const query = db
    .selectFrom('samples')
    .select(['task', 'metric', 'filter', 'example_id', 'doc_hash', 'cluster', 'value'])
    .where((eb) => eb.and({ report_id, task, metric }));
  const ordered = query.orderBy('task').orderBy('metric').orderBy('filter').orderBy('example_id');
  const { items, total } = await fetchPage(ordered, paging);
  return {
    total,
    items: items.map((row) => ({
      ...row,
      filter: row.filter || undefined,
      doc_hash: row.doc_hash ?? undefined,
      cluster: row.cluster ?? undefined,
    })),
  };
}
