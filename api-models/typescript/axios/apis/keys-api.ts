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
import type { ApiKey } from '../models';
// @ts-ignore
import type { ApiKeyInput } from '../models';
// @ts-ignore
import type { ApiKeyList } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { KeyRevocation } from '../models';
// @ts-ignore
import type { KeyValidation } from '../models';
// @ts-ignore
import type { KeyValidationRequest } from '../models';
// @ts-ignore
import type { NewApiKey } from '../models';
/**
 * KeysApi - axios parameter creator
 */
export const KeysApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Makes a key and shows it, once. Since the reply cannot be replayed, a repeated `Idempotency-Key` is a 409.
         * @summary Create a key
         * @param {ApiKeyInput} ApiKeyInput 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createKey: async (ApiKeyInput: ApiKeyInput, Idempotency_Key?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'ApiKeyInput' is not null or undefined
            assertParamExists('createKey', 'ApiKeyInput', ApiKeyInput)
            const localVarPath = `/keys`;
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
            localVarRequestOptions.data = serializeDataIfNeeded(ApiKeyInput, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Gets a key\'s record, which does not hold the key.
         * @summary Get a key
         * @param {string} key_id The key\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getKey: async (key_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'key_id' is not null or undefined
            assertParamExists('getKey', 'key_id', key_id)
            const localVarPath = `/keys/{key_id}`
                .replace('{key_id}', encodeURIComponent(String(key_id)));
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
         * Lists the records of keys, newest first.
         * @summary List keys
         * @param {string} [service_id] Keeps the keys of this service.
         * @param {boolean} [active_only] Leaves out revoked and expired keys.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listKeys: async (service_id?: string, active_only?: boolean, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/keys`;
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

            if (service_id !== undefined) {
                localVarQueryParameter['service_id'] = service_id;
            }

            if (active_only !== undefined) {
                localVarQueryParameter['active_only'] = active_only;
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
         * Stops a key for good, at once and on every replica. Its record stays.
         * @summary Revoke a key
         * @param {string} key_id The key\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        revokeKey: async (key_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'key_id' is not null or undefined
            assertParamExists('revokeKey', 'key_id', key_id)
            const localVarPath = `/keys/{key_id}`
                .replace('{key_id}', encodeURIComponent(String(key_id)));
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
         * Makes a key with the same settings and a new id, and stops the old one at once. Its lifetime starts again. A revoked key cannot be rotated.
         * @summary Rotate a key
         * @param {string} key_id The key\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        rotateKey: async (key_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'key_id' is not null or undefined
            assertParamExists('rotateKey', 'key_id', key_id)
            const localVarPath = `/keys/{key_id}/rotate`
                .replace('{key_id}', encodeURIComponent(String(key_id)));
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
         * Checks that a key is known, active and unexpired, then its service, scope and address. The key is read from `Authorization`, else `X-API-Key`, else the body.
         * @summary Check a key
         * @param {KeyValidationRequest} [KeyValidationRequest] 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        validateKey: async (KeyValidationRequest?: KeyValidationRequest, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/keys/validate`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'POST', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            localVarHeaderParameter['Content-Type'] = 'application/json';
            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(KeyValidationRequest, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * KeysApi - functional programming interface
 */
export const KeysApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = KeysApiAxiosParamCreator(configuration)
    return {
        /**
         * Makes a key and shows it, once. Since the reply cannot be replayed, a repeated `Idempotency-Key` is a 409.
         * @summary Create a key
         * @param {ApiKeyInput} ApiKeyInput 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async createKey(ApiKeyInput: ApiKeyInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<NewApiKey>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.createKey(ApiKeyInput, Idempotency_Key, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['KeysApi.createKey']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets a key\'s record, which does not hold the key.
         * @summary Get a key
         * @param {string} key_id The key\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getKey(key_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ApiKey>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getKey(key_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['KeysApi.getKey']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists the records of keys, newest first.
         * @summary List keys
         * @param {string} [service_id] Keeps the keys of this service.
         * @param {boolean} [active_only] Leaves out revoked and expired keys.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listKeys(service_id?: string, active_only?: boolean, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ApiKeyList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listKeys(service_id, active_only, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['KeysApi.listKeys']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stops a key for good, at once and on every replica. Its record stays.
         * @summary Revoke a key
         * @param {string} key_id The key\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async revokeKey(key_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<KeyRevocation>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.revokeKey(key_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['KeysApi.revokeKey']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Makes a key with the same settings and a new id, and stops the old one at once. Its lifetime starts again. A revoked key cannot be rotated.
         * @summary Rotate a key
         * @param {string} key_id The key\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async rotateKey(key_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<NewApiKey>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.rotateKey(key_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['KeysApi.rotateKey']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Checks that a key is known, active and unexpired, then its service, scope and address. The key is read from `Authorization`, else `X-API-Key`, else the body.
         * @summary Check a key
         * @param {KeyValidationRequest} [KeyValidationRequest] 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async validateKey(KeyValidationRequest?: KeyValidationRequest, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<KeyValidation>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.validateKey(KeyValidationRequest, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['KeysApi.validateKey']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * KeysApi - factory interface
 */
export const KeysApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = KeysApiFp(configuration)
    return {
        /**
         * Makes a key and shows it, once. Since the reply cannot be replayed, a repeated `Idempotency-Key` is a 409.
         * @summary Create a key
         * @param {KeysApiCreateKeyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createKey(requestParameters: KeysApiCreateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<NewApiKey> {
            return localVarFp.createKey(requestParameters.ApiKeyInput, requestParameters.Idempotency_Key, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets a key\'s record, which does not hold the key.
         * @summary Get a key
         * @param {KeysApiGetKeyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getKey(requestParameters: KeysApiGetKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<ApiKey> {
            return localVarFp.getKey(requestParameters.key_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists the records of keys, newest first.
         * @summary List keys
         * @param {KeysApiListKeysRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listKeys(requestParameters: KeysApiListKeysRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<ApiKeyList> {
            return localVarFp.listKeys(requestParameters.service_id, requestParameters.active_only, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Stops a key for good, at once and on every replica. Its record stays.
         * @summary Revoke a key
         * @param {KeysApiRevokeKeyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        revokeKey(requestParameters: KeysApiRevokeKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<KeyRevocation> {
            return localVarFp.revokeKey(requestParameters.key_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Makes a key with the same settings and a new id, and stops the old one at once. Its lifetime starts again. A revoked key cannot be rotated.
         * @summary Rotate a key
         * @param {KeysApiRotateKeyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        rotateKey(requestParameters: KeysApiRotateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<NewApiKey> {
            return localVarFp.rotateKey(requestParameters.key_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Checks that a key is known, active and unexpired, then its service, scope and address. The key is read from `Authorization`, else `X-API-Key`, else the body.
         * @summary Check a key
         * @param {KeysApiValidateKeyRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        validateKey(requestParameters: KeysApiValidateKeyRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<KeyValidation> {
            return localVarFp.validateKey(requestParameters.KeyValidationRequest, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for createKey operation in KeysApi.
 */
export interface KeysApiCreateKeyRequest {
    readonly ApiKeyInput: ApiKeyInput

    /**
     * For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
     */
    readonly Idempotency_Key?: string
}

/**
 * Request parameters for getKey operation in KeysApi.
 */
export interface KeysApiGetKeyRequest {
    /**
     * The key\&#39;s id.
     */
    readonly key_id: string
}

/**
 * Request parameters for listKeys operation in KeysApi.
 */
export interface KeysApiListKeysRequest {
    /**
     * Keeps the keys of this service.
     */
    readonly service_id?: string

    /**
     * Leaves out revoked and expired keys.
     */
    readonly active_only?: boolean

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
 * Request parameters for revokeKey operation in KeysApi.
 */
export interface KeysApiRevokeKeyRequest {
    /**
     * The key\&#39;s id.
     */
    readonly key_id: string
}

/**
 * Request parameters for rotateKey operation in KeysApi.
 */
export interface KeysApiRotateKeyRequest {
    /**
     * The key\&#39;s id.
     */
    readonly key_id: string
}

/**
 * Request parameters for validateKey operation in KeysApi.
 */
export interface KeysApiValidateKeyRequest {
    readonly KeyValidationRequest?: KeyValidationRequest
}

/**
 * KeysApi - object-oriented interface
 */
export class KeysApi extends BaseAPI {
    /**
     * Makes a key and shows it, once. Since the reply cannot be replayed, a repeated `Idempotency-Key` is a 409.
     * @summary Create a key
     * @param {KeysApiCreateKeyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public createKey(requestParameters: KeysApiCreateKeyRequest, options?: RawAxiosRequestConfig) {
        return KeysApiFp(this.configuration).createKey(requestParameters.ApiKeyInput, requestParameters.Idempotency_Key, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets a key\'s record, which does not hold the key.
     * @summary Get a key
     * @param {KeysApiGetKeyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getKey(requestParameters: KeysApiGetKeyRequest, options?: RawAxiosRequestConfig) {
        return KeysApiFp(this.configuration).getKey(requestParameters.key_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists the records of keys, newest first.
     * @summary List keys
     * @param {KeysApiListKeysRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listKeys(requestParameters: KeysApiListKeysRequest = {}, options?: RawAxiosRequestConfig) {
        return KeysApiFp(this.configuration).listKeys(requestParameters.service_id, requestParameters.active_only, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stops a key for good, at once and on every replica. Its record stays.
     * @summary Revoke a key
     * @param {KeysApiRevokeKeyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public revokeKey(requestParameters: KeysApiRevokeKeyRequest, options?: RawAxiosRequestConfig) {
        return KeysApiFp(this.configuration).revokeKey(requestParameters.key_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Makes a key with the same settings and a new id, and stops the old one at once. Its lifetime starts again. A revoked key cannot be rotated.
     * @summary Rotate a key
     * @param {KeysApiRotateKeyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public rotateKey(requestParameters: KeysApiRotateKeyRequest, options?: RawAxiosRequestConfig) {
        return KeysApiFp(this.configuration).rotateKey(requestParameters.key_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Checks that a key is known, active and unexpired, then its service, scope and address. The key is read from `Authorization`, else `X-API-Key`, else the body.
     * @summary Check a key
     * @param {KeysApiValidateKeyRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public validateKey(requestParameters: KeysApiValidateKeyRequest = {}, options?: RawAxiosRequestConfig) {
        return KeysApiFp(this.configuration).validateKey(requestParameters.KeyValidationRequest, options).then((request) => request(this.axios, this.basePath));
    }
}

