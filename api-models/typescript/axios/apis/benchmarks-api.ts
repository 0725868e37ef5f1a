// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { BenchmarkSpec } from '../models';
// @ts-ignore
import type { BenchmarkSpecInput } from '../models';
// @ts-ignore
import type { BenchmarkSpecList } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';

const operations = {
    archiveBenchmarkSpec: {
        path: '/benchmarks/{spec_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['spec_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    createBenchmarkSpec: {
        path: '/benchmarks',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['BenchmarkSpecInput', 'body', 'application/json', true],
            ['Idempotency_Key', 'header', 'Idempotency-Key'],
        ],
    },
    getBenchmarkSpec: {
        path: '/benchmarks/{spec_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['spec_id', 'path', undefined, true],
        ],
    },
    listBenchmarkSpecs: {
        path: '/benchmarks',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_id', 'query'],
            ['is_active', 'query'],
            ['page', 'query'],
            ['page_size', 'query'],
        ],
    },
    updateBenchmarkSpec: {
        path: '/benchmarks/{spec_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['spec_id', 'path', undefined, true],
            ['BenchmarkSpecInput', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `archiveBenchmarkSpec`. */
export interface BenchmarksApiArchiveBenchmarkSpecRequest {
    /** The benchmark spec's id. */
    readonly spec_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `createBenchmarkSpec`. */
export interface BenchmarksApiCreateBenchmarkSpecRequest {
    readonly BenchmarkSpecInput: BenchmarkSpecInput;
    /** For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
    readonly Idempotency_Key?: string;
}

/** The parameters of `getBenchmarkSpec`. */
export interface BenchmarksApiGetBenchmarkSpecRequest {
    /** The benchmark spec's id. */
    readonly spec_id: string;
}

/** The parameters of `listBenchmarkSpecs`. */
export interface BenchmarksApiListBenchmarkSpecsRequest {
    /** Filters by the model that a spec applies to. */
    readonly model_id?: string;
    /** Returns only active specs if true, or only archived specs if false. */
    readonly is_active?: boolean;
    /** The page number, starting at 1. */
    readonly page?: number;
    /** The maximum number of items to return. */
    readonly page_size?: number;
}

/** The parameters of `updateBenchmarkSpec`. */
export interface BenchmarksApiUpdateBenchmarkSpecRequest {
    /** The benchmark spec's id. */
    readonly spec_id: string;
    readonly BenchmarkSpecInput: BenchmarkSpecInput;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `BenchmarksApi`. */
export interface BenchmarksApiInterface {
    /**
     * Archive a benchmark spec
     *
     * Sets `is_active` to false. The spec remains readable, and archiving it again has no effect. To restore the spec, update `is_active` to true.
     */
    archiveBenchmarkSpec(requestParameters: BenchmarksApiArchiveBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Create a benchmark spec
     *
     * Creates a spec. The combination of `model_id`, `dataset_reference` and `dataset_version` must be unique.
     */
    createBenchmarkSpec(requestParameters: BenchmarksApiCreateBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec>;
    /**
     * Get a benchmark spec
     *
     * Gets a spec, whether it is active or archived.
     */
    getBenchmarkSpec(requestParameters: BenchmarksApiGetBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec>;
    /**
     * List benchmark specs
     *
     * Lists specs, including archived ones, newest first. This list is paginated by page number, and a page past the end is empty.
     */
    listBenchmarkSpecs(requestParameters?: BenchmarksApiListBenchmarkSpecsRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpecList>;
    /**
     * Update a benchmark spec
     *
     * Updates the given fields and validates the merged spec. A spec that the catalog folder owns cannot be changed through the API.
     */
    updateBenchmarkSpec(requestParameters: BenchmarksApiUpdateBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec>;
}

/** The operations as plain functions. */
export const BenchmarksApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<BenchmarksApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class BenchmarksApi extends BaseAPI implements BenchmarksApiInterface {
    /**
     * Archive a benchmark spec
     *
     * Sets `is_active` to false. The spec remains readable, and archiving it again has no effect. To restore the spec, update `is_active` to true.
     */
    async archiveBenchmarkSpec(requestParameters: BenchmarksApiArchiveBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('archiveBenchmarkSpec', operations.archiveBenchmarkSpec, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Create a benchmark spec
     *
     * Creates a spec. The combination of `model_id`, `dataset_reference` and `dataset_version` must be unique.
     */
    async createBenchmarkSpec(requestParameters: BenchmarksApiCreateBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec> {
        const request = await runtime.buildRequest('createBenchmarkSpec', operations.createBenchmarkSpec, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a benchmark spec
     *
     * Gets a spec, whether it is active or archived.
     */
    async getBenchmarkSpec(requestParameters: BenchmarksApiGetBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec> {
        const request = await runtime.buildRequest('getBenchmarkSpec', operations.getBenchmarkSpec, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List benchmark specs
     *
     * Lists specs, including archived ones, newest first. This list is paginated by page number, and a page past the end is empty.
     */
    async listBenchmarkSpecs(requestParameters?: BenchmarksApiListBenchmarkSpecsRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpecList> {
        const request = await runtime.buildRequest('listBenchmarkSpecs', operations.listBenchmarkSpecs, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Update a benchmark spec
     *
     * Updates the given fields and validates the merged spec. A spec that the catalog folder owns cannot be changed through the API.
     */
    async updateBenchmarkSpec(requestParameters: BenchmarksApiUpdateBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec> {
        const request = await runtime.buildRequest('updateBenchmarkSpec', operations.updateBenchmarkSpec, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const BenchmarksApiAxiosParamCreator = (configuration?: Configuration) => ({
    archiveBenchmarkSpec: (spec_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('archiveBenchmarkSpec', operations.archiveBenchmarkSpec, { spec_id, If_Match, If_None_Match, }, options, configuration),
    createBenchmarkSpec: (BenchmarkSpecInput: BenchmarkSpecInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('createBenchmarkSpec', operations.createBenchmarkSpec, { BenchmarkSpecInput, Idempotency_Key, }, options, configuration),
    getBenchmarkSpec: (spec_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getBenchmarkSpec', operations.getBenchmarkSpec, { spec_id, }, options, configuration),
    listBenchmarkSpecs: (model_id?: string, is_active?: boolean, page?: number, page_size?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listBenchmarkSpecs', operations.listBenchmarkSpecs, { model_id, is_active, page, page_size, }, options, configuration),
    updateBenchmarkSpec: (spec_id: string, BenchmarkSpecInput: BenchmarkSpecInput, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('updateBenchmarkSpec', operations.updateBenchmarkSpec, { spec_id, BenchmarkSpecInput, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const BenchmarksApiFp = (configuration?: Configuration) => ({
    async archiveBenchmarkSpec(spec_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await BenchmarksApiAxiosParamCreator(configuration).archiveBenchmarkSpec(spec_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async createBenchmarkSpec(BenchmarkSpecInput: BenchmarkSpecInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await BenchmarksApiAxiosParamCreator(configuration).createBenchmarkSpec(BenchmarkSpecInput, Idempotency_Key, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<BenchmarkSpec> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getBenchmarkSpec(spec_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await BenchmarksApiAxiosParamCreator(configuration).getBenchmarkSpec(spec_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<BenchmarkSpec> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listBenchmarkSpecs(model_id?: string, is_active?: boolean, page?: number, page_size?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await BenchmarksApiAxiosParamCreator(configuration).listBenchmarkSpecs(model_id, is_active, page, page_size, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<BenchmarkSpecList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async updateBenchmarkSpec(spec_id: string, BenchmarkSpecInput: BenchmarkSpecInput, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await BenchmarksApiAxiosParamCreator(configuration).updateBenchmarkSpec(spec_id, BenchmarkSpecInput, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<BenchmarkSpec> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
