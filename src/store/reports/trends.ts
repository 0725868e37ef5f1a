import { expressionBuilder } from 'kysely';
import type { SourcedResult } from '../../core/results';
import type { ResultSelection } from '../../core/selection';
import { groupBy } from '../../shared/collections';
import type { Page, PageRequest } from '../../shared/paging';
import { fetchPage } from '../db/queries';
import type { Database, Tables } from '../db/tables';
import { toResult } from './reads';

/** The condition for any table with the columns `task` and `metric`. */
function selectionCondition({ tasks, metrics }: ResultSelection) {
  const eb = expressionBuilder<Tables, 'results'>();
  return eb.and([
    ...(tasks?.length ? [eb('task', 'in', tasks)] : []),
    ...(metrics?.length ? [eb('metric', 'in', metrics)] : []),
  ]);
}

/** Every model's selected current results. */
export async function currentResultsByModel(
  db: Database,
  selection: ResultSelection,
): Promise<Map<string, SourcedResult[]>> {
  const rows = await db
    .selectFrom('current_results')
    .select(['model_id', 'body', 'report_id as id', 'report_type', 'created_at'])
    .where(selectionCondition(selection))
    .orderBy('model_id')
    .execute();
  return new Map([...groupBy(rows, ({ model_id }) => model_id)].map(([id, own]) => [id, own.map(toResult)]));
}

async function countHistory(db: Database, modelId: string, selection: ResultSelection): Promise<number> {
  const { total } = await db
    .selectFrom('current_results')
    .select((eb) => eb.fn.sum('history_length').as('total'))
    .where('model_id', '=', modelId)
    .where(selectionCondition(selection))
    .executeTakeFirstOrThrow();
  return Number(total);
}

/** A model's selected results, oldest first. */
export async function getHistory(
  db: Database,
  modelId: string,
  selection: ResultSelection,
  window: PageRequest,
): Promise<Page<SourcedResult>> {
  // A cross join makes SQLite start from the reports, whose index is already in date order.
  const own = db
    .selectFrom('reports')
    .crossJoin('results')
    .whereRef('report_id', '=', 'id')
    .select(['body', 'id', 'report_type', 'created_at'])
    .where(selectionCondition(selection))
    .where('reports.model_id', '=', modelId);
  const { items, total } = await fetchPage(
    own.orderBy('created_at').orderBy('id').orderBy('task').orderBy('metric').orderBy('filter'),
    window,
    () => countHistory(db, modelId, selection),
  );
  return { items: items.map(toResult), total };
}
