/** The text of samples. Rows are keyed by their hash, so the metrics of one example share a row. */
import type { SourcedResult } from '../../core/results';
import { hasText, type SampleText, textOf } from '../../core/sample-text';
import { shortHash } from '../../shared/ids';
import { batches } from '../db/queries';
import type { Database } from '../db/tables';

export const parseText = (body: string): SampleText => JSON.parse(body);

export const hasTexts = async (db: Database, id: string) =>
  (await db.selectFrom('sample_texts').select('hash').where('report_id', '=', id).limit(1).execute()).length >
  0;

/** Stores the text of one batch of samples, and returns the hash of each, or null if it has no text. */
export async function insertTexts(
  db: Database,
  report_id: string,
  samples: readonly SampleText[],
): Promise<(string | null)[]> {
  const bodies = new Map<string, string>();
  const hashes = samples.map((sample) => {
    if (!hasText(sample)) return null;
    const body = JSON.stringify(textOf(sample));
    const hash = shortHash(body);
    bodies.set(hash, body);
    return hash;
  });
  // Small batches, because each batch size needs its own prepared statement.
  for (const rows of batches([...bodies], 25))
    await db
      .insertInto('sample_texts')
      .values(rows.map(([hash, body]) => ({ report_id, hash, body })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  return hashes;
}

/** Removes the text of samples that were replaced or removed. */
export async function removeUnusedTexts(db: Database, id: string): Promise<void> {
  if (!(await hasTexts(db, id))) return;
  const used = db
    .selectFrom('samples')
    .select((eb) => eb.fn.coalesce('text_hash', eb.val('')).as('hash'))
    .where('report_id', '=', id);
  const unused = db.selectFrom('sample_texts').select('hash').where('report_id', '=', id).except(used);
  await db.deleteFrom('sample_texts').where('report_id', '=', id).where('hash', 'in', unused).execute();
}

/** The stored text of some of a result's examples, by example id. */
export async function getSampleTexts(
  db: Database,
  { report, task, metric, filter = '' }: SourcedResult,
  exampleIds: readonly string[],
): Promise<Map<string, SampleText>> {
  const texts = new Map<string, SampleText>();
  for (const ids of batches(exampleIds)) {
    const rows = await db
      .selectFrom('samples')
      .innerJoin('sample_texts', (join) =>
        join.onRef('sample_texts.report_id', '=', 'samples.report_id').onRef('hash', '=', 'text_hash'),
      )
      .select(['example_id', 'body'])
      .where((eb) => eb.and({ 'samples.report_id': report.id, task, metric, filter }))
      .where('example_id', 'in', ids)
      .execute();
    for (const { example_id, body } of rows) texts.set(example_id, parseText(body));
  }
  return texts;
}
