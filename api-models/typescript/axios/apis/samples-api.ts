/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


import type { Configuration } from '../configuration';
import type { AxiosPromise, AxiosInstance, RawAxiosRequestConfig } from 'axios';
import globalAxios from 'axios';
// Some imports not used depending on template conditions
// @ts-ignore
import { DUMMY_BASE_URL, assertParamExists, setApiKeyToObject, setBasicAuthToObject, setBearerAuthToObject, setOAuthToObject, setSearchParams, serializeDataIfNeeded, toPathString, createRequestFunction, replaceWithSerializableTypeIfNeeded } from '../common';
// @ts-ignore
import { BASE_PATH, COLLECTION_FORMATS, type RequestArgs, BaseAPI, RequiredError, operationServerMap } from '../base';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Sample } from '../models';
// @ts-ignore
import type { SampleList } from '../models';
// @ts-ignore
import type { SampleUpload } from '../models';
/**
 * SamplesApi - axios parameter creator
 */
export const SamplesApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Lists samples by task, metric, filter and example id.
         * @summary List a report\'s per-example scores
         * @param {string} report_id The report that the scores belong to.
         * @param {string} [task] Keeps only this task.
         * @param {string} [metric] Keeps only what has this metric.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listSamples: async (report_id: string, task?: string, metric?: string, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'report_id' is not null or undefined
            assertParamExists('listSamples', 'report_id', report_id)
            const localVarPath = `/samples`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'GET', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            // authentication bearerAuth required
            // http bearer authentication required
            await setBearerAuthToObject(localVarHeaderParameter, configuration)

            // authentication apiKeyQuery required
            await setApiKeyToObject(localVarQueryParameter, "api_key", configuration)

            // authentication apiKeyHeader required
            await setApiKeyToObject(localVarHeaderParameter, "X-API-Key", configuration)

            if (report_id !== undefined) {
                localVarQueryParameter['report_id'] = report_id;
            }

            if (task !== undefined) {
                localVarQueryParameter['task'] = task;
            }

            if (metric !== undefined) {
                localVarQueryParameter['metric'] = metric;
            }

            if (limit !== undefined) {
                localVarQueryParameter['limit'] = limit;
            }

            if (offset !== undefined) {
                localVarQueryParameter['offset'] = offset;
            }

            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Takes lm-eval\'s `samples_*.jsonl`, or samples as JSON Lines or a JSON list, whole or not at all. Of lm-eval\'s lines only the scores and the document\'s hash are kept. A sample that is sent again replaces the earlier one. Scores of results that the report lacks are left out with a warning. The body is streamed, and may be gzipped: the limits are 64 MiB for one sample, and 4 GiB and 10,000,000 scores in all.
         * @summary Add a report\'s per-example scores
         * @param {string} report_id The report that the scores belong to.
         * @param {File} body 
         * @param {string} [task] The task of lm-eval\&#39;s lines, which do not name it. It may be left out where the report has only one.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        uploadSamples: async (report_id: string, body: File, task?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'report_id' is not null or undefined
            assertParamExists('uploadSamples', 'report_id', report_id)
            // verify required parameter 'body' is not null or undefined
            assertParamExists('uploadSamples', 'body', body)
            const localVarPath = `/samples`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'POST', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            // authentication bearerAuth required
            // http bearer authentication required
            await setBearerAuthToObject(localVarHeaderParameter, configuration)

            // authentication apiKeyQuery required
            await setApiKeyToObject(localVarQueryParameter, "api_key", configuration)

            // authentication apiKeyHeader required
            await setApiKeyToObject(localVarHeaderParameter, "X-API-Key", configuration)

            if (report_id !== undefined) {
                localVarQueryParameter['report_id'] = report_id;
            }

            if (task !== undefined) {
                localVarQueryParameter['task'] = task;
            }

            localVarHeaderParameter['Content-Type'] = 'application/octet-stream';
            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(body, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * SamplesApi - functional programming interface
 */
export const SamplesApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = SamplesApiAxiosParamCreator(configuration)
    return {
        /**
         * Lists samples by task, metric, filter and example id.
         * @summary List a report\'s per-example scores
         * @param {string} report_id The report that the scores belong to.
         * @param {string} [task] Keeps only this task.
         * @param {string} [metric] Keeps only what has this metric.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listSamples(report_id: string, task?: string, metric?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<SampleList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listSamples(report_id, task, metric, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['SamplesApi.listSamples']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Takes lm-eval\'s `samples_*.jsonl`, or samples as JSON Lines or a JSON list, whole or not at all. Of lm-eval\'s lines only the scores and the document\'s hash are kept. A sample that is sent again replaces the earlier one. Scores of results that the report lacks are left out with a warning. The body is streamed, and may be gzipped: the limits are 64 MiB for one sample, and 4 GiB and 10,000,000 scores in all.
         * @summary Add a report\'s per-example scores
         * @param {string} report_id The report that the scores belong to.
         * @param {File} body 
         * @param {string} [task] The task of lm-eval\&#39;s lines, which do not name it. It may be left out where the report has only one.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async uploadSamples(report_id: string, body: File, task?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<SampleUpload>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.uploadSamples(report_id, body, task, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['SamplesApi.uploadSamples']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * SamplesApi - factory interface
 */
export const SamplesApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = SamplesApiFp(configuration)
    return {
        /**
         * Lists samples by task, metric, filter and example id.
         * @summary List a report\'s per-example scores
         * @param {SamplesApiListSamplesRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listSamples(requestParameters: SamplesApiListSamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<SampleList> {
            return localVarFp.listSamples(requestParameters.report_id, requestParameters.task, requestParameters.metric, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Takes lm-eval\'s `samples_*.jsonl`, or samples as JSON Lines or a JSON list, whole or not at all. Of lm-eval\'s lines only the scores and the document\'s hash are kept. A sample that is sent again replaces the earlier one. Scores of results that the report lacks are left out with a warning. The body is streamed, and may be gzipped: the limits are 64 MiB for one sample, and 4 GiB and 10,000,000 scores in all.
         * @summary Add a report\'s per-example scores
         * @param {SamplesApiUploadSamplesRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        uploadSamples(requestParameters: SamplesApiUploadSamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<SampleUpload> {
            return localVarFp.uploadSamples(requestParameters.report_id, requestParameters.body, requestParameters.task, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for listSamples operation in SamplesApi.
 */
export interface SamplesApiListSamplesRequest {
    /**
     * The report that the scores belong to.
     */
    readonly report_id: string

    /**
     * Keeps only this task.
     */
    readonly task?: string

    /**
     * Keeps only what has this metric.
     */
    readonly metric?: string

    /**
     * The most items to return.
     */
    readonly limit?: number

    /**
     * How many items to skip.
     */
    readonly offset?: number
}

/**
 * Request parameters for uploadSamples operation in SamplesApi.
 */
export interface SamplesApiUploadSamplesRequest {
    /**
     * The report that the scores belong to.
     */
    readonly report_id: string

    readonly body: File

    /**
     * The task of lm-eval\&#39;s lines, which do not name it. It may be left out where the report has only one.
     */
    readonly task?: string
}

/**
 * SamplesApi - object-oriented interface
 */
export class SamplesApi extends BaseAPI {
    /**
     * Lists samples by task, metric, filter and example id.
     * @summary List a report\'s per-example scores
     * @param {SamplesApiListSamplesRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listSamples(requestParameters: SamplesApiListSamplesRequest, options?: RawAxiosRequestConfig) {
        return SamplesApiFp(this.configuration).listSamples(requestParameters.report_id, requestParameters.task, requestParameters.metric, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Takes lm-eval\'s `samples_*.jsonl`, or samples as JSON Lines or a JSON list, whole or not at all. Of lm-eval\'s lines only the scores and the document\'s hash are kept. A sample that is sent again replaces the earlier one. Scores of results that the report lacks are left out with a warning. The body is streamed, and may be gzipped: the limits are 64 MiB for one sample, and 4 GiB and 10,000,000 scores in all.
     * @summary Add a report\'s per-example scores
     * @param {SamplesApiUploadSamplesRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public uploadSamples(requestParameters: SamplesApiUploadSamplesRequest, options?: RawAxiosRequestConfig) {
        return SamplesApiFp(this.configuration).uploadSamples(requestParameters.report_id, requestParameters.body, requestParameters.task, options).then((request) => request(this.axios, this.basePath));
    }
}

