import { readReport } from '../../formats/convert';
import { getModel } from '../../service/models';
import { addRatingsReport } from '../../service/ratings-report';
import { listReports } from '../../service/report-list';
import { addReport } from '../../service/save-report';
import { getReportSlices } from '../../service/slices';
import { storeSource } from '../../service/sources/store';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import { getReport, getReportSource } from '../../store/reports/reads';
import { deleteReport } from '../../store/reports/writes';
import { created, type Handlers, inTwoSteps, noContent, ok } from './handler';

export const reportHandlers = {
  listReports: async ({ db, params }) => ok(await listReports(storeSource(db), params)),

  async listModelReports({ db, params: { namespace, model_name, ...filters } }) {
    const source = storeSource(db);
    const model = await getModel(source, `${namespace}/${model_name}`);
    return ok(await listReports(source, { ...filters, model_name: model.id }));
  },

  uploadReport: inTwoSteps<'uploadReport'>(({ params, body }) => {
    const parsed = readReport({ content: body }, { report_type: params.report_type, model: params.model });
    return async (db) => {
      const { report, isNew } = await addReport(db, parsed, { model: params.model, origin: 'from_api' });
      return isNew ? created(report) : ok(report);
    };
  }),

  async createRatingsReport({ db, body }) {
    const { report, isNew } = await addRatingsReport(db, body.source_report_id);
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

  async getReportSlices({ db, params: { report_id, task, metric } }) {
    const selection = { tasks: task ? [task] : undefined, metrics: metric ? [metric] : undefined };
    return ok(await getReportSlices(storeSource(db), report_id, selection));
  },

  async getReportSource({ db, params }) {
    const model = await getModel(storeSource(db), `${params.namespace}/${params.model_name}`);
    const { id, namespace, model_name, report_type } = await getReport(db, params.report_id);
    const owner = `${namespace}/${model_name}`;
    if (owner !== model.id || report_type !== params.report_type) {
      throw new RequestError(
        'not_found',
        `The report ${id} is under ${quote(`${owner}/${report_type}`)}. Request it at that path.`,
      );
    }
    return ok(await getReportSource(db, id));
  },

  async deleteReport({ db, params }) {
    await deleteReport(db, params.report_id);
    return noContent;
  },
} satisfies Partial<Handlers>;
