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
import type { Report } from '../models';
// @ts-ignore
import type { ReportList } from '../models';
// @ts-ignore
import type { ReportMetrics } from '../models';
/**
 * ReportsApi - axios parameter creator
 */
export const ReportsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Deletes a report that does not belong to the catalog folder, with the models, tasks and metrics that were derived from it alone. Cards fall back on earlier results.
         * @summary Delete a report
         * @param {string} report_id The report\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteReport: async (report_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'report_id' is not null or undefined
            assertParamExists('deleteReport', 'report_id', report_id)
            const localVarPath = `/reports/{report_id}`
                .replace('{report_id}', encodeURIComponent(String(report_id)));
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'DELETE', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            // authentication bearerAuth required
            // http bearer authentication required
            await setBearerAuthToObject(localVarHeaderParameter, configuration)

            // authentication apiKeyQuery required
            await setApiKeyToObject(localVarQueryParameter, "api_key", configuration)

            // authentication apiKeyHeader required
            await setApiKeyToObject(localVarHeaderParameter, "X-API-Key", configuration)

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
         * Gets a report in the normalised shape that every format is read into.
         * @summary Get a report
         * @param {string} report_id The report\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getReport: async (report_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'report_id' is not null or undefined
            assertParamExists('getReport', 'report_id', report_id)
            const localVarPath = `/reports/{report_id}`
                .replace('{report_id}', encodeURIComponent(String(report_id)));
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
         * Gets the results of a report without its context.
         * @summary Get a report\'s scores
         * @param {string} report_id The report\&#39;s id.
         * @param {string} [metric] Keeps only what has this metric.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getReportMetrics: async (report_id: string, metric?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'report_id' is not null or undefined
            assertParamExists('getReportMetrics', 'report_id', report_id)
            const localVarPath = `/reports/{report_id}/metrics`
                .replace('{report_id}', encodeURIComponent(String(report_id)));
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

            if (metric !== undefined) {
                localVarQueryParameter['metric'] = metric;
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
         * Gets the document that the harness wrote, as valid JSON with its secrets masked. Uploading it again for the same model gives the same report.
         * @summary Get a report\'s source document
         * @param {string} namespace The model\&#39;s namespace.
         * @param {string} model_name The model\&#39;s name or an alias, without the namespace.
         * @param {string} report_type The report\&#39;s format.
         * @param {string} report_id The report\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getReportSource: async (namespace: string, model_name: string, report_type: string, report_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'namespace' is not null or undefined
            assertParamExists('getReportSource', 'namespace', namespace)
            // verify required parameter 'model_name' is not null or undefined
            assertParamExists('getReportSource', 'model_name', model_name)
            // verify required parameter 'report_type' is not null or undefined
            assertParamExists('getReportSource', 'report_type', report_type)
            // verify required parameter 'report_id' is not null or undefined
            assertParamExists('getReportSource', 'report_id', report_id)
            const localVarPath = `/reports/{namespace}/{model_name}/{report_type}/{report_id}`
                .replace('{namespace}', encodeURIComponent(String(namespace)))
                .replace('{model_name}', encodeURIComponent(String(model_name)))
                .replace('{report_type}', encodeURIComponent(String(report_type)))
                .replace('{report_id}', encodeURIComponent(String(report_id)));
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
         * Lists the report summaries of one model, newest first.
         * @summary List a model\'s reports
         * @param {string} namespace The model\&#39;s namespace.
         * @param {string} model_name The model\&#39;s name or an alias, without the namespace.
         * @param {string} [report_type] Keeps the reports read from this format, such as &#x60;lm-eval&#x60;.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listModelReports: async (namespace: string, model_name: string, report_type?: string, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'namespace' is not null or undefined
            assertParamExists('listModelReports', 'namespace', namespace)
            // verify required parameter 'model_name' is not null or undefined
            assertParamExists('listModelReports', 'model_name', model_name)
            const localVarPath = `/reports/{namespace}/{model_name}`
                .replace('{namespace}', encodeURIComponent(String(namespace)))
                .replace('{model_name}', encodeURIComponent(String(model_name)));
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

            if (report_type !== undefined) {
                localVarQueryParameter['report_type'] = report_type;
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
         * Lists report summaries, newest first. A report must match every filter given.
         * @summary List reports
         * @param {string} [model_name] Keeps only this model, by id, bare name or alias.
         * @param {string} [model_source] Keeps the reports whose &#x60;context.model_source&#x60; is this backend.
         * @param {string} [task_ref] Keeps the reports with a result on this task.
         * @param {string} [metric] Keeps only what has this metric.
         * @param {string} [report_type] Keeps the reports read from this format, such as &#x60;lm-eval&#x60;.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listReports: async (model_name?: string, model_source?: string, task_ref?: string, metric?: string, report_type?: string, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/reports`;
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

            if (model_name !== undefined) {
                localVarQueryParameter['model_name'] = model_name;
            }

            if (model_source !== undefined) {
                localVarQueryParameter['model_source'] = model_source;
            }

            if (task_ref !== undefined) {
                localVarQueryParameter['task_ref'] = task_ref;
            }

            if (metric !== undefined) {
                localVarQueryParameter['metric'] = metric;
            }

            if (report_type !== undefined) {
                localVarQueryParameter['report_type'] = report_type;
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
         * Stores a result file, whole or not at all. The format is detected from the content, and keys and tokens are masked on arrival. The same run is one report, however often and in whatever encoding it is sent.
         * @summary Upload a report
         * @param {File} body 
         * @param {string} [model] The model that was evaluated, in place of the one that the file names. A new one needs no definition.
         * @param {string} [report_type] Reads the file as this format, in place of detecting it.
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        uploadReport: async (body: File, model?: string, report_type?: string, Idempotency_Key?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'body' is not null or undefined
            assertParamExists('uploadReport', 'body', body)
            const localVarPath = `/reports`;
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

            if (model !== undefined) {
                localVarQueryParameter['model'] = model;
            }

            if (report_type !== undefined) {
                localVarQueryParameter['report_type'] = report_type;
            }

            localVarHeaderParameter['Content-Type'] = 'application/octet-stream';
            localVarHeaderParameter['Accept'] = 'application/json';

            if (Idempotency_Key != null) {
                localVarHeaderParameter['Idempotency-Key'] = String(Idempotency_Key);
            }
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
 * ReportsApi - functional programming interface
 */
export const ReportsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = ReportsApiAxiosParamCreator(configuration)
    return {
        /**
         * Deletes a report that does not belong to the catalog folder, with the models, tasks and metrics that were derived from it alone. Cards fall back on earlier results.
         * @summary Delete a report
         * @param {string} report_id The report\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async deleteReport(report_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.deleteReport(report_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.deleteReport']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets a report in the normalised shape that every format is read into.
         * @summary Get a report
         * @param {string} report_id The report\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getReport(report_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Report>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getReport(report_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.getReport']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets the results of a report without its context.
         * @summary Get a report\'s scores
         * @param {string} report_id The report\&#39;s id.
         * @param {string} [metric] Keeps only what has this metric.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getReportMetrics(report_id: string, metric?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ReportMetrics>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getReportMetrics(report_id, metric, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.getReportMetrics']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets the document that the harness wrote, as valid JSON with its secrets masked. Uploading it again for the same model gives the same report.
         * @summary Get a report\'s source document
         * @param {string} namespace The model\&#39;s namespace.
         * @param {string} model_name The model\&#39;s name or an alias, without the namespace.
         * @param {string} report_type The report\&#39;s format.
         * @param {string} report_id The report\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getReportSource(namespace: string, model_name: string, report_type: string, report_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<unknown>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getReportSource(namespace, model_name, report_type, report_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.getReportSource']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists the report summaries of one model, newest first.
         * @summary List a model\'s reports
         * @param {string} namespace The model\&#39;s namespace.
         * @param {string} model_name The model\&#39;s name or an alias, without the namespace.
         * @param {string} [report_type] Keeps the reports read from this format, such as &#x60;lm-eval&#x60;.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listModelReports(namespace: string, model_name: string, report_type?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ReportList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listModelReports(namespace, model_name, report_type, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.listModelReports']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists report summaries, newest first. A report must match every filter given.
         * @summary List reports
         * @param {string} [model_name] Keeps only this model, by id, bare name or alias.
         * @param {string} [model_source] Keeps the reports whose &#x60;context.model_source&#x60; is this backend.
         * @param {string} [task_ref] Keeps the reports with a result on this task.
         * @param {string} [metric] Keeps only what has this metric.
         * @param {string} [report_type] Keeps the reports read from this format, such as &#x60;lm-eval&#x60;.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listReports(model_name?: string, model_source?: string, task_ref?: string, metric?: string, report_type?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ReportList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listReports(model_name, model_source, task_ref, metric, report_type, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.listReports']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a result file, whole or not at all. The format is detected from the content, and keys and tokens are masked on arrival. The same run is one report, however often and in whatever encoding it is sent.
         * @summary Upload a report
         * @param {File} body 
         * @param {string} [model] The model that was evaluated, in place of the one that the file names. A new one needs no definition.
         * @param {string} [report_type] Reads the file as this format, in place of detecting it.
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async uploadReport(body: File, model?: string, report_type?: string, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Report>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.uploadReport(body, model, report_type, Idempotency_Key, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ReportsApi.uploadReport']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * ReportsApi - factory interface
 */
export const ReportsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = ReportsApiFp(configuration)
    return {
        /**
         * Deletes a report that does not belong to the catalog folder, with the models, tasks and metrics that were derived from it alone. Cards fall back on earlier results.
         * @summary Delete a report
         * @param {ReportsApiDeleteReportRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteReport(requestParameters: ReportsApiDeleteReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.deleteReport(requestParameters.report_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets a report in the normalised shape that every format is read into.
         * @summary Get a report
         * @param {ReportsApiGetReportRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getReport(requestParameters: ReportsApiGetReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report> {
            return localVarFp.getReport(requestParameters.report_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets the results of a report without its context.
         * @summary Get a report\'s scores
         * @param {ReportsApiGetReportMetricsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getReportMetrics(requestParameters: ReportsApiGetReportMetricsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportMetrics> {
            return localVarFp.getReportMetrics(requestParameters.report_id, requestParameters.metric, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets the document that the harness wrote, as valid JSON with its secrets masked. Uploading it again for the same model gives the same report.
         * @summary Get a report\'s source document
         * @param {ReportsApiGetReportSourceRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getReportSource(requestParameters: ReportsApiGetReportSourceRequest, options?: RawAxiosRequestConfig): AxiosPromise<unknown> {
            return localVarFp.getReportSource(requestParameters.namespace, requestParameters.model_name, requestParameters.report_type, requestParameters.report_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists the report summaries of one model, newest first.
         * @summary List a model\'s reports
         * @param {ReportsApiListModelReportsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listModelReports(requestParameters: ReportsApiListModelReportsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ReportList> {
            return localVarFp.listModelReports(requestParameters.namespace, requestParameters.model_name, requestParameters.report_type, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists report summaries, newest first. A report must match every filter given.
         * @summary List reports
         * @param {ReportsApiListReportsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listReports(requestParameters: ReportsApiListReportsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<ReportList> {
            return localVarFp.listReports(requestParameters.model_name, requestParameters.model_source, requestParameters.task_ref, requestParameters.metric, requestParameters.report_type, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a result file, whole or not at all. The format is detected from the content, and keys and tokens are masked on arrival. The same run is one report, however often and in whatever encoding it is sent.
         * @summary Upload a report
         * @param {ReportsApiUploadReportRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        uploadReport(requestParameters: ReportsApiUploadReportRequest, options?: RawAxiosRequestConfig): AxiosPromise<Report> {
            return localVarFp.uploadReport(requestParameters.body, requestParameters.model, requestParameters.report_type, requestParameters.Idempotency_Key, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for deleteReport operation in ReportsApi.
 */
export interface ReportsApiDeleteReportRequest {
    /**
     * The report\&#39;s id.
     */
    readonly report_id: string
}

/**
 * Request parameters for getReport operation in ReportsApi.
 */
export interface ReportsApiGetReportRequest {
    /**
     * The report\&#39;s id.
     */
    readonly report_id: string
}

/**
 * Request parameters for getReportMetrics operation in ReportsApi.
 */
export interface ReportsApiGetReportMetricsRequest {
    /**
     * The report\&#39;s id.
     */
    readonly report_id: string

    /**
     * Keeps only what has this metric.
     */
    readonly metric?: string
}

/**
 * Request parameters for getReportSource operation in ReportsApi.
 */
export interface ReportsApiGetReportSourceRequest {
    /**
     * The model\&#39;s namespace.
     */
    readonly namespace: string

    /**
     * The model\&#39;s name or an alias, without the namespace.
     */
    readonly model_name: string

    /**
     * The report\&#39;s format.
     */
    readonly report_type: string

    /**
     * The report\&#39;s id.
     */
    readonly report_id: string
}

/**
 * Request parameters for listModelReports operation in ReportsApi.
 */
export interface ReportsApiListModelReportsRequest {
    /**
     * The model\&#39;s namespace.
     */
    readonly namespace: string

    /**
     * The model\&#39;s name or an alias, without the namespace.
     */
    readonly model_name: string

    /**
     * Keeps the reports read from this format, such as &#x60;lm-eval&#x60;.
     */
    readonly report_type?: string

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
 * Request parameters for listReports operation in ReportsApi.
 */
export interface ReportsApiListReportsRequest {
    /**
     * Keeps only this model, by id, bare name or alias.
     */
    readonly model_name?: string

    /**
     * Keeps the reports whose &#x60;context.model_source&#x60; is this backend.
     */
    readonly model_source?: string

    /**
     * Keeps the reports with a result on this task.
     */
    readonly task_ref?: string

    /**
     * Keeps only what has this metric.
     */
    readonly metric?: string

    /**
     * Keeps the reports read from this format, such as &#x60;lm-eval&#x60;.
     */
    readonly report_type?: string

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
 * Request parameters for uploadReport operation in ReportsApi.
 */
export interface ReportsApiUploadReportRequest {
    readonly body: File

    /**
     * The model that was evaluated, in place of the one that the file names. A new one needs no definition.
     */
    readonly model?: string

    /**
     * Reads the file as this format, in place of detecting it.
     */
    readonly report_type?: string

    /**
     * For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
     */
    readonly Idempotency_Key?: string
}

/**
 * ReportsApi - object-oriented interface
 */
export class ReportsApi extends BaseAPI {
    /**
     * Deletes a report that does not belong to the catalog folder, with the models, tasks and metrics that were derived from it alone. Cards fall back on earlier results.
     * @summary Delete a report
     * @param {ReportsApiDeleteReportRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public deleteReport(requestParameters: ReportsApiDeleteReportRequest, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).deleteReport(requestParameters.report_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets a report in the normalised shape that every format is read into.
     * @summary Get a report
     * @param {ReportsApiGetReportRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getReport(requestParameters: ReportsApiGetReportRequest, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).getReport(requestParameters.report_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets the results of a report without its context.
     * @summary Get a report\'s scores
     * @param {ReportsApiGetReportMetricsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getReportMetrics(requestParameters: ReportsApiGetReportMetricsRequest, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).getReportMetrics(requestParameters.report_id, requestParameters.metric, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets the document that the harness wrote, as valid JSON with its secrets masked. Uploading it again for the same model gives the same report.
     * @summary Get a report\'s source document
     * @param {ReportsApiGetReportSourceRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getReportSource(requestParameters: ReportsApiGetReportSourceRequest, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).getReportSource(requestParameters.namespace, requestParameters.model_name, requestParameters.report_type, requestParameters.report_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists the report summaries of one model, newest first.
     * @summary List a model\'s reports
     * @param {ReportsApiListModelReportsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listModelReports(requestParameters: ReportsApiListModelReportsRequest, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).listModelReports(requestParameters.namespace, requestParameters.model_name, requestParameters.report_type, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists report summaries, newest first. A report must match every filter given.
     * @summary List reports
     * @param {ReportsApiListReportsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listReports(requestParameters: ReportsApiListReportsRequest = {}, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).listReports(requestParameters.model_name, requestParameters.model_source, requestParameters.task_ref, requestParameters.metric, requestParameters.report_type, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a result file, whole or not at all. The format is detected from the content, and keys and tokens are masked on arrival. The same run is one report, however often and in whatever encoding it is sent.
     * @summary Upload a report
     * @param {ReportsApiUploadReportRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public uploadReport(requestParameters: ReportsApiUploadReportRequest, options?: RawAxiosRequestConfig) {
        return ReportsApiFp(this.configuration).uploadReport(requestParameters.body, requestParameters.model, requestParameters.report_type, requestParameters.Idempotency_Key, options).then((request) => request(this.axios, this.basePath));
    }
}

