import {
  ReportsApiFactory,
  type ReportsApiGetReportMetricsRequest,
  type ReportsApiGetReportSlicesRequest,
  type ReportsApiListModelReportsRequest,
  type ReportsApiListReportsRequest,
  type ReportsApiUploadReportRequest,
} from '../../../api-models/typescript/axios/apis/reports-api.js';
import type {
  RatingsReportInput,
  Report,
  ReportList,
  ReportMetrics,
  ReportSlices,
  ReportSummary,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { toFile, type UploadContent } from '../upload.js';
import { Resource } from './resource.js';

/** Evaluation results from any harness, in a common format. */
export class Reports extends Resource {
  readonly #api = this.transport.bind(ReportsApiFactory);

  /** Lists report summaries, newest first. */
  list(
    params: ReportsApiListReportsRequest = {},
    options?: RequestOptions,
  ): PagedList<ReportSummary, ReportList> {
    return this.byOffset(this.#api.listReports, (body) => body.reports, params, options);
  }

  /** Lists the report summaries of one model, newest first. */
  listForModel(
    namespace: string,
    name: string,
    params?: Omit<ReportsApiListModelReportsRequest, 'namespace' | 'model_name'>,
    options?: RequestOptions,
  ): PagedList<ReportSummary, ReportList> {
    const query = { ...params, namespace, model_name: name };
    return this.byOffset(this.#api.listModelReports, (body) => body.reports, query, options);
  }

  /** Returns a normalised report. */
  get(id: string, options?: RequestOptions): Promise<Report> {
    return this.transport.call(this.#api.getReport, { report_id: id }, options);
  }

  /** Returns a report's scores without its context. */
  getMetrics(
    id: string,
    params?: Omit<ReportsApiGetReportMetricsRequest, 'report_id'>,
    options?: RequestOptions,
  ): Promise<ReportMetrics> {
    return this.transport.call(this.#api.getReportMetrics, { ...params, report_id: id }, options);
  }

  /** Returns a report's scores on each slice of its examples, weakest first. */
  getSlices(params: ReportsApiGetReportSlicesRequest, options?: RequestOptions): Promise<ReportSlices> {
    return this.transport.call(this.#api.getReportSlices, params, options);
  }

  /** Returns the harness's original document, with secrets masked. Pass a report or its summary. */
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
   * Uploads a result file. Uploading the same run again does not create a second report: `onResponse` receives
   * 201 for a new report and 200 for an existing one.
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

  /**
   * Stores a report with a result for each label in the current ratings of another report's trials. If the ratings
   * have not changed since the last call, returns the same report.
   */
  createFromRatings(body: RatingsReportInput, options?: RequestOptions): Promise<Report> {
    return this.transport.call(this.#api.createRatingsReport, { RatingsReportInput: body }, options, {
      retry: 'keyed',
    });
  }

  /** Deletes a report. Model cards fall back to earlier results. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteReport, { report_id: id }, options);
  }
}
