import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../db/tables';

// Each model's current results are precomputed, so that the cost of a card does not grow with its history.

const RESULT_COLUMNS = sql.raw(
  'model_id, task, metric, filter, report_id, report_type, created_at, is_complete, body',
);

/**
 * Mirrors `currentResults`: for each task, metric and filter, the result that ranks highest by these columns
 * wins.
 */
const RANK_COLUMNS = ['is_complete', 'created_at', 'report_id'];

const mapRankColumns = (term: (column: string) => string) => sql.raw(RANK_COLUMNS.map(term).join(', '));

const NEW_ROW_OUTRANKS = sql`(${mapRankColumns((column) => `excluded.${column}`)}) > (${mapRankColumns((column) => `existing.${column}`)})`;

const KEEP_HIGHER = sql.join(
  [...RANK_COLUMNS, 'report_type', 'body'].map((name) => {
    const column = sql.raw(name);
    return sql`${column} = case when ${NEW_ROW_OUTRANKS} then excluded.${column} else existing.${column} end`;
  }),
);

/** Selects the top-ranked matching result for each model, task, metric and filter, with the size of its group. */
const selectTopRanked = (condition: RawBuilder<unknown>) => sql`
  select ${RESULT_COLUMNS}, history_length from (
    select results.*, model_id, report_type, created_at, count(*) over same as history_length,
      row_number() over (same order by ${mapRankColumns((column) => `${column} desc`)}) as place
    from results join reports on reports.id = report_id where ${condition}
    window same as (partition by model_id, task, metric, filter)
  ) as ranked where place = 1`;

/**
 * Adds new reports' results to the history counts, and makes them current where they outrank the existing
 * ones.
 */
export async function promoteResults(db: Database, reportIds: readonly string[]): Promise<void> {
  await sql`
    insert into current_results as existing (${RESULT_COLUMNS}, history_length)
    ${selectTopRanked(sql`report_id in (${sql.join(reportIds)})`)}
    on conflict (model_id, task, metric, filter) do update
    set history_length = existing.history_length + excluded.history_length, ${KEEP_HIGHER}
  `.execute(db);
}

/** Undoes `promoteResults` for a report that is about to be deleted. */
export async function withdrawResults(db: Database, modelId: string, reportId: string): Promise<void> {
  await sql`
    update current_results set history_length = history_length - 1
    where model_id = ${modelId}
      and (task, metric, filter) in (select task, metric, filter from results where report_id = ${reportId})
  `.execute(db);
  const { numDeletedRows } = await db
    .deleteFrom('current_results')
    .where((eb) => eb.and({ model_id: modelId, report_id: reportId }))
    .executeTakeFirst();
  if (!numDeletedRows) return;
  await sql`
    insert into current_results (${RESULT_COLUMNS}, history_length)
    ${selectTopRanked(sql`model_id = ${modelId} and report_id <> ${reportId}`)}
    on conflict do nothing
  `.execute(db);
}
