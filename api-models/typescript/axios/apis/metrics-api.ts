// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Metric } from '../models';
// @ts-ignore
import type { MetricList } from '../models';

const operations = {
    deleteMetric: {
        path: '/metrics/{metric_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['metric_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getMetric: {
        path: '/metrics/{metric_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['metric_id', 'path', undefined, true],
        ],
    },
    listMetrics: {
        path: '/metrics',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    putMetric: {
        path: '/metrics/{metric_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['metric_id', 'path', undefined, true],
            ['Metric', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `deleteMetric`. */
export interface MetricsApiDeleteMetricRequest {
    /** The metric's id. */
    readonly metric_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getMetric`. */
export interface MetricsApiGetMetricRequest {
    /** The metric's id. */
    readonly metric_id: string;
}

/** The parameters of `listMetrics`. */
export interface MetricsApiListMetricsRequest {
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `putMetric`. */
export interface MetricsApiPutMetricRequest {
    /** The metric's id. */
    readonly metric_id: string;
    readonly Metric: Metric;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `MetricsApi`. */
export interface MetricsApiInterface {
    /**
     * Delete a metric
     *
     * Deletes a metric. Fails if a report, task, policy or guardrail references the metric, or the catalog folder owns it.
     */
    deleteMetric(requestParameters: MetricsApiDeleteMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get a metric
     *
     * Gets one metric by its exact id.
     */
    getMetric(requestParameters: MetricsApiGetMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<Metric>;
    /**
     * List metrics
     *
     * Lists the metrics that are defined or used in a report, ordered by id.
     */
    listMetrics(requestParameters?: MetricsApiListMetricsRequest, options?: RawAxiosRequestConfig): AxiosPromise<MetricList>;
    /**
     * Add or replace a metric
     *
     * Stores a metric. Its direction overrides the direction in reports. A record that the catalog folder owns cannot be changed through the API.
     */
    putMetric(requestParameters: MetricsApiPutMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<Metric>;
}

/** The operations as plain functions. */
export const MetricsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<MetricsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class MetricsApi extends BaseAPI implements MetricsApiInterface {
    /**
     * Delete a metric
     *
     * Deletes a metric. Fails if a report, task, policy or guardrail references the metric, or the catalog folder owns it.
     */
    async deleteMetric(requestParameters: MetricsApiDeleteMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deleteMetric', operations.deleteMetric, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a metric
     *
     * Gets one metric by its exact id.
     */
    async getMetric(requestParameters: MetricsApiGetMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<Metric> {
        const request = await runtime.buildRequest('getMetric', operations.getMetric, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List metrics
     *
     * Lists the metrics that are defined or used in a report, ordered by id.
     */
    async listMetrics(requestParameters?: MetricsApiListMetricsRequest, options?: RawAxiosRequestConfig): AxiosPromise<MetricList> {
        const request = await runtime.buildRequest('listMetrics', operations.listMetrics, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Add or replace a metric
     *
     * Stores a metric. Its direction overrides the direction in reports. A record that the catalog folder owns cannot be changed through the API.
     */
    async putMetric(requestParameters: MetricsApiPutMetricRequest, options?: RawAxiosRequestConfig): AxiosPromise<Metric> {
        const request = await runtime.buildRequest('putMetric', operations.putMetric, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const MetricsApiAxiosParamCreator = (configuration?: Configuration) => ({
    deleteMetric: (metric_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deleteMetric', operations.deleteMetric, { metric_id, If_Match, If_None_Match, }, options, configuration),
    getMetric: (metric_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getMetric', operations.getMetric, { metric_id, }, options, configuration),
    listMetrics: (limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listMetrics', operations.listMetrics, { limit, offset, }, options, configuration),
    putMetric: (metric_id: string, Metric: Metric, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putMetric', operations.putMetric, { metric_id, Metric, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const MetricsApiFp = (configuration?: Configuration) => ({
    async deleteMetric(metric_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await MetricsApiAxiosParamCreator(configuration).deleteMetric(metric_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getMetric(metric_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await MetricsApiAxiosParamCreator(configuration).getMetric(metric_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Metric> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listMetrics(limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await MetricsApiAxiosParamCreator(configuration).listMetrics(limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<MetricList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putMetric(metric_id: string, Metric: Metric, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await MetricsApiAxiosParamCreator(configuration).putMetric(metric_id, Metric, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Metric> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
