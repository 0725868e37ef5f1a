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
import type { Registration } from '../models';
// @ts-ignore
import type { RegistrationList } from '../models';
// @ts-ignore
import type { RegistrationRequest } from '../models';
/**
 * RegistrationsApi - axios parameter creator
 */
export const RegistrationsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Runs the gate and, only on a pass, stores the next version of the model. Otherwise it is a 409 with the code `gate_failed` or `gate_inconclusive`, and the gate in `details.gate`.
         * @summary Register a model version
         * @param {RegistrationRequest} RegistrationRequest 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createRegistration: async (RegistrationRequest: RegistrationRequest, Idempotency_Key?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'RegistrationRequest' is not null or undefined
            assertParamExists('createRegistration', 'RegistrationRequest', RegistrationRequest)
            const localVarPath = `/registrations`;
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
            localVarRequestOptions.data = serializeDataIfNeeded(RegistrationRequest, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Gets a registration, with the spec and the verdict as they stood.
         * @summary Get a registration
         * @param {string} registration_id The registration\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getRegistration: async (registration_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'registration_id' is not null or undefined
            assertParamExists('getRegistration', 'registration_id', registration_id)
            const localVarPath = `/registrations/{registration_id}`
                .replace('{registration_id}', encodeURIComponent(String(registration_id)));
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
         * Lists registrations, newest first.
         * @summary List registrations
         * @param {string} [model_name] Keeps only this model, by id, bare name or alias.
         * @param {string} [benchmark_spec_id] Keeps those judged by this spec.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listRegistrations: async (model_name?: string, benchmark_spec_id?: string, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/registrations`;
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

            if (model_name !== undefined) {
                localVarQueryParameter['model_name'] = model_name;
            }

            if (benchmark_spec_id !== undefined) {
                localVarQueryParameter['benchmark_spec_id'] = benchmark_spec_id;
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
    }
};

/**
 * RegistrationsApi - functional programming interface
 */
export const RegistrationsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = RegistrationsApiAxiosParamCreator(configuration)
    return {
        /**
         * Runs the gate and, only on a pass, stores the next version of the model. Otherwise it is a 409 with the code `gate_failed` or `gate_inconclusive`, and the gate in `details.gate`.
         * @summary Register a model version
         * @param {RegistrationRequest} RegistrationRequest 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async createRegistration(RegistrationRequest: RegistrationRequest, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Registration>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.createRegistration(RegistrationRequest, Idempotency_Key, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['RegistrationsApi.createRegistration']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets a registration, with the spec and the verdict as they stood.
         * @summary Get a registration
         * @param {string} registration_id The registration\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getRegistration(registration_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Registration>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getRegistration(registration_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['RegistrationsApi.getRegistration']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists registrations, newest first.
         * @summary List registrations
         * @param {string} [model_name] Keeps only this model, by id, bare name or alias.
         * @param {string} [benchmark_spec_id] Keeps those judged by this spec.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listRegistrations(model_name?: string, benchmark_spec_id?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<RegistrationList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listRegistrations(model_name, benchmark_spec_id, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['RegistrationsApi.listRegistrations']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * RegistrationsApi - factory interface
 */
export const RegistrationsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = RegistrationsApiFp(configuration)
    return {
        /**
         * Runs the gate and, only on a pass, stores the next version of the model. Otherwise it is a 409 with the code `gate_failed` or `gate_inconclusive`, and the gate in `details.gate`.
         * @summary Register a model version
         * @param {RegistrationsApiCreateRegistrationRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createRegistration(requestParameters: RegistrationsApiCreateRegistrationRequest, options?: RawAxiosRequestConfig): AxiosPromise<Registration> {
            return localVarFp.createRegistration(requestParameters.RegistrationRequest, requestParameters.Idempotency_Key, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets a registration, with the spec and the verdict as they stood.
         * @summary Get a registration
         * @param {RegistrationsApiGetRegistrationRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getRegistration(requestParameters: RegistrationsApiGetRegistrationRequest, options?: RawAxiosRequestConfig): AxiosPromise<Registration> {
            return localVarFp.getRegistration(requestParameters.registration_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists registrations, newest first.
         * @summary List registrations
         * @param {RegistrationsApiListRegistrationsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listRegistrations(requestParameters: RegistrationsApiListRegistrationsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<RegistrationList> {
            return localVarFp.listRegistrations(requestParameters.model_name, requestParameters.benchmark_spec_id, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for createRegistration operation in RegistrationsApi.
 */
export interface RegistrationsApiCreateRegistrationRequest {
    readonly RegistrationRequest: RegistrationRequest

    /**
     * For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
     */
    readonly Idempotency_Key?: string
}

/**
 * Request parameters for getRegistration operation in RegistrationsApi.
 */
export interface RegistrationsApiGetRegistrationRequest {
    /**
     * The registration\&#39;s id.
     */
    readonly registration_id: string
}

/**
 * Request parameters for listRegistrations operation in RegistrationsApi.
 */
export interface RegistrationsApiListRegistrationsRequest {
    /**
     * Keeps only this model, by id, bare name or alias.
     */
    readonly model_name?: string

    /**
     * Keeps those judged by this spec.
     */
    readonly benchmark_spec_id?: string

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
 * RegistrationsApi - object-oriented interface
 */
export class RegistrationsApi extends BaseAPI {
    /**
     * Runs the gate and, only on a pass, stores the next version of the model. Otherwise it is a 409 with the code `gate_failed` or `gate_inconclusive`, and the gate in `details.gate`.
     * @summary Register a model version
     * @param {RegistrationsApiCreateRegistrationRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public createRegistration(requestParameters: RegistrationsApiCreateRegistrationRequest, options?: RawAxiosRequestConfig) {
        return RegistrationsApiFp(this.configuration).createRegistration(requestParameters.RegistrationRequest, requestParameters.Idempotency_Key, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets a registration, with the spec and the verdict as they stood.
     * @summary Get a registration
     * @param {RegistrationsApiGetRegistrationRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getRegistration(requestParameters: RegistrationsApiGetRegistrationRequest, options?: RawAxiosRequestConfig) {
        return RegistrationsApiFp(this.configuration).getRegistration(requestParameters.registration_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists registrations, newest first.
     * @summary List registrations
     * @param {RegistrationsApiListRegistrationsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listRegistrations(requestParameters: RegistrationsApiListRegistrationsRequest = {}, options?: RawAxiosRequestConfig) {
        return RegistrationsApiFp(this.configuration).listRegistrations(requestParameters.model_name, requestParameters.benchmark_spec_id, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }
}

