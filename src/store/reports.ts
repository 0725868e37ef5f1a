import type { Report, ReportSummary } from '../../api-models/typescript/axios/models';
import type { SourcedResult } from '../core/results';
import { notFound } from './errors';
import { type Page, pageOf, type Window } from './queries';
import type { Database } from './tables';

export interface ReportFilters {
  model_id?: string;
  model_source?: string;
  report_type?: string;
  task_ref?: string;
  metric?: string;
}

export async function listReports(
  db: Database,
  filters: ReportFilters,
  window: Window,
): Promise<Page<ReportSummary>> {
  let query = db.selectFrom('reports').select(['id', 'report_type', 'model_id', 'created_at']);
  for (const column of ['model_id', 'model_source', 'report_type'] as const) {
    const value = filters[column];
    if (value !== undefined) query = query.where(column, '=', value);
  }
  for (const [kind, name] of [
    ['task', filters.task_ref],
    ['metric', filters.metric],
  ] as const) {
    if (name === undefined) continue;
    query = query.where(
      'id',
      'in',
      db.selectFrom('mentions').select('report_id').where('kind', '=', kind).where('name', '=', name),
    );
  }
  const { items, total } = await pageOf(query.orderBy('created_at', 'desc').orderBy('id', 'desc'), window);
  return {
    total,
    items: items.map(({ id, report_type, model_id, created_at }) => {
      const [namespace = '', model_name = ''] = model_id.split('/');
      return { id, report_type, model_name, namespace, created_at };
    }),
  };
}

async function readColumn(db: Database, id: string, column: 'body' | 'source') {
  const row = await db
    .selectFrom('report_bodies')
    .select(column)
    .where('report_id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('report', id);
  return JSON.parse(row[column]);
}

export const getReport = (db: Database, id: string): Promise<Report> => readColumn(db, id, 'body');

export const getReportSource = (db: Database, id: string): Promise<unknown> => readColumn(db, id, 'source');

/** Every result of a model, from all its reports. */
export async function resultsOfModel(db: Database, modelId: string): Promise<SourcedResult[]> {
  const rows = await db
    .selectFrom('results')
    .innerJoin('reports', 'reports.id', 'results.report_id')
    .select(['body', 'id', 'report_type', 'created_at'])
    .where('results.model_id', '=', modelId)
    .execute();
  return rows.map(({ body, ...report }) => ({ ...JSON.parse(body), report }));
}
