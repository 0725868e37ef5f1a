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
import type { Metric } from '../models';
// @ts-ignore
import type { MetricList } from '../models';
/**
 * MetricsApi - axios parameter creator
 */
export const MetricsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Deletes a metric that no report, task, policy or guardrail refers to, and that does not belong to the catalog folder.
         * @summary Delete a metric
         * @param {string} metric_id The metric\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteMetric: async (metric_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'metric_id' is not null or undefined
            assertParamExists('deleteMetric', 'metric_id', metric_id)
            const localVarPath = `/metrics/{metric_id}`
                .replace('{metric_id}', encodeURIComponent(String(metric_id)));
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
         * Gets one metric by its exact id.
         * @summary Get a metric
         * @param {string} metric_id The metric\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getMetric: async (metric_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'metric_id' is not null or undefined
            assertParamExists('getMetric', 'metric_id', metric_id)
            const localVarPath = `/metrics/{metric_id}`
                .replace('{metric_id}', encodeURIComponent(String(metric_id)));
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
         * Lists the metrics that are defined or that a report mentions, by id.
         * @summary List metrics
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listMetrics: async (limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/metrics`;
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
         * Stores a metric. Its direction then overrides what reports say. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a metric
         * @param {string} metric_id The metric\&#39;s id.
         * @param {Metric} Metric 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putMetric: async (metric_id: string, Metric: Metric, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'metric_id' is not null or undefined
            assertParamExists('putMetric', 'metric_id', metric_id)
            // verify required parameter 'Metric' is not null or undefined
            assertParamExists('putMetric', 'Metric', Metric)
            const localVarPath = `/metrics/{metric_id}`
                .replace('{metric_id}', encodeURIComponent(String(metric_id)));
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'PUT', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            // authentication bearerAuth required
            // http bearer authentication required
            await setBearerAuthToObject(localVarHeaderParameter, configuration)

            // authentication apiKeyQuery required
            await setApiKeyToObject(localVarQueryParameter, "api_key", configuration)

            // authentication apiKeyHeader required
            await setApiKeyToObject(localVarHeaderParameter, "X-API-Key", configuration)

            localVarHeaderParameter['Content-Type'] = 'application/json';
            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(Metric, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * MetricsApi - functional programming interface
 */
export const MetricsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = MetricsApiAxiosParamCreator(configuration)
    return {
        /**
         * Deletes a metric that no report, task, policy or guardrail refers to, and that does not belong to the catalog folder.
         * @summary Delete a metric
         * @param {string} metric_id The metric\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async deleteMetric(metric_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.deleteMetric(metric_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['MetricsApi.deleteMetric']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets one metric by its exact id.
         * @summary Get a metric
         * @param {string} metric_id The metric\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getMetric(metric_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Metric>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getMetric(metric_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['MetricsApi.getMetric']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists the metrics that are defined or that a report mentions, by id.
         * @summary List metrics
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listMetrics(limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<MetricList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listMetrics(limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['MetricsApi.listMetrics']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a metric. Its direction then overrides what reports say. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a metric
         * @param {string} metric_id The metric\&#39;s id.
         * @param {Metric} Metric 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async putMetric(metric_id: string, Metric: Metric, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Metric>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.putMetric(metric_id, Metric, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['MetricsApi.putMetric']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * MetricsApi - factory interface
 */
export const MetricsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = MetricsApiFp(configuration)
    return {
        /**
         * Deletes a metric that no report, task, policy or guardrail refers to, and that does not belong to the catalog folder.
         * @summary Delete a metric
         * @param {MetricsApiDeleteMetricRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteMetric(requestParameters: MetricsApiDeleteMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.deleteMetric(requestParameters.metric_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets one metric by its exact id.
         * @summary Get a metric
         * @param {MetricsApiGetMetricRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getMetric(requestParameters: MetricsApiGetMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<Metric> {
            return localVarFp.getMetric(requestParameters.metric_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists the metrics that are defined or that a report mentions, by id.
         * @summary List metrics
         * @param {MetricsApiListMetricsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listMetrics(requestParameters: MetricsApiListMetricsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<MetricList> {
            return localVarFp.listMetrics(requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a metric. Its direction then overrides what reports say. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a metric
         * @param {MetricsApiPutMetricRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putMetric(requestParameters: MetricsApiPutMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<Metric> {
            return localVarFp.putMetric(requestParameters.metric_id, requestParameters.Metric, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for deleteMetric operation in MetricsApi.
 */
export interface MetricsApiDeleteMetricRequest {
    /**
     * The metric\&#39;s id.
     */
    readonly metric_id: string
}

/**
 * Request parameters for getMetric operation in MetricsApi.
 */
export interface MetricsApiGetMetricRequest {
    /**
     * The metric\&#39;s id.
     */
    readonly metric_id: string
}

/**
 * Request parameters for listMetrics operation in MetricsApi.
 */
export interface MetricsApiListMetricsRequest {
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
 * Request parameters for putMetric operation in MetricsApi.
 */
export interface MetricsApiPutMetricRequest {
    /**
     * The metric\&#39;s id.
     */
    readonly metric_id: string

    readonly Metric: Metric
}

/**
 * MetricsApi - object-oriented interface
 */
export class MetricsApi extends BaseAPI {
    /**
     * Deletes a metric that no report, task, policy or guardrail refers to, and that does not belong to the catalog folder.
     * @summary Delete a metric
     * @param {MetricsApiDeleteMetricRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public deleteMetric(requestParameters: MetricsApiDeleteMetricRequest, options?: RawAxiosRequestConfig) {
        return MetricsApiFp(this.configuration).deleteMetric(requestParameters.metric_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets one metric by its exact id.
     * @summary Get a metric
     * @param {MetricsApiGetMetricRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getMetric(requestParameters: MetricsApiGetMetricRequest, options?: RawAxiosRequestConfig) {
        return MetricsApiFp(this.configuration).getMetric(requestParameters.metric_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists the metrics that are defined or that a report mentions, by id.
     * @summary List metrics
     * @param {MetricsApiListMetricsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listMetrics(requestParameters: MetricsApiListMetricsRequest = {}, options?: RawAxiosRequestConfig) {
        return MetricsApiFp(this.configuration).listMetrics(requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a metric. Its direction then overrides what reports say. A record that belongs to the catalog folder cannot be changed here.
     * @summary Add or replace a metric
     * @param {MetricsApiPutMetricRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public putMetric(requestParameters: MetricsApiPutMetricRequest, options?: RawAxiosRequestConfig) {
        return MetricsApiFp(this.configuration).putMetric(requestParameters.metric_id, requestParameters.Metric, options).then((request) => request(this.axios, this.basePath));
    }
}

