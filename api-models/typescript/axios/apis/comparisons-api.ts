// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { Comparison } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';

const operations = {
    getComparison: {
        path: '/comparisons',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['baseline', 'query', undefined, true],
            ['candidate', 'query', undefined, true],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `getComparison`. */
export interface ComparisonsApiGetComparisonRequest {
    /** A model's id, name or alias, or one or more comma-separated ids of reports of one model. */
    readonly baseline: string;
    /** A model's id, name or alias, or one or more comma-separated ids of reports of one model. */
    readonly candidate: string;
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
}

/** The operations of `ComparisonsApi`. */
export interface ComparisonsApiInterface {
    /**
     * Compare two models or sets of reports
     *
     * Tests each difference for significance and applies Holm's correction across the rows. The test is paired if both sides scored the same examples. If each side has exactly one filter for a task and metric, the two results are compared even if the filters differ.
     */
    getComparison(requestParameters: ComparisonsApiGetComparisonRequest, options?: RawAxiosRequestConfig): AxiosPromise<Comparison>;
}

/** The operations as plain functions. */
export const ComparisonsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<ComparisonsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class ComparisonsApi extends BaseAPI implements ComparisonsApiInterface {
    /**
     * Compare two models or sets of reports
     *
     * Tests each difference for significance and applies Holm's correction across the rows. The test is paired if both sides scored the same examples. If each side has exactly one filter for a task and metric, the two results are compared even if the filters differ.
     */
    async getComparison(requestParameters: ComparisonsApiGetComparisonRequest, options?: RawAxiosRequestConfig): AxiosPromise<Comparison> {
        const request = await runtime.buildRequest('getComparison', operations.getComparison, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const ComparisonsApiAxiosParamCreator = (configuration?: Configuration) => ({
    getComparison: (baseline: string, candidate: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getComparison', operations.getComparison, { baseline, candidate, tasks, metrics, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const ComparisonsApiFp = (configuration?: Configuration) => ({
    async getComparison(baseline: string, candidate: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ComparisonsApiAxiosParamCreator(configuration).getComparison(baseline, candidate, tasks, metrics, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Comparison> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
