// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Guardrail } from '../models';
// @ts-ignore
import type { GuardrailList } from '../models';

const operations = {
    deleteGuardrail: {
        path: '/guardrails/{guardrail_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['guardrail_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getGuardrail: {
        path: '/guardrails/{guardrail_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['guardrail_id', 'path', undefined, true],
        ],
    },
    listGuardrails: {
        path: '/guardrails',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    putGuardrail: {
        path: '/guardrails/{guardrail_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['guardrail_id', 'path', undefined, true],
            ['Guardrail', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `deleteGuardrail`. */
export interface GuardrailsApiDeleteGuardrailRequest {
    /** The guardrail's id. */
    readonly guardrail_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getGuardrail`. */
export interface GuardrailsApiGetGuardrailRequest {
    /** The guardrail's id. */
    readonly guardrail_id: string;
}

/** The parameters of `listGuardrails`. */
export interface GuardrailsApiListGuardrailsRequest {
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `putGuardrail`. */
export interface GuardrailsApiPutGuardrailRequest {
    /** The guardrail's id. */
    readonly guardrail_id: string;
    readonly Guardrail: Guardrail;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `GuardrailsApi`. */
export interface GuardrailsApiInterface {
    /**
     * Delete a guardrail
     *
     * Deletes a guardrail. Fails if a policy includes the guardrail or the catalog folder owns it.
     */
    deleteGuardrail(requestParameters: GuardrailsApiDeleteGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get a guardrail
     *
     * Gets one guardrail, with its instructions.
     */
    getGuardrail(requestParameters: GuardrailsApiGetGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<Guardrail>;
    /**
     * List guardrails
     *
     * Lists guardrails, ordered by id. If both `tasks` and `metrics` are given, a single target must match both.
     */
    listGuardrails(requestParameters?: GuardrailsApiListGuardrailsRequest, options?: RawAxiosRequestConfig): AxiosPromise<GuardrailList>;
    /**
     * Add or replace a guardrail
     *
     * Stores a guardrail. The tasks and metrics that it targets must exist. A record that the catalog folder owns cannot be changed through the API.
     */
    putGuardrail(requestParameters: GuardrailsApiPutGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<Guardrail>;
}

/** The operations as plain functions. */
export const GuardrailsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<GuardrailsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class GuardrailsApi extends BaseAPI implements GuardrailsApiInterface {
    /**
     * Delete a guardrail
     *
     * Deletes a guardrail. Fails if a policy includes the guardrail or the catalog folder owns it.
     */
    async deleteGuardrail(requestParameters: GuardrailsApiDeleteGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deleteGuardrail', operations.deleteGuardrail, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a guardrail
     *
     * Gets one guardrail, with its instructions.
     */
    async getGuardrail(requestParameters: GuardrailsApiGetGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<Guardrail> {
        const request = await runtime.buildRequest('getGuardrail', operations.getGuardrail, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List guardrails
     *
     * Lists guardrails, ordered by id. If both `tasks` and `metrics` are given, a single target must match both.
     */
    async listGuardrails(requestParameters?: GuardrailsApiListGuardrailsRequest, options?: RawAxiosRequestConfig): AxiosPromise<GuardrailList> {
        const request = await runtime.buildRequest('listGuardrails', operations.listGuardrails, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Add or replace a guardrail
     *
     * Stores a guardrail. The tasks and metrics that it targets must exist. A record that the catalog folder owns cannot be changed through the API.
     */
    async putGuardrail(requestParameters: GuardrailsApiPutGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<Guardrail> {
        const request = await runtime.buildRequest('putGuardrail', operations.putGuardrail, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const GuardrailsApiAxiosParamCreator = (configuration?: Configuration) => ({
    deleteGuardrail: (guardrail_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deleteGuardrail', operations.deleteGuardrail, { guardrail_id, If_Match, If_None_Match, }, options, configuration),
    getGuardrail: (guardrail_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getGuardrail', operations.getGuardrail, { guardrail_id, }, options, configuration),
    listGuardrails: (tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listGuardrails', operations.listGuardrails, { tasks, metrics, limit, offset, }, options, configuration),
    putGuardrail: (guardrail_id: string, Guardrail: Guardrail, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putGuardrail', operations.putGuardrail, { guardrail_id, Guardrail, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const GuardrailsApiFp = (configuration?: Configuration) => ({
    async deleteGuardrail(guardrail_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await GuardrailsApiAxiosParamCreator(configuration).deleteGuardrail(guardrail_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getGuardrail(guardrail_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await GuardrailsApiAxiosParamCreator(configuration).getGuardrail(guardrail_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Guardrail> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listGuardrails(tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await GuardrailsApiAxiosParamCreator(configuration).listGuardrails(tasks, metrics, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<GuardrailList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putGuardrail(guardrail_id: string, Guardrail: Guardrail, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await GuardrailsApiAxiosParamCreator(configuration).putGuardrail(guardrail_id, Guardrail, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Guardrail> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
