import {
  ReportsApiFactory,
  type ReportsApiGetReportMetricsRequest,
  type ReportsApiListModelReportsRequest,
  type ReportsApiListReportsRequest,
  type ReportsApiUploadReportRequest,
} from '../../../api-models/typescript/axios/apis/reports-api.js';
import type {
  Report,
  ReportList,
  ReportMetrics,
  ReportSummary,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { toFile, type UploadContent } from '../upload.js';
import { Resource } from './resource.js';

/** Evaluation results, from any harness, in one shape. */
export class Reports extends Resource {
  readonly #api = this.transport.bind(ReportsApiFactory);

  /** Report summaries, newest first. */
  list(
    params: ReportsApiListReportsRequest = {},
    options?: RequestOptions,
  ): PagedList<ReportSummary, ReportList> {
    return this.byOffset(this.#api.listReports, (body) => body.reports, params, options);
  }

  /** The report summaries of one model, newest first. */
  listForModel(
    namespace: string,
    name: string,
    params?: Omit<ReportsApiListModelReportsRequest, 'namespace' | 'model_name'>,
    options?: RequestOptions,
  ): PagedList<ReportSummary, ReportList> {
    const query = { ...params, namespace, model_name: name };
    return this.byOffset(this.#api.listModelReports, (body) => body.reports, query, options);
  }

  /** One report, normalised. */
  get(id: string, options?: RequestOptions): Promise<Report> {
    return this.transport.call(this.#api.getReport, { report_id: id }, options);
  }

  /** A report's scores without its context. */
  getMetrics(
    id: string,
    params?: Omit<ReportsApiGetReportMetricsRequest, 'report_id'>,
    options?: RequestOptions,
  ): Promise<ReportMetrics> {
    return this.transport.call(this.#api.getReportMetrics, { ...params, report_id: id }, options);
  }

  /** The document that the harness wrote, with its secrets masked. Pass a report or its summary. */
  getSource(
    report: Pick<ReportSummary, 'id' | 'namespace' | 'model_name' | 'report_type'>,
    options?: RequestOptions,
  ): Promise<unknown> {
    const { id: report_id, namespace, model_name, report_type } = report;
    return this.transport.call(
      this.#api.getReportSource,
      { namespace, model_name, report_type, report_id },
      options,
    );
  }

  /**
   * Stores a result file. The same run is one report, however often it is sent: `onResponse` sees 201
   * for a new one, and 200 for one that was already there.
   */
  async upload(
    content: UploadContent,
    params?: Pick<ReportsApiUploadReportRequest, 'model' | 'report_type'>,
    options?: RequestOptions,
  ): Promise<Report> {
    return this.transport.call(this.#api.uploadReport, { ...params, body: toFile(content) }, options, {
      retry: 'keyed',
    });
  }

  /** Deletes a report. Cards fall back on earlier results. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteReport, { report_id: id }, options);
  }
}
