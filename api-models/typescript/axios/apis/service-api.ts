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
import type { Health } from '../models';
// @ts-ignore
import type { Probe } from '../models';
/**
 * ServiceApi - axios parameter creator
 */
export const ServiceApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Answers when the server is running. With `probe=ready` it is a 503 while the database is out of reach.
         * @summary Check the server
         * @param {Probe} [probe] What to check.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getHealth: async (probe?: Probe, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/health`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'GET', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            if (probe !== undefined) {
                localVarQueryParameter['probe'] = probe;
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
         * Gets the specification that the server implements, bundled into one document.
         * @summary Get this specification
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getOpenApi: async (options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/openapi.json`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'GET', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * ServiceApi - functional programming interface
 */
export const ServiceApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = ServiceApiAxiosParamCreator(configuration)
    return {
        /**
         * Answers when the server is running. With `probe=ready` it is a 503 while the database is out of reach.
         * @summary Check the server
         * @param {Probe} [probe] What to check.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getHealth(probe?: Probe, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Health>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getHealth(probe, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ServiceApi.getHealth']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets the specification that the server implements, bundled into one document.
         * @summary Get this specification
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getOpenApi(options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<{ [key: string]: unknown; }>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getOpenApi(options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ServiceApi.getOpenApi']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * ServiceApi - factory interface
 */
export const ServiceApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = ServiceApiFp(configuration)
    return {
        /**
         * Answers when the server is running. With `probe=ready` it is a 503 while the database is out of reach.
         * @summary Check the server
         * @param {ServiceApiGetHealthRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getHealth(requestParameters: ServiceApiGetHealthRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<Health> {
            return localVarFp.getHealth(requestParameters.probe, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets the specification that the server implements, bundled into one document.
         * @summary Get this specification
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getOpenApi(options?: RawAxiosRequestConfig): AxiosPromise<{ [key: string]: unknown; }> {
            return localVarFp.getOpenApi(options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for getHealth operation in ServiceApi.
 */
export interface ServiceApiGetHealthRequest {
    /**
     * What to check.
     */
    readonly probe?: Probe
}

/**
 * ServiceApi - object-oriented interface
 */
export class ServiceApi extends BaseAPI {
    /**
     * Answers when the server is running. With `probe=ready` it is a 503 while the database is out of reach.
     * @summary Check the server
     * @param {ServiceApiGetHealthRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getHealth(requestParameters: ServiceApiGetHealthRequest = {}, options?: RawAxiosRequestConfig) {
        return ServiceApiFp(this.configuration).getHealth(requestParameters.probe, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets the specification that the server implements, bundled into one document.
     * @summary Get this specification
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getOpenApi(options?: RawAxiosRequestConfig) {
        return ServiceApiFp(this.configuration).getOpenApi(options).then((request) => request(this.axios, this.basePath));
    }
}

