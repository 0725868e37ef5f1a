import { groupBy } from '../core/collections';
import type { SourcedResult } from '../core/results';
import type { Selection } from '../core/selection';
import { type Page, pageOf, type Window } from './queries';
import type { Database } from './tables';

function selected(db: Database, { tasks, metrics }: Selection) {
  let query = db
    .selectFrom('results')
    .innerJoin('reports', 'reports.id', 'results.report_id')
    .select(['results.model_id', 'body', 'id', 'report_type', 'created_at']);
  if (tasks?.length) query = query.where('task', 'in', tasks);
  if (metrics?.length) query = query.where('metric', 'in', metrics);
  return query;
}

type Row = SourcedResult['report'] & { body: string };

const toResult = ({ body, id, report_type, created_at }: Row): SourcedResult => ({
  ...JSON.parse(body),
  report: { id, report_type, created_at },
});

/** Every model's selected results. */
export async function resultsByModel(
  db: Database,
  selection: Selection,
): Promise<Map<string, SourcedResult[]>> {
  const rows = await selected(db, selection).orderBy('results.model_id').execute();
  return new Map([...groupBy(rows, ({ model_id }) => model_id)].map(([id, own]) => [id, own.map(toResult)]));
}

/** A model's selected results, oldest first. */
export async function historyOf(
  db: Database,
  modelId: string,
  selection: Selection,
  window: Window,
): Promise<Page<SourcedResult>> {
  const own = selected(db, selection).where('reports.model_id', '=', modelId);
  const { items, total } = await pageOf(
    own.orderBy('created_at').orderBy('id').orderBy('task').orderBy('metric').orderBy('filter'),
    window,
  );
  return { items: items.map(toResult), total };
}
