// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { ModelHistory } from '../models';
// @ts-ignore
import type { ModelInfo } from '../models';
// @ts-ignore
import type { ModelList } from '../models';

const operations = {
    deleteModel: {
        path: '/models/{model_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getModel: {
        path: '/models/{model_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_id', 'path', undefined, true],
        ],
    },
    getModelHistory: {
        path: '/models/{model_id}/history',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_id', 'path', undefined, true],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    listModels: {
        path: '/models',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['search', 'query'],
            ['source', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    putModel: {
        path: '/models/{model_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_id', 'path', undefined, true],
            ['ModelInfo', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `deleteModel`. */
export interface ModelsApiDeleteModelRequest {
    /** The model's id, with its slash percent-encoded. */
    readonly model_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getModel`. */
export interface ModelsApiGetModelRequest {
    /** The model's id (with the slash percent-encoded), its name without the namespace, or an alias. */
    readonly model_id: string;
}

/** The parameters of `getModelHistory`. */
export interface ModelsApiGetModelHistoryRequest {
    /** The model's id (with the slash percent-encoded), its name without the namespace, or an alias. */
    readonly model_id: string;
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `listModels`. */
export interface ModelsApiListModelsRequest {
    /** Returns only models whose id or one of whose aliases contains this text, ignoring case. */
    readonly search?: string;
    /** Filters by namespace, ignoring case. */
    readonly source?: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `putModel`. */
export interface ModelsApiPutModelRequest {
    /** The model's id, with its slash percent-encoded. */
    readonly model_id: string;
    readonly ModelInfo: ModelInfo;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `ModelsApi`. */
export interface ModelsApiInterface {
    /**
     * Delete a model
     *
     * Deletes a model. Fails if the model has reports or the catalog folder owns it.
     */
    deleteModel(requestParameters: ModelsApiDeleteModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get a model
     *
     * Gets a model by its id, its name without the namespace, or an alias, ignoring case.
     */
    getModel(requestParameters: ModelsApiGetModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelInfo>;
    /**
     * List a model's results by date
     *
     * Lists every result of the model, oldest first, each with its confidence interval and its report.
     */
    getModelHistory(requestParameters: ModelsApiGetModelHistoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelHistory>;
    /**
     * List models
     *
     * Lists the models that are defined or used in a report, ordered by id.
     */
    listModels(requestParameters?: ModelsApiListModelsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelList>;
    /**
     * Add or replace a model
     *
     * Stores a model under its full id. Its aliases must not be used by another model. A record that the catalog folder owns cannot be changed through the API.
     */
    putModel(requestParameters: ModelsApiPutModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelInfo>;
}

/** The operations as plain functions. */
export const ModelsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<ModelsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class ModelsApi extends BaseAPI implements ModelsApiInterface {
    /**
     * Delete a model
     *
     * Deletes a model. Fails if the model has reports or the catalog folder owns it.
     */
    async deleteModel(requestParameters: ModelsApiDeleteModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deleteModel', operations.deleteModel, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a model
     *
     * Gets a model by its id, its name without the namespace, or an alias, ignoring case.
     */
    async getModel(requestParameters: ModelsApiGetModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelInfo> {
        const request = await runtime.buildRequest('getModel', operations.getModel, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List a model's results by date
     *
     * Lists every result of the model, oldest first, each with its confidence interval and its report.
     */
    async getModelHistory(requestParameters: ModelsApiGetModelHistoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelHistory> {
        const request = await runtime.buildRequest('getModelHistory', operations.getModelHistory, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List models
     *
     * Lists the models that are defined or used in a report, ordered by id.
     */
    async listModels(requestParameters?: ModelsApiListModelsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelList> {
        const request = await runtime.buildRequest('listModels', operations.listModels, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Add or replace a model
     *
     * Stores a model under its full id. Its aliases must not be used by another model. A record that the catalog folder owns cannot be changed through the API.
     */
    async putModel(requestParameters: ModelsApiPutModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelInfo> {
        const request = await runtime.buildRequest('putModel', operations.putModel, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const ModelsApiAxiosParamCreator = (configuration?: Configuration) => ({
    deleteModel: (model_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deleteModel', operations.deleteModel, { model_id, If_Match, If_None_Match, }, options, configuration),
    getModel: (model_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getModel', operations.getModel, { model_id, }, options, configuration),
    getModelHistory: (model_id: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getModelHistory', operations.getModelHistory, { model_id, tasks, metrics, limit, offset, }, options, configuration),
    listModels: (search?: string, source?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listModels', operations.listModels, { search, source, limit, offset, }, options, configuration),
    putModel: (model_id: string, ModelInfo: ModelInfo, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putModel', operations.putModel, { model_id, ModelInfo, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const ModelsApiFp = (configuration?: Configuration) => ({
    async deleteModel(model_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await ModelsApiAxiosParamCreator(configuration).deleteModel(model_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getModel(model_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ModelsApiAxiosParamCreator(configuration).getModel(model_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ModelInfo> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getModelHistory(model_id: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ModelsApiAxiosParamCreator(configuration).getModelHistory(model_id, tasks, metrics, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ModelHistory> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listModels(search?: string, source?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ModelsApiAxiosParamCreator(configuration).listModels(search, source, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ModelList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putModel(model_id: string, ModelInfo: ModelInfo, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await ModelsApiAxiosParamCreator(configuration).putModel(model_id, ModelInfo, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ModelInfo> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
