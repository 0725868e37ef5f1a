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
import type { Policy } from '../models';
// @ts-ignore
import type { PolicyList } from '../models';
/**
 * PoliciesApi - axios parameter creator
 */
export const PoliciesApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Deletes a policy that does not belong to the catalog folder.
         * @summary Delete a policy
         * @param {string} policy_id The policy\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deletePolicy: async (policy_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'policy_id' is not null or undefined
            assertParamExists('deletePolicy', 'policy_id', policy_id)
            const localVarPath = `/policies/{policy_id}`
                .replace('{policy_id}', encodeURIComponent(String(policy_id)));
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
         * Gets one policy. `tasks` and `metrics` keep only those thresholds.
         * @summary Get a policy
         * @param {string} policy_id The policy\&#39;s id.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getPolicy: async (policy_id: string, tasks?: Array<string>, metrics?: Array<string>, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'policy_id' is not null or undefined
            assertParamExists('getPolicy', 'policy_id', policy_id)
            const localVarPath = `/policies/{policy_id}`
                .replace('{policy_id}', encodeURIComponent(String(policy_id)));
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
         * Lists every policy, by id. `tasks` and `metrics` keep only those thresholds within each.
         * @summary List policies
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listPolicies: async (tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/policies`;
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
         * Stores a policy. The tasks, metrics and guardrails that it names must exist. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a policy
         * @param {string} policy_id The policy\&#39;s id.
         * @param {Policy} Policy 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putPolicy: async (policy_id: string, Policy: Policy, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'policy_id' is not null or undefined
            assertParamExists('putPolicy', 'policy_id', policy_id)
            // verify required parameter 'Policy' is not null or undefined
            assertParamExists('putPolicy', 'Policy', Policy)
            const localVarPath = `/policies/{policy_id}`
                .replace('{policy_id}', encodeURIComponent(String(policy_id)));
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
            localVarRequestOptions.data = serializeDataIfNeeded(Policy, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * PoliciesApi - functional programming interface
 */
export const PoliciesApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = PoliciesApiAxiosParamCreator(configuration)
    return {
        /**
         * Deletes a policy that does not belong to the catalog folder.
         * @summary Delete a policy
         * @param {string} policy_id The policy\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async deletePolicy(policy_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.deletePolicy(policy_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['PoliciesApi.deletePolicy']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets one policy. `tasks` and `metrics` keep only those thresholds.
         * @summary Get a policy
         * @param {string} policy_id The policy\&#39;s id.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getPolicy(policy_id: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Policy>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getPolicy(policy_id, tasks, metrics, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['PoliciesApi.getPolicy']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists every policy, by id. `tasks` and `metrics` keep only those thresholds within each.
         * @summary List policies
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listPolicies(tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<PolicyList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listPolicies(tasks, metrics, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['PoliciesApi.listPolicies']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a policy. The tasks, metrics and guardrails that it names must exist. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a policy
         * @param {string} policy_id The policy\&#39;s id.
         * @param {Policy} Policy 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async putPolicy(policy_id: string, Policy: Policy, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Policy>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.putPolicy(policy_id, Policy, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['PoliciesApi.putPolicy']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * PoliciesApi - factory interface
 */
export const PoliciesApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = PoliciesApiFp(configuration)
    return {
        /**
         * Deletes a policy that does not belong to the catalog folder.
         * @summary Delete a policy
         * @param {PoliciesApiDeletePolicyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deletePolicy(requestParameters: PoliciesApiDeletePolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.deletePolicy(requestParameters.policy_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets one policy. `tasks` and `metrics` keep only those thresholds.
         * @summary Get a policy
         * @param {PoliciesApiGetPolicyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getPolicy(requestParameters: PoliciesApiGetPolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<Policy> {
            return localVarFp.getPolicy(requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists every policy, by id. `tasks` and `metrics` keep only those thresholds within each.
         * @summary List policies
         * @param {PoliciesApiListPoliciesRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listPolicies(requestParameters: PoliciesApiListPoliciesRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<PolicyList> {
            return localVarFp.listPolicies(requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a policy. The tasks, metrics and guardrails that it names must exist. A record that belongs to the catalog folder cannot be changed here.
         * @summary Add or replace a policy
         * @param {PoliciesApiPutPolicyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putPolicy(requestParameters: PoliciesApiPutPolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<Policy> {
            return localVarFp.putPolicy(requestParameters.policy_id, requestParameters.Policy, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for deletePolicy operation in PoliciesApi.
 */
export interface PoliciesApiDeletePolicyRequest {
    /**
     * The policy\&#39;s id.
     */
    readonly policy_id: string
}

/**
 * Request parameters for getPolicy operation in PoliciesApi.
 */
export interface PoliciesApiGetPolicyRequest {
    /**
     * The policy\&#39;s id.
     */
    readonly policy_id: string

    /**
     * Keeps only these tasks, as comma-separated ids.
     */
    readonly tasks?: Array<string>

    /**
     * Keeps only these metrics, as comma-separated ids.
     */
    readonly metrics?: Array<string>
}

/**
 * Request parameters for listPolicies operation in PoliciesApi.
 */
export interface PoliciesApiListPoliciesRequest {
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
 * Request parameters for putPolicy operation in PoliciesApi.
 */
export interface PoliciesApiPutPolicyRequest {
    /**
     * The policy\&#39;s id.
     */
    readonly policy_id: string

    readonly Policy: Policy
}

/**
 * PoliciesApi - object-oriented interface
 */
export class PoliciesApi extends BaseAPI {
    /**
     * Deletes a policy that does not belong to the catalog folder.
     * @summary Delete a policy
     * @param {PoliciesApiDeletePolicyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public deletePolicy(requestParameters: PoliciesApiDeletePolicyRequest, options?: RawAxiosRequestConfig) {
        return PoliciesApiFp(this.configuration).deletePolicy(requestParameters.policy_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets one policy. `tasks` and `metrics` keep only those thresholds.
     * @summary Get a policy
     * @param {PoliciesApiGetPolicyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getPolicy(requestParameters: PoliciesApiGetPolicyRequest, options?: RawAxiosRequestConfig) {
        return PoliciesApiFp(this.configuration).getPolicy(requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists every policy, by id. `tasks` and `metrics` keep only those thresholds within each.
     * @summary List policies
     * @param {PoliciesApiListPoliciesRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listPolicies(requestParameters: PoliciesApiListPoliciesRequest = {}, options?: RawAxiosRequestConfig) {
        return PoliciesApiFp(this.configuration).listPolicies(requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a policy. The tasks, metrics and guardrails that it names must exist. A record that belongs to the catalog folder cannot be changed here.
     * @summary Add or replace a policy
     * @param {PoliciesApiPutPolicyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public putPolicy(requestParameters: PoliciesApiPutPolicyRequest, options?: RawAxiosRequestConfig) {
        return PoliciesApiFp(this.configuration).putPolicy(requestParameters.policy_id, requestParameters.Policy, options).then((request) => request(this.axios, this.basePath));
    }
}

