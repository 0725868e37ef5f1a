// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { RatingsReportInput } from '../models';
// @ts-ignore
import type { Report } from '../models';
// @ts-ignore
import type { ReportList } from '../models';
// @ts-ignore
import type { ReportMetrics } from '../models';
// @ts-ignore
import type { ReportSlices } from '../models';

const operations = {
    createRatingsReport: {
        path: '/ratings-reports',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['RatingsReportInput', 'body', 'application/json', true],
            ['Idempotency_Key', 'header', 'Idempotency-Key'],
        ],
    },
    deleteReport: {
        path: '/reports/{report_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getReport: {
        path: '/reports/{report_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'path', undefined, true],
        ],
    },
    getReportMetrics: {
        path: '/reports/{report_id}/metrics',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'path', undefined, true],
            ['metric', 'query'],
        ],
    },
    getReportSlices: {
        path: '/slices',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'query', undefined, true],
            ['task', 'query'],
            ['metric', 'query'],
        ],
    },
    getReportSource: {
        path: '/reports/{namespace}/{model_name}/{report_type}/{report_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['namespace', 'path', undefined, true],
            ['model_name', 'path', undefined, true],
            ['report_type', 'path', undefined, true],
            ['report_id', 'path', undefined, true],
        ],
    },
    listModelReports: {
        path: '/reports/{namespace}/{model_name}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['namespace', 'path', undefined, true],
            ['model_name', 'path', undefined, true],
            ['report_type', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    listReports: {
        path: '/reports',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_name', 'query'],
            ['model_source', 'query'],
            ['task_ref', 'query'],
            ['metric', 'query'],
            ['report_type', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    uploadReport: {
        path: '/reports',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['body', 'body', 'application/octet-stream', true],
            ['model', 'query'],
            ['report_type', 'query'],
            ['Idempotency_Key', 'header', 'Idempotency-Key'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `createRatingsReport`. */
export interface ReportsApiCreateRatingsReportRequest {
    readonly RatingsReportInput: RatingsReportInput;
    /** For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
    readonly Idempotency_Key?: string;
}

/** The parameters of `deleteReport`. */
export interface ReportsApiDeleteReportRequest {
    /** The report's id. */
    readonly report_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getReport`. */
export interface ReportsApiGetReportRequest {
    /** The report's id. */
    readonly report_id: string;
}

/** The parameters of `getReportMetrics`. */
export interface ReportsApiGetReportMetricsRequest {
    /** The report's id. */
    readonly report_id: string;
    /** Filters by metric id. */
    readonly metric?: string;
}

/** The parameters of `getReportSlices`. */
export interface ReportsApiGetReportSlicesRequest {
    /** The report's id. */
    readonly report_id: string;
    /** Filters by task id. */
    readonly task?: string;
    /** Filters by metric id. */
    readonly metric?: string;
}

/** The parameters of `getReportSource`. */
export interface ReportsApiGetReportSourceRequest {
    /** The model's namespace. */
    readonly namespace: string;
    /** The model's name or an alias, without the namespace. */
    readonly model_name: string;
    /** The report's format. */
    readonly report_type: string;
    /** The report's id. */
    readonly report_id: string;
}

/** The parameters of `listModelReports`. */
export interface ReportsApiListModelReportsRequest {
    /** The model's namespace. */
    readonly namespace: string;
    /** The model's name or an alias, without the namespace. */
    readonly model_name: string;
    /** Filters by report format, such as `lm-eval`. */
    readonly report_type?: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `listReports`. */
export interface ReportsApiListReportsRequest {
    /** Filters by model id, name or alias. */
    readonly model_name?: string;
    /** Filters by the backend in `context.model_source`. */
    readonly model_source?: string;
    /** Filters by task id. If `metric` is also given, a report must contain both, but not necessarily in the same result. */
    readonly task_ref?: string;
    /** Filters by metric id. */
    readonly metric?: string;
    /** Filters by report format, such as `lm-eval`. */
    readonly report_type?: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `uploadReport`. */
export interface ReportsApiUploadReportRequest {
    readonly body: File;
    /** The model that was evaluated. Overrides the model in the file. A new model does not need a definition. */
    readonly model?: string;
    /** Reads the file in this format instead of detecting the format. */
    readonly report_type?: string;
    /** For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
    readonly Idempotency_Key?: string;
}

/** The operations of `ReportsApi`. */
export interface ReportsApiInterface {
    /**
     * Make a report from ratings
     *
     * Stores a new report with a result and samples for each label in the current ratings of a report's trials. A trial without a rating counts as ungraded. The new report replaces earlier ones from the same source on cards and in gates. No stored report changes.
     */
    createRatingsReport(requestParameters: ReportsApiCreateRatingsReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report>;
    /**
     * Delete a report
     *
     * Deletes a report, and the models, tasks and metrics that were derived only from that report. Model cards fall back to earlier results. Fails if the catalog folder owns the report.
     */
    deleteReport(requestParameters: ReportsApiDeleteReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get a report
     *
     * Gets a report in the normalised structure that all formats are converted to.
     */
    getReport(requestParameters: ReportsApiGetReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report>;
    /**
     * Get a report's scores
     *
     * Gets the results of a report without its context.
     */
    getReportMetrics(requestParameters: ReportsApiGetReportMetricsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportMetrics>;
    /**
     * Break a report's scores down by slice
     *
     * Gets each result's score on every slice of its examples, weakest first. It needs the report's samples.
     */
    getReportSlices(requestParameters: ReportsApiGetReportSlicesRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportSlices>;
    /**
     * Get a report's source document
     *
     * Gets the document that the harness wrote, as valid JSON with secrets masked. Uploading it again for the same model returns the same report.
     */
    getReportSource(requestParameters: ReportsApiGetReportSourceRequest, options?: RawAxiosRequestConfig): AxiosPromise<unknown>;
    /**
     * List a model's reports
     *
     * Lists the report summaries of one model, newest first.
     */
    listModelReports(requestParameters: ReportsApiListModelReportsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportList>;
    /**
     * List reports
     *
     * Lists report summaries, newest first. A report must match all the given filters.
     */
    listReports(requestParameters?: ReportsApiListReportsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportList>;
    /**
     * Upload a report
     *
     * Stores a result file atomically. The format is detected from the content, and keys and tokens are masked on receipt. Uploading the same run again, in any encoding, returns the same report.
     */
    uploadReport(requestParameters: ReportsApiUploadReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report>;
}

/** The operations as plain functions. */
export const ReportsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<ReportsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class ReportsApi extends BaseAPI implements ReportsApiInterface {
    /**
     * Make a report from ratings
     *
     * Stores a new report with a result and samples for each label in the current ratings of a report's trials. A trial without a rating counts as ungraded. The new report replaces earlier ones from the same source on cards and in gates. No stored report changes.
     */
    async createRatingsReport(requestParameters: ReportsApiCreateRatingsReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report> {
        const request = await runtime.buildRequest('createRatingsReport', operations.createRatingsReport, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Delete a report
     *
     * Deletes a report, and the models, tasks and metrics that were derived only from that report. Model cards fall back to earlier results. Fails if the catalog folder owns the report.
     */
    async deleteReport(requestParameters: ReportsApiDeleteReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deleteReport', operations.deleteReport, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a report
     *
     * Gets a report in the normalised structure that all formats are converted to.
     */
    async getReport(requestParameters: ReportsApiGetReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report> {
        const request = await runtime.buildRequest('getReport', operations.getReport, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a report's scores
     *
     * Gets the results of a report without its context.
     */
    async getReportMetrics(requestParameters: ReportsApiGetReportMetricsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportMetrics> {
        const request = await runtime.buildRequest('getReportMetrics', operations.getReportMetrics, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Break a report's scores down by slice
     *
     * Gets each result's score on every slice of its examples, weakest first. It needs the report's samples.
     */
    async getReportSlices(requestParameters: ReportsApiGetReportSlicesRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportSlices> {
        const request = await runtime.buildRequest('getReportSlices', operations.getReportSlices, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a report's source document
     *
     * Gets the document that the harness wrote, as valid JSON with secrets masked. Uploading it again for the same model returns the same report.
     */
    async getReportSource(requestParameters: ReportsApiGetReportSourceRequest, options?: RawAxiosRequestConfig): AxiosPromise<unknown> {
        const request = await runtime.buildRequest('getReportSource', operations.getReportSource, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List a model's reports
     *
     * Lists the report summaries of one model, newest first.
     */
    async listModelReports(requestParameters: ReportsApiListModelReportsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportList> {
        const request = await runtime.buildRequest('listModelReports', operations.listModelReports, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List reports
     *
     * Lists report summaries, newest first. A report must match all the given filters.
     */
    async listReports(requestParameters?: ReportsApiListReportsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportList> {
        const request = await runtime.buildRequest('listReports', operations.listReports, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Upload a report
     *
     * Stores a result file atomically. The format is detected from the content, and keys and tokens are masked on receipt. Uploading the same run again, in any encoding, returns the same report.
     */
    async uploadReport(requestParameters: ReportsApiUploadReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report> {
        const request = await runtime.buildRequest('uploadReport', operations.uploadReport, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const ReportsApiAxiosParamCreator = (configuration?: Configuration) => ({
    createRatingsReport: (RatingsReportInput: RatingsReportInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('createRatingsReport', operations.createRatingsReport, { RatingsReportInput, Idempotency_Key, }, options, configuration),
    deleteReport: (report_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deleteReport', operations.deleteReport, { report_id, If_Match, If_None_Match, }, options, configuration),
    getReport: (report_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getReport', operations.getReport, { report_id, }, options, configuration),
    getReportMetrics: (report_id: string, metric?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getReportMetrics', operations.getReportMetrics, { report_id, metric, }, options, configuration),
    getReportSlices: (report_id: string, task?: string, metric?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getReportSlices', operations.getReportSlices, { report_id, task, metric, }, options, configuration),
    getReportSource: (namespace: string, model_name: string, report_type: string, report_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getReportSource', operations.getReportSource, { namespace, model_name, report_type, report_id, }, options, configuration),
    listModelReports: (namespace: string, model_name: string, report_type?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listModelReports', operations.listModelReports, { namespace, model_name, report_type, limit, offset, }, options, configuration),
    listReports: (model_name?: string, model_source?: string, task_ref?: string, metric?: string, report_type?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listReports', operations.listReports, { model_name, model_source, task_ref, metric, report_type, limit, offset, }, options, configuration),
    uploadReport: (body: File, model?: string, report_type?: string, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('uploadReport', operations.uploadReport, { body, model, report_type, Idempotency_Key, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const ReportsApiFp = (configuration?: Configuration) => ({
    async createRatingsReport(RatingsReportInput: RatingsReportInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).createRatingsReport(RatingsReportInput, Idempotency_Key, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Report> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async deleteReport(report_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).deleteReport(report_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getReport(report_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).getReport(report_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Report> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getReportMetrics(report_id: string, metric?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).getReportMetrics(report_id, metric, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ReportMetrics> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getReportSlices(report_id: string, task?: string, metric?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).getReportSlices(report_id, task, metric, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ReportSlices> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getReportSource(namespace: string, model_name: string, report_type: string, report_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).getReportSource(namespace, model_name, report_type, report_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<unknown> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listModelReports(namespace: string, model_name: string, report_type?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).listModelReports(namespace, model_name, report_type, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ReportList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listReports(model_name?: string, model_source?: string, task_ref?: string, metric?: string, report_type?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).listReports(model_name, model_source, task_ref, metric, report_type, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ReportList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async uploadReport(body: File, model?: string, report_type?: string, Idempotency_Key?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ReportsApiAxiosParamCreator(configuration).uploadReport(body, model, report_type, Idempotency_Key, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Report> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
