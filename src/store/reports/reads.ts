import type { Report, ReportSummary } from '../../../api-models/typescript/axios/models';
import type { SourcedResult } from '../../core/results';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import type { Database } from '../db/tables';
import { countMatchingReports, type ReportFilters, suitesWith } from './counts';
import { parseSlices } from './samples';

/** The reports that match the filters, newest first, read from an index that is already in that order. */
function filteredReports(
  db: Database,
  { model_id, model_source, report_type, task_ref, metric }: ReportFilters,
) {
  let query = db
    .selectFrom('reports')
    .select(['id', 'report_type', 'model_id', 'reports.created_at'])
    .where((eb) => eb.and({ model_id, model_source, report_type }));
  if (task_ref !== undefined && metric !== undefined)
    query = query.where('suite', 'in', suitesWith(db, 'metric', metric));
  const name = task_ref ?? metric;
  if (name === undefined) return query.orderBy('created_at', 'desc').orderBy('id', 'desc');
  return query
    .innerJoin('mentions', 'report_id', 'id')
    .where('kind', '=', task_ref === undefined ? 'metric' : 'task')
    .where('name', '=', name)
    .orderBy('mentions.created_at', 'desc')
    .orderBy('report_id', 'desc');
}

export async function listReports(
  db: Database,
  filters: ReportFilters,
  window: PageRequest,
): Promise<Page<ReportSummary>> {
  let total = await countMatchingReports(db, filters);
  // A limit above the number of matches would scan the index to its end.
  const limit = Math.min(window.limit, total - window.offset);
  const items =
    limit > 0 ? await filteredReports(db, filters).limit(limit).offset(window.offset).execute() : [];
  // Count again on the last page: a report added since the count would push another onto a further page.
  if (items.length && window.offset + items.length === total) total = await countMatchingReports(db, filters);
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

/** The reports of a model and type that refer to a source report. */
export async function reportsFromSource(
  db: Database,
  { source_report_id, ...filters }: { model_id: string; report_type: string; source_report_id: string },
): Promise<Report[]> {
  const rows = await db
    .selectFrom('reports')
    .innerJoin('report_bodies', 'report_id', 'id')
    .select('body')
    .where((eb) => eb.and(filters))
    .where('body', 'like', `%${source_report_id}%`)
    .execute();
  return rows
    .map(({ body }): Report => JSON.parse(body))
    .filter((report) => report.source_report_id === source_report_id);
}

/** A stored result, with its report. */
export const toResult = (row: SourcedResult['report'] & { body: string }): SourcedResult => ({
  ...JSON.parse(row.body),
  report: { id: row.id, report_type: row.report_type, created_at: row.created_at },
});

/** A model's current results. */
export async function currentResultsOfModel(db: Database, modelId: string): Promise<SourcedResult[]> {
  const rows = await db
    .selectFrom('current_results')
    .select(['body', 'report_id as id', 'report_type', 'created_at'])
    .where('model_id', '=', modelId)
    .execute();
  return rows.map(toResult);
}

/** A result's per-example scores, ordered by example id. */
export async function getResultSamples(db: Database, { report, task, metric, filter = '' }: SourcedResult) {
  const rows = await db
    .selectFrom('samples')
    .select(['example_id', 'doc_hash', 'cluster', 'value', 'slices'])
    .where((eb) => eb.and({ report_id: report.id, task, metric, filter }))
    .orderBy('example_id')
    .execute();
  return rows.map(({ slices, ...row }) => ({
    ...row,
    ...parseSlices(slices),
    doc_hash: row.doc_hash ?? undefined,
    cluster: row.cluster ?? undefined,
  }));
}
