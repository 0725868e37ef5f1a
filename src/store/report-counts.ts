import { batches } from './queries';
import type { Database, Tables } from './tables';

// Counting a list's reports would read them all, so the totals of the usual lists are kept.

export interface ReportFilters {
  model_id?: string;
  model_source?: string;
  report_type?: string;
  task_ref?: string;
  metric?: string;
}

const keyOf = ({ model_id, model_source, report_type, task_ref, metric }: ReportFilters) =>
  JSON.stringify({ model_id, model_source, report_type, task_ref, metric });

/** Adds a report to the total of each list that it is in, or takes it away. */
export async function countReport(
  db: Database,
  {
    model_id,
    model_source,
    report_type,
  }: Pick<Tables['reports'], 'model_id' | 'model_source' | 'report_type'>,
  mentions: Pick<Tables['mentions'], 'kind' | 'name'>[],
  change: 1 | -1,
): Promise<void> {
  const lists: ReportFilters[] = [
    {},
    { model_id },
    { report_type },
    { model_id, report_type },
    ...(model_source === null ? [] : [{ model_source }]),
    ...mentions.map(({ kind, name }) => (kind === 'task' ? { task_ref: name } : { metric: name })),
  ];
  for (const keys of batches(lists.map(keyOf))) {
    await db
      .insertInto('report_counts')
      .values(keys.map((filters) => ({ filters, total: change })))
      .onConflict((conflict) =>
        conflict.column('filters').doUpdateSet((eb) => ({ total: eb('report_counts.total', '+', change) })),
      )
      .execute();
    if (change < 0)
      await db.deleteFrom('report_counts').where('filters', 'in', keys).where('total', '=', 0).execute();
  }
}

/** How many reports meet these filters, if that is kept. It is not for an empty list. */
export async function keptTotal(db: Database, filters: ReportFilters): Promise<number | undefined> {
  const kept = db.selectFrom('report_counts').select('total').where('filters', '=', keyOf(filters));
  return (await kept.executeTakeFirst())?.total;
}
