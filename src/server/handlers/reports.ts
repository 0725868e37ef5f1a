import { readReport } from '../../formats/read';
import { RequestError } from '../../shared/errors';
import type { PageRequest } from '../../shared/paging';
import { pagination } from '../../shared/paging';
import { quote } from '../../shared/text';
import type { Database } from '../../store/db/tables';
import { getModel, modelFilter } from '../../store/definitions/models';
import type { ReportFilters } from '../../store/reports/counts';
import { getReport, getReportSource, listReports } from '../../store/reports/reads';
import { addReport, deleteReport } from '../../store/reports/writes';
import { created, type Handlers, noContent, ok } from './handler';

async function list(db: Database, filters: ReportFilters, window: PageRequest) {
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
      throw new RequestError(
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
