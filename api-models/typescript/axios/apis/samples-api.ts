// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Sample } from '../models';
// @ts-ignore
import type { SampleList } from '../models';
// @ts-ignore
import type { SampleUploadResult } from '../models';

const operations = {
    listSamples: {
        path: '/samples',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'query', undefined, true],
            ['task', 'query'],
            ['metric', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
            ['example_id', 'query'],
            ['with_text', 'query'],
        ],
    },
    uploadSamples: {
        path: '/samples',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'query', undefined, true],
            ['body', 'body', 'application/octet-stream', true],
            ['task', 'query'],
            ['with_text', 'query'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `listSamples`. */
export interface SamplesApiListSamplesRequest {
    /** The id of the report that the scores belong to. */
    readonly report_id: string;
    /** Filters by task id. */
    readonly task?: string;
    /** Filters by metric id. */
    readonly metric?: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
    /** Filters by example id. */
    readonly example_id?: string;
    /** Includes the text of each sample, if it was stored. */
    readonly with_text?: boolean;
}

/** The parameters of `uploadSamples`. */
export interface SamplesApiUploadSamplesRequest {
    /** The id of the report that the scores belong to. */
    readonly report_id: string;
    readonly body: File;
    /** The task for lm-eval's lines, which do not include a task name. Optional if the report has only one task. */
    readonly task?: string;
    /** Also stores the text of each sample, which anyone with read access can then read. */
    readonly with_text?: boolean;
}

/** The operations of `SamplesApi`. */
export interface SamplesApiInterface {
    /**
     * List a report's per-example scores
     *
     * Lists samples, ordered by task, metric, filter and example id.
     */
    listSamples(requestParameters: SamplesApiListSamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<SampleList>;
    /**
     * Add a report's per-example scores
     *
     * Stores samples atomically. Accepts lm-eval's `samples_*.jsonl`, or samples as JSON Lines or a JSON array. The text of a sample (`input`, `output` and `target`) is stored only with `with_text`. Sending a sample again replaces the earlier one, but keeps its text if the new one has none. Scores for results that are not in the report are skipped with a warning. The body is streamed and may be gzipped. The limits are 64 MiB per sample, and 4 GiB and 10,000,000 scores per upload.
     */
    uploadSamples(requestParameters: SamplesApiUploadSamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<SampleUploadResult>;
}

/** The operations as plain functions. */
export const SamplesApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<SamplesApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class SamplesApi extends BaseAPI implements SamplesApiInterface {
    /**
     * List a report's per-example scores
     *
     * Lists samples, ordered by task, metric, filter and example id.
     */
    async listSamples(requestParameters: SamplesApiListSamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<SampleList> {
        const request = await runtime.buildRequest('listSamples', operations.listSamples, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Add a report's per-example scores
     *
     * Stores samples atomically. Accepts lm-eval's `samples_*.jsonl`, or samples as JSON Lines or a JSON array. The text of a sample (`input`, `output` and `target`) is stored only with `with_text`. Sending a sample again replaces the earlier one, but keeps its text if the new one has none. Scores for results that are not in the report are skipped with a warning. The body is streamed and may be gzipped. The limits are 64 MiB per sample, and 4 GiB and 10,000,000 scores per upload.
     */
    async uploadSamples(requestParameters: SamplesApiUploadSamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<SampleUploadResult> {
        const request = await runtime.buildRequest('uploadSamples', operations.uploadSamples, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const SamplesApiAxiosParamCreator = (configuration?: Configuration) => ({
    listSamples: (report_id: string, task?: string, metric?: string, limit?: number, offset?: number, example_id?: string, with_text?: boolean, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listSamples', operations.listSamples, { report_id, task, metric, limit, offset, example_id, with_text, }, options, configuration),
    uploadSamples: (report_id: string, body: File, task?: string, with_text?: boolean, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('uploadSamples', operations.uploadSamples, { report_id, body, task, with_text, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const SamplesApiFp = (configuration?: Configuration) => ({
    async listSamples(report_id: string, task?: string, metric?: string, limit?: number, offset?: number, example_id?: string, with_text?: boolean, options?: RawAxiosRequestConfig) {
        const localVarRequest = await SamplesApiAxiosParamCreator(configuration).listSamples(report_id, task, metric, limit, offset, example_id, with_text, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<SampleList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async uploadSamples(report_id: string, body: File, task?: string, with_text?: boolean, options?: RawAxiosRequestConfig) {
        const localVarRequest = await SamplesApiAxiosParamCreator(configuration).uploadSamples(report_id, body, task, with_text, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<SampleUploadResult> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
