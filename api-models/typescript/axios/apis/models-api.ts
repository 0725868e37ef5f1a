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
import type { History } from '../models';
// @ts-ignore
import type { ModelInfo } from '../models';
// @ts-ignore
import type { ModelList } from '../models';
/**
 * ModelsApi - axios parameter creator
 */
export const ModelsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Deletes a model that has no reports and does not belong to the catalog folder.
         * @summary Delete a model
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteModel: async (model_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'model_id' is not null or undefined
            assertParamExists('deleteModel', 'model_id', model_id)
            const localVarPath = `/models/{model_id}`
                .replace('{model_id}', encodeURIComponent(String(model_id)));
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
         * Finds a model by its id, bare name or alias, in any letter case.
         * @summary Get a model
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getModel: async (model_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'model_id' is not null or undefined
            assertParamExists('getModel', 'model_id', model_id)
            const localVarPath = `/models/{model_id}`
                .replace('{model_id}', encodeURIComponent(String(model_id)));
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
         * Lists every result of the model, oldest first, each with its interval and its report.
         * @summary List a model\'s results by date
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getModelHistory: async (model_id: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'model_id' is not null or undefined
            assertParamExists('getModelHistory', 'model_id', model_id)
            const localVarPath = `/models/{model_id}/history`
                .replace('{model_id}', encodeURIComponent(String(model_id)));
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

            if (tasks) {
                localVarQueryParameter['tasks'] = tasks.join(COLLECTION_FORMATS.csv);
            }

            if (metrics) {
                localVarQueryParameter['metrics'] = metrics.join(COLLECTION_FORMATS.csv);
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
         * Lists the models that are defined or that a report mentions, by id.
         * @summary List models
         * @param {string} [search] Keeps the models whose id or an alias holds this text, in any letter case.
         * @param {string} [source] Keeps the models of this namespace, in any letter case.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listModels: async (search?: string, source?: string, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/models`;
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

            if (search !== undefined) {
                localVarQueryParameter['search'] = search;
            }

            if (source !== undefined) {
                localVarQueryParameter['source'] = source;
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
         * Stores a model under its full id. No other model may have one of its aliases. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a model
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded.
         * @param {ModelInfo} ModelInfo 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putModel: async (model_id: string, ModelInfo: ModelInfo, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'model_id' is not null or undefined
            assertParamExists('putModel', 'model_id', model_id)
            // verify required parameter 'ModelInfo' is not null or undefined
            assertParamExists('putModel', 'ModelInfo', ModelInfo)
            const localVarPath = `/models/{model_id}`
                .replace('{model_id}', encodeURIComponent(String(model_id)));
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
            localVarRequestOptions.data = serializeDataIfNeeded(ModelInfo, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * ModelsApi - functional programming interface
 */
export const ModelsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = ModelsApiAxiosParamCreator(configuration)
    return {
        /**
         * Deletes a model that has no reports and does not belong to the catalog folder.
         * @summary Delete a model
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async deleteModel(model_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.deleteModel(model_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelsApi.deleteModel']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Finds a model by its id, bare name or alias, in any letter case.
         * @summary Get a model
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getModel(model_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ModelInfo>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getModel(model_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelsApi.getModel']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists every result of the model, oldest first, each with its interval and its report.
         * @summary List a model\'s results by date
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getModelHistory(model_id: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<History>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getModelHistory(model_id, tasks, metrics, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelsApi.getModelHistory']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists the models that are defined or that a report mentions, by id.
         * @summary List models
         * @param {string} [search] Keeps the models whose id or an alias holds this text, in any letter case.
         * @param {string} [source] Keeps the models of this namespace, in any letter case.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listModels(search?: string, source?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ModelList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listModels(search, source, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelsApi.listModels']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a model under its full id. No other model may have one of its aliases. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a model
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded.
         * @param {ModelInfo} ModelInfo 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async putModel(model_id: string, ModelInfo: ModelInfo, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ModelInfo>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.putModel(model_id, ModelInfo, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelsApi.putModel']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * ModelsApi - factory interface
 */
export const ModelsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = ModelsApiFp(configuration)
    return {
        /**
         * Deletes a model that has no reports and does not belong to the catalog folder.
         * @summary Delete a model
         * @param {ModelsApiDeleteModelRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteModel(requestParameters: ModelsApiDeleteModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.deleteModel(requestParameters.model_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Finds a model by its id, bare name or alias, in any letter case.
         * @summary Get a model
         * @param {ModelsApiGetModelRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getModel(requestParameters: ModelsApiGetModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelInfo> {
            return localVarFp.getModel(requestParameters.model_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists every result of the model, oldest first, each with its interval and its report.
         * @summary List a model\'s results by date
         * @param {ModelsApiGetModelHistoryRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getModelHistory(requestParameters: ModelsApiGetModelHistoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<History> {
            return localVarFp.getModelHistory(requestParameters.model_id, requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists the models that are defined or that a report mentions, by id.
         * @summary List models
         * @param {ModelsApiListModelsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listModels(requestParameters: ModelsApiListModelsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<ModelList> {
            return localVarFp.listModels(requestParameters.search, requestParameters.source, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a model under its full id. No other model may have one of its aliases. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a model
         * @param {ModelsApiPutModelRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putModel(requestParameters: ModelsApiPutModelRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelInfo> {
            return localVarFp.putModel(requestParameters.model_id, requestParameters.ModelInfo, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for deleteModel operation in ModelsApi.
 */
export interface ModelsApiDeleteModelRequest {
    /**
     * The model\&#39;s id, with its slash percent-encoded.
     */
    readonly model_id: string
}

/**
 * Request parameters for getModel operation in ModelsApi.
 */
export interface ModelsApiGetModelRequest {
    /**
     * The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
     */
    readonly model_id: string
}

/**
 * Request parameters for getModelHistory operation in ModelsApi.
 */
export interface ModelsApiGetModelHistoryRequest {
    /**
     * The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
     */
    readonly model_id: string

    /**
     * Keeps only these tasks, as comma-separated ids.
     */
    readonly tasks?: Array<string>

    /**
     * Keeps only these metrics, as comma-separated ids.
     */
    readonly metrics?: Array<string>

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
 * Request parameters for listModels operation in ModelsApi.
 */
export interface ModelsApiListModelsRequest {
    /**
     * Keeps the models whose id or an alias holds this text, in any letter case.
     */
    readonly search?: string

    /**
     * Keeps the models of this namespace, in any letter case.
     */
    readonly source?: string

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
 * Request parameters for putModel operation in ModelsApi.
 */
export interface ModelsApiPutModelRequest {
    /**
     * The model\&#39;s id, with its slash percent-encoded.
     */
    readonly model_id: string

    readonly ModelInfo: ModelInfo
}

/**
 * ModelsApi - object-oriented interface
 */
export class ModelsApi extends BaseAPI {
    /**
     * Deletes a model that has no reports and does not belong to the catalog folder.
     * @summary Delete a model
     * @param {ModelsApiDeleteModelRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public deleteModel(requestParameters: ModelsApiDeleteModelRequest, options?: RawAxiosRequestConfig) {
        return ModelsApiFp(this.configuration).deleteModel(requestParameters.model_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Finds a model by its id, bare name or alias, in any letter case.
     * @summary Get a model
     * @param {ModelsApiGetModelRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getModel(requestParameters: ModelsApiGetModelRequest, options?: RawAxiosRequestConfig) {
        return ModelsApiFp(this.configuration).getModel(requestParameters.model_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists every result of the model, oldest first, each with its interval and its report.
     * @summary List a model\'s results by date
     * @param {ModelsApiGetModelHistoryRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getModelHistory(requestParameters: ModelsApiGetModelHistoryRequest, options?: RawAxiosRequestConfig) {
        return ModelsApiFp(this.configuration).getModelHistory(requestParameters.model_id, requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists the models that are defined or that a report mentions, by id.
     * @summary List models
     * @param {ModelsApiListModelsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listModels(requestParameters: ModelsApiListModelsRequest = {}, options?: RawAxiosRequestConfig) {
        return ModelsApiFp(this.configuration).listModels(requestParameters.search, requestParameters.source, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a model under its full id. No other model may have one of its aliases. A record that belongs to the catalog folder cannot be changed here.
     * @summary Add or replace a model
     * @param {ModelsApiPutModelRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public putModel(requestParameters: ModelsApiPutModelRequest, options?: RawAxiosRequestConfig) {
        return ModelsApiFp(this.configuration).putModel(requestParameters.model_id, requestParameters.ModelInfo, options).then((request) => request(this.axios, this.basePath));
    }
}

