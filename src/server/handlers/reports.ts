import { quote } from '../../core/text';
import { readReport } from '../../formats/read';
import { Refusal } from '../../store/errors';
import { getModel, modelFilter } from '../../store/models';
import type { Window } from '../../store/queries';
import type { ReportFilters } from '../../store/report-counts';
import { addReport, deleteReport } from '../../store/report-writes';
import { getReport, getReportSource, listReports } from '../../store/reports';
import type { Database } from '../../store/tables';
import { created, type Handlers, noContent, ok, pagination } from '../handler';

async function list(db: Database, filters: ReportFilters, window: Window) {
  const page = await listReports(db, filters, window);
  return ok({ reports: page.items, pagination: pagination(page, window) });
}

export const reportHandlers = {
  async listReports({ db, params }) {
    return list(db, { ...params, model_id: await modelFilter(db, params.model_name) }, params);
  },

  async listModelReports({ db, params }) {
    const model = await getModel(db, `${params.namespace}/${params.model_name}`);
    return list(db, { model_id: model.id, report_type: params.report_type }, params);
  },

  async uploadReport({ db, params, body }) {
    const parsed = readReport({ content: body }, { report_type: params.report_type });
    const { report, isNew } = await addReport(db, parsed, { model: params.model, origin: 'from_api' });
    return isNew ? created(report) : ok(report);
  },

  getReport: async ({ db, params }) => ok(await getReport(db, params.report_id)),

  async getReportMetrics({ db, params: { report_id, metric } }) {
    const { results } = await getReport(db, report_id);
    return ok({
      report_id,
      metrics: results.filter((result) => metric === undefined || result.metric === metric),
    });
  },

  async getReportSource({ db, params }) {
    const model = await getModel(db, `${params.namespace}/${params.model_name}`);
    const { id, namespace, model_name, report_type } = await getReport(db, params.report_id);
    const owner = `${namespace}/${model_name}`;
    if (owner !== model.id || report_type !== params.report_type) {
      throw new Refusal(
        404,
        'not_found',
        `The report ${id} is under ${quote(`${owner}/${report_type}`)}. Ask for it there.`,
      );
    }
    return ok(await getReportSource(db, id));
  },

  async deleteReport({ db, params }) {
    await deleteReport(db, params.report_id);
    return noContent;
  },
} satisfies Partial<Handlers>;
