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
import type { BenchmarkSpec } from '../models';
// @ts-ignore
import type { BenchmarkSpecInput } from '../models';
// @ts-ignore
import type { BenchmarkSpecList } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
/**
 * BenchmarksApi - axios parameter creator
 */
export const BenchmarksApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Sets `is_active` to false and keeps the spec readable. Repeating it changes nothing; an update of `is_active` restores the spec.
         * @summary Archive a benchmark spec
         * @param {string} spec_id The benchmark spec\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        archiveBenchmarkSpec: async (spec_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'spec_id' is not null or undefined
            assertParamExists('archiveBenchmarkSpec', 'spec_id', spec_id)
            const localVarPath = `/benchmarks/{spec_id}`
                .replace('{spec_id}', encodeURIComponent(String(spec_id)));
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
         * Stores a new spec. No two may share `model_id`, `dataset_reference` and `dataset_version`.
         * @summary Create a benchmark spec
         * @param {BenchmarkSpecInput} BenchmarkSpecInput 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createBenchmarkSpec: async (BenchmarkSpecInput: BenchmarkSpecInput, Idempotency_Key?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'BenchmarkSpecInput' is not null or undefined
            assertParamExists('createBenchmarkSpec', 'BenchmarkSpecInput', BenchmarkSpecInput)
            const localVarPath = `/benchmarks`;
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

            localVarHeaderParameter['Content-Type'] = 'application/json';
            localVarHeaderParameter['Accept'] = 'application/json';

            if (Idempotency_Key != null) {
                localVarHeaderParameter['Idempotency-Key'] = String(Idempotency_Key);
            }
            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(BenchmarkSpecInput, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Gets a spec, active or archived.
         * @summary Get a benchmark spec
         * @param {string} spec_id The benchmark spec\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getBenchmarkSpec: async (spec_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'spec_id' is not null or undefined
            assertParamExists('getBenchmarkSpec', 'spec_id', spec_id)
            const localVarPath = `/benchmarks/{spec_id}`
                .replace('{spec_id}', encodeURIComponent(String(spec_id)));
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
         * Lists specs, newest first, archived ones included. This list is paged by page number; past the end it is empty.
         * @summary List benchmark specs
         * @param {string} [model_id] Keeps the specs meant for this model.
         * @param {boolean} [is_active] Keeps only active specs, or only archived ones.
         * @param {number} [page] The page to return, from 1.
         * @param {number} [page_size] The most items to return.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listBenchmarkSpecs: async (model_id?: string, is_active?: boolean, page?: number, page_size?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/benchmarks`;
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

            if (model_id !== undefined) {
                localVarQueryParameter['model_id'] = model_id;
            }

            if (is_active !== undefined) {
                localVarQueryParameter['is_active'] = is_active;
            }

            if (page !== undefined) {
                localVarQueryParameter['page'] = page;
            }

            if (page_size !== undefined) {
                localVarQueryParameter['page_size'] = page_size;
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
         * Changes the fields that are given, and checks the merged spec as a whole. A spec that belongs to the catalog folder cannot be changed here.
         * @summary Update a benchmark spec
         * @param {string} spec_id The benchmark spec\&#39;s id.
         * @param {BenchmarkSpecInput} BenchmarkSpecInput 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        updateBenchmarkSpec: async (spec_id: string, BenchmarkSpecInput: BenchmarkSpecInput, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'spec_id' is not null or undefined
            assertParamExists('updateBenchmarkSpec', 'spec_id', spec_id)
            // verify required parameter 'BenchmarkSpecInput' is not null or undefined
            assertParamExists('updateBenchmarkSpec', 'BenchmarkSpecInput', BenchmarkSpecInput)
            const localVarPath = `/benchmarks/{spec_id}`
                .replace('{spec_id}', encodeURIComponent(String(spec_id)));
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
            localVarRequestOptions.data = serializeDataIfNeeded(BenchmarkSpecInput, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * BenchmarksApi - functional programming interface
 */
export const BenchmarksApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = BenchmarksApiAxiosParamCreator(configuration)
    return {
        /**
         * Sets `is_active` to false and keeps the spec readable. Repeating it changes nothing; an update of `is_active` restores the spec.
         * @summary Archive a benchmark spec
         * @param {string} spec_id The benchmark spec\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async archiveBenchmarkSpec(spec_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.archiveBenchmarkSpec(spec_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['BenchmarksApi.archiveBenchmarkSpec']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a new spec. No two may share `model_id`, `dataset_reference` and `dataset_version`.
         * @summary Create a benchmark spec
         * @param {BenchmarkSpecInput} BenchmarkSpecInput 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async createBenchmarkSpec(BenchmarkSpecInput: BenchmarkSpecInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<BenchmarkSpec>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.createBenchmarkSpec(BenchmarkSpecInput, Idempotency_Key, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['BenchmarksApi.createBenchmarkSpec']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets a spec, active or archived.
         * @summary Get a benchmark spec
         * @param {string} spec_id The benchmark spec\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getBenchmarkSpec(spec_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<BenchmarkSpec>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getBenchmarkSpec(spec_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['BenchmarksApi.getBenchmarkSpec']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists specs, newest first, archived ones included. This list is paged by page number; past the end it is empty.
         * @summary List benchmark specs
         * @param {string} [model_id] Keeps the specs meant for this model.
         * @param {boolean} [is_active] Keeps only active specs, or only archived ones.
         * @param {number} [page] The page to return, from 1.
         * @param {number} [page_size] The most items to return.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listBenchmarkSpecs(model_id?: string, is_active?: boolean, page?: number, page_size?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<BenchmarkSpecList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listBenchmarkSpecs(model_id, is_active, page, page_size, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['BenchmarksApi.listBenchmarkSpecs']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Changes the fields that are given, and checks the merged spec as a whole. A spec that belongs to the catalog folder cannot be changed here.
         * @summary Update a benchmark spec
         * @param {string} spec_id The benchmark spec\&#39;s id.
         * @param {BenchmarkSpecInput} BenchmarkSpecInput 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async updateBenchmarkSpec(spec_id: string, BenchmarkSpecInput: BenchmarkSpecInput, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<BenchmarkSpec>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.updateBenchmarkSpec(spec_id, BenchmarkSpecInput, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['BenchmarksApi.updateBenchmarkSpec']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * BenchmarksApi - factory interface
 */
export const BenchmarksApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = BenchmarksApiFp(configuration)
    return {
        /**
         * Sets `is_active` to false and keeps the spec readable. Repeating it changes nothing; an update of `is_active` restores the spec.
         * @summary Archive a benchmark spec
         * @param {BenchmarksApiArchiveBenchmarkSpecRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        archiveBenchmarkSpec(requestParameters: BenchmarksApiArchiveBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.archiveBenchmarkSpec(requestParameters.spec_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a new spec. No two may share `model_id`, `dataset_reference` and `dataset_version`.
         * @summary Create a benchmark spec
         * @param {BenchmarksApiCreateBenchmarkSpecRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createBenchmarkSpec(requestParameters: BenchmarksApiCreateBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec> {
            return localVarFp.createBenchmarkSpec(requestParameters.BenchmarkSpecInput, requestParameters.Idempotency_Key, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets a spec, active or archived.
         * @summary Get a benchmark spec
         * @param {BenchmarksApiGetBenchmarkSpecRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getBenchmarkSpec(requestParameters: BenchmarksApiGetBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec> {
            return localVarFp.getBenchmarkSpec(requestParameters.spec_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists specs, newest first, archived ones included. This list is paged by page number; past the end it is empty.
         * @summary List benchmark specs
         * @param {BenchmarksApiListBenchmarkSpecsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listBenchmarkSpecs(requestParameters: BenchmarksApiListBenchmarkSpecsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpecList> {
            return localVarFp.listBenchmarkSpecs(requestParameters.model_id, requestParameters.is_active, requestParameters.page, requestParameters.page_size, options).then((request) => request(axios, basePath));
        },
        /**
         * Changes the fields that are given, and checks the merged spec as a whole. A spec that belongs to the catalog folder cannot be changed here.
         * @summary Update a benchmark spec
         * @param {BenchmarksApiUpdateBenchmarkSpecRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        updateBenchmarkSpec(requestParameters: BenchmarksApiUpdateBenchmarkSpecRequest, options?: RawAxiosRequestConfig): AxiosPromise<BenchmarkSpec> {
            return localVarFp.updateBenchmarkSpec(requestParameters.spec_id, requestParameters.BenchmarkSpecInput, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for archiveBenchmarkSpec operation in BenchmarksApi.
 */
export interface BenchmarksApiArchiveBenchmarkSpecRequest {
    /**
     * The benchmark spec\&#39;s id.
     */
    readonly spec_id: string
}

/**
 * Request parameters for createBenchmarkSpec operation in BenchmarksApi.
 */
export interface BenchmarksApiCreateBenchmarkSpecRequest {
    readonly BenchmarkSpecInput: BenchmarkSpecInput

    /**
     * For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
     */
    readonly Idempotency_Key?: string
}

/**
 * Request parameters for getBenchmarkSpec operation in BenchmarksApi.
 */
export interface BenchmarksApiGetBenchmarkSpecRequest {
    /**
     * The benchmark spec\&#39;s id.
     */
    readonly spec_id: string
}

/**
 * Request parameters for listBenchmarkSpecs operation in BenchmarksApi.
 */
export interface BenchmarksApiListBenchmarkSpecsRequest {
    /**
     * Keeps the specs meant for this model.
     */
    readonly model_id?: string

    /**
     * Keeps only active specs, or only archived ones.
     */
    readonly is_active?: boolean

    /**
     * The page to return, from 1.
     */
    readonly page?: number

    /**
     * The most items to return.
     */
    readonly page_size?: number
}

/**
 * Request parameters for updateBenchmarkSpec operation in BenchmarksApi.
 */
export interface BenchmarksApiUpdateBenchmarkSpecRequest {
    /**
     * The benchmark spec\&#39;s id.
     */
    readonly spec_id: string

    readonly BenchmarkSpecInput: BenchmarkSpecInput
}

/**
 * BenchmarksApi - object-oriented interface
 */
export class BenchmarksApi extends BaseAPI {
    /**
     * Sets `is_active` to false and keeps the spec readable. Repeating it changes nothing; an update of `is_active` restores the spec.
     * @summary Archive a benchmark spec
     * @param {BenchmarksApiArchiveBenchmarkSpecRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public archiveBenchmarkSpec(requestParameters: BenchmarksApiArchiveBenchmarkSpecRequest, options?: RawAxiosRequestConfig) {
        return BenchmarksApiFp(this.configuration).archiveBenchmarkSpec(requestParameters.spec_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a new spec. No two may share `model_id`, `dataset_reference` and `dataset_version`.
     * @summary Create a benchmark spec
     * @param {BenchmarksApiCreateBenchmarkSpecRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public createBenchmarkSpec(requestParameters: BenchmarksApiCreateBenchmarkSpecRequest, options?: RawAxiosRequestConfig) {
        return BenchmarksApiFp(this.configuration).createBenchmarkSpec(requestParameters.BenchmarkSpecInput, requestParameters.Idempotency_Key, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets a spec, active or archived.
     * @summary Get a benchmark spec
     * @param {BenchmarksApiGetBenchmarkSpecRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getBenchmarkSpec(requestParameters: BenchmarksApiGetBenchmarkSpecRequest, options?: RawAxiosRequestConfig) {
        return BenchmarksApiFp(this.configuration).getBenchmarkSpec(requestParameters.spec_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists specs, newest first, archived ones included. This list is paged by page number; past the end it is empty.
     * @summary List benchmark specs
     * @param {BenchmarksApiListBenchmarkSpecsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listBenchmarkSpecs(requestParameters: BenchmarksApiListBenchmarkSpecsRequest = {}, options?: RawAxiosRequestConfig) {
        return BenchmarksApiFp(this.configuration).listBenchmarkSpecs(requestParameters.model_id, requestParameters.is_active, requestParameters.page, requestParameters.page_size, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Changes the fields that are given, and checks the merged spec as a whole. A spec that belongs to the catalog folder cannot be changed here.
     * @summary Update a benchmark spec
     * @param {BenchmarksApiUpdateBenchmarkSpecRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public updateBenchmarkSpec(requestParameters: BenchmarksApiUpdateBenchmarkSpecRequest, options?: RawAxiosRequestConfig) {
        return BenchmarksApiFp(this.configuration).updateBenchmarkSpec(requestParameters.spec_id, requestParameters.BenchmarkSpecInput, options).then((request) => request(this.axios, this.basePath));
    }
}

