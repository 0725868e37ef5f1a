import { setImmediate } from 'node:timers/promises';
import type { NotNull } from 'kysely';
import type { Sample } from '../../../api-models/typescript/axios/models';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { batches, fetchPage } from '../db/queries';
import type { Database, Tables } from '../db/tables';
import { insertTexts, parseText, removeUnusedTexts } from './sample-texts';

/** Marks a file's scores while the file is read again. No file name contains a slash. */
const OUTDATED = '/outdated';

export const parseSlices = (slices: string | null): Pick<Sample, 'slices'> =>
  slices === null ? {} : { slices: JSON.parse(slices) };

export async function assertReportExists(db: Database, id: string): Promise<void> {
  if (!(await db.selectFrom('reports').select('id').where('id', '=', id).executeTakeFirst()))
    throw notFound('report', id);
}

export const hasSamples = async (db: Database, id: string) =>
  (await db.selectFrom('samples').select('value').where('report_id', '=', id).limit(1).execute()).length > 0;

export const hasSlices = async (db: Database, id: string) =>
  (
    await db
      .selectFrom('samples')
      .select('value')
      .where('report_id', '=', id)
      .where('slices', 'is not', null)
      .limit(1)
      .execute()
  ).length > 0;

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

/** Removes the scores that came only from one catalog file. */
export async function removeFileSamples(db: Database, report_id: string, file_task: string): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('samples')
    .where((eb) => eb.and({ report_id, file_task }))
    .executeTakeFirstOrThrow();
  if (numDeletedRows) await removeUnusedTexts(db, report_id);
}

/**
 * Removes the scores of a catalog file that `store` does not store again, and returns how many the file had. The
 * others keep their text.
 */
export async function replaceFileSamples(
  db: Database,
  report_id: string,
  file_task: string,
  store: () => Promise<void>,
): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('samples')
    .set({ file_task: OUTDATED })
    .where((eb) => eb.and({ report_id, file_task }))
    .executeTakeFirstOrThrow();
  await store();
  await removeFileSamples(db, report_id, OUTDATED);
  return Number(numUpdatedRows);
}

interface UpsertOptions {
  /** Identifies the catalog file. It is null for an API upload. */
  fileTask?: string | null;
  /** Without it, text is not stored, and text that is already stored stays. */
  withText?: boolean;
}

async function upsertBatch(
  db: Database,
  report_id: string,
  samples: Sample[],
  { fileTask: file_task = null, withText }: UpsertOptions,
): Promise<void> {
  const hashes = withText ? await insertTexts(db, report_id, samples) : [];
  // PostgreSQL rejects an upsert that affects a row twice, so keep only the last of any duplicates.
  const latest = new Map<string, Tables['samples']>();
  for (const [index, sample] of samples.entries()) {
    const { task, metric, filter = '', example_id, doc_hash = null, cluster = null, value } = sample;
    const key = JSON.stringify([task, metric, filter, example_id]);
    const row = { report_id, task, metric, filter, example_id, doc_hash, cluster, value, file_task };
    const slices = sample.slices ? JSON.stringify(sample.slices) : null;
    latest.set(key, { ...row, slices, text_hash: hashes[index] ?? latest.get(key)?.text_hash ?? null });
  }
  await db
    .insertInto('samples')
    .values([...latest.values()])
    .onConflict((conflict) =>
      conflict.columns(['report_id', 'task', 'metric', 'filter', 'example_id']).doUpdateSet((eb) => ({
        doc_hash: eb.ref('excluded.doc_hash'),
        cluster: eb.ref('excluded.cluster'),
        value: eb.ref('excluded.value'),
        slices: eb.ref('excluded.slices'),
        text_hash: eb.fn.coalesce('excluded.text_hash', 'samples.text_hash'),
        // A score uploaded through the API is never removed along with a file.
        file_task:
          file_task === null
            ? null
            : eb
                .case()
                .when('samples.file_task', '=', OUTDATED)
                .then(eb.ref('excluded.file_task'))
                .else(eb.ref('samples.file_task'))
                .end(),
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

/** Inserts or updates a report's samples. */
export async function upsertSamples(
  db: Database,
  reportId: string,
  samples: Iterable<Sample[]> | AsyncIterable<Sample[]>,
  options: UpsertOptions = {},
): Promise<void> {
  for await (const batch of inFullBatches(samples)) {
    await upsertBatch(db, reportId, batch, options);
    // SQLite is synchronous, so other requests would otherwise wait for the last batch.
    await setImmediate();
  }
  if (options.withText) await removeUnusedTexts(db, reportId);
}

export async function listSamples(
  db: Database,
  {
    report_id,
    task,
    metric,
    example_id,
    with_text,
  }: { report_id: string; task?: string; metric?: string; example_id?: string; with_text?: boolean },
  paging: PageRequest,
): Promise<Page<Sample>> {
  await assertReportExists(db, report_id);
  const query = db
    .selectFrom('samples')
    .select(['task', 'metric', 'filter', 'example_id', 'doc_hash', 'cluster', 'value', 'slices'])
    .$if(with_text === true, (scores) =>
      scores.select((eb) =>
        eb
          .selectFrom('sample_texts')
          .select('body')
          .where('sample_texts.report_id', '=', report_id)
          .whereRef('hash', '=', 'samples.text_hash')
          .as('text'),
      ),
    )
    .where((eb) => eb.and({ report_id, task, metric, example_id }));
  const ordered = query.orderBy('task').orderBy('metric').orderBy('filter').orderBy('example_id');
  const { items, total } = await fetchPage(ordered, paging);
  return {
    total,
    items: items.map(({ slices, text, ...row }) => ({
      ...row,
      filter: row.filter || undefined,
      doc_hash: row.doc_hash ?? undefined,
      cluster: row.cluster ?? undefined,
      ...parseSlices(slices),
      ...(text && parseText(text)),
    })),
  };
}
