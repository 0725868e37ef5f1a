// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { ExampleList } from '../models';
// @ts-ignore
import type { ExampleOutcome } from '../models';

const operations = {
    listExamples: {
        path: '/examples',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['candidate', 'query', undefined, true],
            ['baseline', 'query'],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
            ['filter', 'query'],
            ['outcomes', 'query', undefined, false, runtime.csv],
            ['slice', 'query'],
            ['allow_different', 'query', undefined, false, runtime.csv],
            ['omit_text', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `listExamples`. */
export interface ExamplesApiListExamplesRequest {
    /** A model's id, name or alias, or one or more comma-separated ids of reports of one model. */
    readonly candidate: string;
    /** The run to compare with, given in the same way as `candidate`. */
    readonly baseline?: string;
    /** Filters by task. Takes comma-separated task ids. A group lists the examples of its subtasks. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
    /** Selects the candidate's results with this filter, such as `strict-match`, or `none` for those without one. */
    readonly filter?: string;
    /** Filters by outcome. Takes comma-separated outcomes. With a baseline, `failed`, `scored` and `passed` apply to the candidate. */
    readonly outcomes?: Array<ExampleOutcome>;
    /** Filters by slice, written as `NAME=VALUE`. If it is repeated, an example must be in every slice. A slice that no example has returns 400. */
    readonly slice?: Array<string>;
    /** The comma-separated settings that may differ between the two runs, such as `n_shot`. */
    readonly allow_different?: Array<string>;
    /** Leaves out inputs, outputs, targets and the reasoning of ratings. */
    readonly omit_text?: boolean;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The operations of `ExamplesApi`. */
export interface ExamplesApiInterface {
    /**
     * List the examples behind a result or a comparison
     *
     * Lists a run's examples, failures first. With a baseline, it pairs the examples as a comparison does, and lists the largest changes first, with regressions before improvements of the same size. Ties are ordered by result, and then by id in natural order. Cost, token and time metrics are listed only if `metrics` names them.
     */
    listExamples(requestParameters: ExamplesApiListExamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<ExampleList>;
}

/** The operations as plain functions. */
export const ExamplesApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<ExamplesApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class ExamplesApi extends BaseAPI implements ExamplesApiInterface {
    /**
     * List the examples behind a result or a comparison
     *
     * Lists a run's examples, failures first. With a baseline, it pairs the examples as a comparison does, and lists the largest changes first, with regressions before improvements of the same size. Ties are ordered by result, and then by id in natural order. Cost, token and time metrics are listed only if `metrics` names them.
     */
    async listExamples(requestParameters: ExamplesApiListExamplesRequest, options?: RawAxiosRequestConfig): AxiosPromise<ExampleList> {
        const request = await runtime.buildRequest('listExamples', operations.listExamples, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const ExamplesApiAxiosParamCreator = (configuration?: Configuration) => ({
    listExamples: (candidate: string, baseline?: string, tasks?: Array<string>, metrics?: Array<string>, filter?: string, outcomes?: Array<ExampleOutcome>, slice?: Array<string>, allow_different?: Array<string>, omit_text?: boolean, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listExamples', operations.listExamples, { candidate, baseline, tasks, metrics, filter, outcomes, slice, allow_different, omit_text, limit, offset, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const ExamplesApiFp = (configuration?: Configuration) => ({
    async listExamples(candidate: string, baseline?: string, tasks?: Array<string>, metrics?: Array<string>, filter?: string, outcomes?: Array<ExampleOutcome>, slice?: Array<string>, allow_different?: Array<string>, omit_text?: boolean, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ExamplesApiAxiosParamCreator(configuration).listExamples(candidate, baseline, tasks, metrics, filter, outcomes, slice, allow_different, omit_text, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ExampleList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
