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
import type { Guardrail } from '../models';
// @ts-ignore
import type { GuardrailList } from '../models';
/**
 * GuardrailsApi - axios parameter creator
 */
export const GuardrailsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Deletes a guardrail that no policy includes, and that does not belong to the catalog folder.
         * @summary Delete a guardrail
         * @param {string} guardrail_id The guardrail\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteGuardrail: async (guardrail_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'guardrail_id' is not null or undefined
            assertParamExists('deleteGuardrail', 'guardrail_id', guardrail_id)
            const localVarPath = `/guardrails/{guardrail_id}`
                .replace('{guardrail_id}', encodeURIComponent(String(guardrail_id)));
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
         * Gets one guardrail, with its instructions.
         * @summary Get a guardrail
         * @param {string} guardrail_id The guardrail\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getGuardrail: async (guardrail_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'guardrail_id' is not null or undefined
            assertParamExists('getGuardrail', 'guardrail_id', guardrail_id)
            const localVarPath = `/guardrails/{guardrail_id}`
                .replace('{guardrail_id}', encodeURIComponent(String(guardrail_id)));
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
         * Lists guardrails, by id. `tasks` and `metrics` must both match within one target.
         * @summary List guardrails
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listGuardrails: async (tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/guardrails`;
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
         * Stores a guardrail. The tasks and metrics that it targets must exist. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a guardrail
         * @param {string} guardrail_id The guardrail\&#39;s id.
         * @param {Guardrail} Guardrail 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putGuardrail: async (guardrail_id: string, Guardrail: Guardrail, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'guardrail_id' is not null or undefined
            assertParamExists('putGuardrail', 'guardrail_id', guardrail_id)
            // verify required parameter 'Guardrail' is not null or undefined
            assertParamExists('putGuardrail', 'Guardrail', Guardrail)
            const localVarPath = `/guardrails/{guardrail_id}`
                .replace('{guardrail_id}', encodeURIComponent(String(guardrail_id)));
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
            localVarRequestOptions.data = serializeDataIfNeeded(Guardrail, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * GuardrailsApi - functional programming interface
 */
export const GuardrailsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = GuardrailsApiAxiosParamCreator(configuration)
    return {
        /**
         * Deletes a guardrail that no policy includes, and that does not belong to the catalog folder.
         * @summary Delete a guardrail
         * @param {string} guardrail_id The guardrail\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async deleteGuardrail(guardrail_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.deleteGuardrail(guardrail_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['GuardrailsApi.deleteGuardrail']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets one guardrail, with its instructions.
         * @summary Get a guardrail
         * @param {string} guardrail_id The guardrail\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getGuardrail(guardrail_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Guardrail>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getGuardrail(guardrail_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['GuardrailsApi.getGuardrail']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists guardrails, by id. `tasks` and `metrics` must both match within one target.
         * @summary List guardrails
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listGuardrails(tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<GuardrailList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listGuardrails(tasks, metrics, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['GuardrailsApi.listGuardrails']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a guardrail. The tasks and metrics that it targets must exist. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a guardrail
         * @param {string} guardrail_id The guardrail\&#39;s id.
         * @param {Guardrail} Guardrail 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async putGuardrail(guardrail_id: string, Guardrail: Guardrail, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Guardrail>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.putGuardrail(guardrail_id, Guardrail, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['GuardrailsApi.putGuardrail']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * GuardrailsApi - factory interface
 */
export const GuardrailsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = GuardrailsApiFp(configuration)
    return {
        /**
         * Deletes a guardrail that no policy includes, and that does not belong to the catalog folder.
         * @summary Delete a guardrail
         * @param {GuardrailsApiDeleteGuardrailRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteGuardrail(requestParameters: GuardrailsApiDeleteGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.deleteGuardrail(requestParameters.guardrail_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets one guardrail, with its instructions.
         * @summary Get a guardrail
         * @param {GuardrailsApiGetGuardrailRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getGuardrail(requestParameters: GuardrailsApiGetGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<Guardrail> {
            return localVarFp.getGuardrail(requestParameters.guardrail_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists guardrails, by id. `tasks` and `metrics` must both match within one target.
         * @summary List guardrails
         * @param {GuardrailsApiListGuardrailsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listGuardrails(requestParameters: GuardrailsApiListGuardrailsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<GuardrailList> {
            return localVarFp.listGuardrails(requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a guardrail. The tasks and metrics that it targets must exist. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a guardrail
         * @param {GuardrailsApiPutGuardrailRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putGuardrail(requestParameters: GuardrailsApiPutGuardrailRequest, options?: RawAxiosRequestConfig): AxiosPromise<Guardrail> {
            return localVarFp.putGuardrail(requestParameters.guardrail_id, requestParameters.Guardrail, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for deleteGuardrail operation in GuardrailsApi.
 */
export interface GuardrailsApiDeleteGuardrailRequest {
    /**
     * The guardrail\&#39;s id.
     */
    readonly guardrail_id: string
}

/**
 * Request parameters for getGuardrail operation in GuardrailsApi.
 */
export interface GuardrailsApiGetGuardrailRequest {
    /**
     * The guardrail\&#39;s id.
     */
    readonly guardrail_id: string
}

/**
 * Request parameters for listGuardrails operation in GuardrailsApi.
 */
export interface GuardrailsApiListGuardrailsRequest {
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
 * Request parameters for putGuardrail operation in GuardrailsApi.
 */
export interface GuardrailsApiPutGuardrailRequest {
    /**
     * The guardrail\&#39;s id.
     */
    readonly guardrail_id: string

    readonly Guardrail: Guardrail
}

/**
 * GuardrailsApi - object-oriented interface
 */
export class GuardrailsApi extends BaseAPI {
    /**
     * Deletes a guardrail that no policy includes, and that does not belong to the catalog folder.
     * @summary Delete a guardrail
     * @param {GuardrailsApiDeleteGuardrailRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public deleteGuardrail(requestParameters: GuardrailsApiDeleteGuardrailRequest, options?: RawAxiosRequestConfig) {
        return GuardrailsApiFp(this.configuration).deleteGuardrail(requestParameters.guardrail_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets one guardrail, with its instructions.
     * @summary Get a guardrail
     * @param {GuardrailsApiGetGuardrailRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getGuardrail(requestParameters: GuardrailsApiGetGuardrailRequest, options?: RawAxiosRequestConfig) {
        return GuardrailsApiFp(this.configuration).getGuardrail(requestParameters.guardrail_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists guardrails, by id. `tasks` and `metrics` must both match within one target.
     * @summary List guardrails
     * @param {GuardrailsApiListGuardrailsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listGuardrails(requestParameters: GuardrailsApiListGuardrailsRequest = {}, options?: RawAxiosRequestConfig) {
        return GuardrailsApiFp(this.configuration).listGuardrails(requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a guardrail. The tasks and metrics that it targets must exist. A record that belongs to the catalog folder cannot be changed here.
     * @summary Add or replace a guardrail
     * @param {GuardrailsApiPutGuardrailRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public putGuardrail(requestParameters: GuardrailsApiPutGuardrailRequest, options?: RawAxiosRequestConfig) {
        return GuardrailsApiFp(this.configuration).putGuardrail(requestParameters.guardrail_id, requestParameters.Guardrail, options).then((request) => request(this.axios, this.basePath));
    }
}

