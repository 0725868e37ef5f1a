import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../db/tables';

// Each model's current results are kept apart, so that a card costs the same however long its history is.

const COLUMNS = sql.raw(
  'model_id, task, metric, filter, report_id, report_type, created_at, is_complete, body',
);

/** The rule of `currentResults`: of the results that measure one thing, the highest by these is current. */
const RANK = ['is_complete', 'created_at', 'report_id'];

const eachRank = (term: (column: string) => string) => sql.raw(RANK.map(term).join(', '));

const outranks = sql`(${eachRank((column) => `excluded.${column}`)}) > (${eachRank((column) => `kept.${column}`)})`;

const KEEP_HIGHER = sql.join(
  [...RANK, 'report_type', 'body'].map((name) => {
    const column = sql.raw(name);
    return sql`${column} = case when ${outranks} then excluded.${column} else kept.${column} end`;
  }),
);

/** Of the results that meet a condition, the highest for each thing measured, with how many measured it. */
const highest = (condition: RawBuilder<unknown>) => sql`
  select ${COLUMNS}, history_length from (
    select results.*, model_id, report_type, created_at, count(*) over same as history_length,
      row_number() over (same order by ${eachRank((column) => `${column} desc`)}) as place
    from results join reports on reports.id = report_id where ${condition}
    window same as (partition by model_id, task, metric, filter)
  ) as ranked where place = 1`;

/** Counts the results of new reports, and makes them current where they outrank those that were. */
export async function promoteResults(db: Database, reportIds: readonly string[]): Promise<void> {
  await sql`
    insert into current_results as kept (${COLUMNS}, history_length)
    ${highest(sql`report_id in (${sql.join(reportIds)})`)}
    on conflict (model_id, task, metric, filter) do update
    set history_length = kept.history_length + excluded.history_length, ${KEEP_HIGHER}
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
    insert into current_results (${COLUMNS}, history_length)
    ${highest(sql`model_id = ${modelId} and report_id <> ${reportId}`)}
    on conflict do nothing
  `.execute(db);
}
