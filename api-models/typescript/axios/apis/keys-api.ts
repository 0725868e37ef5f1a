// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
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

const operations = {
    createKey: {
        path: '/keys',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['ApiKeyInput', 'body', 'application/json', true],
            ['Idempotency_Key', 'header', 'Idempotency-Key'],
        ],
    },
    getKey: {
        path: '/keys/{key_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['key_id', 'path', undefined, true],
        ],
    },
    listKeys: {
        path: '/keys',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['service_id', 'query'],
            ['active_only', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    revokeKey: {
        path: '/keys/{key_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['key_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    rotateKey: {
        path: '/keys/{key_id}/rotate',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['key_id', 'path', undefined, true],
        ],
    },
    validateKey: {
        path: '/keys/validate',
        method: 'POST',
        accept: 'application/json',
        parameters: [
            ['KeyValidationRequest', 'body', 'application/json'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `createKey`. */
export interface KeysApiCreateKeyRequest {
    readonly ApiKeyInput: ApiKeyInput;
    /** For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
    readonly Idempotency_Key?: string;
}

/** The parameters of `getKey`. */
export interface KeysApiGetKeyRequest {
    /** The key's id. */
    readonly key_id: string;
}

/** The parameters of `listKeys`. */
export interface KeysApiListKeysRequest {
    /** Filters by the service that a key is issued for. */
    readonly service_id?: string;
    /** Excludes revoked and expired keys. */
    readonly active_only?: boolean;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `revokeKey`. */
export interface KeysApiRevokeKeyRequest {
    /** The key's id. */
    readonly key_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `rotateKey`. */
export interface KeysApiRotateKeyRequest {
    /** The key's id. */
    readonly key_id: string;
}

/** The parameters of `validateKey`. */
export interface KeysApiValidateKeyRequest {
    readonly KeyValidationRequest?: KeyValidationRequest;
}

/** The operations of `KeysApi`. */
export interface KeysApiInterface {
    /**
     * Create a key
     *
     * Creates an API key. The key is returned only once, so the response cannot be replayed and a repeated `Idempotency-Key` returns 409.
     */
    createKey(requestParameters: KeysApiCreateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<NewApiKey>;
    /**
     * Get a key
     *
     * Gets a key's metadata, which does not include the secret key.
     */
    getKey(requestParameters: KeysApiGetKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<ApiKey>;
    /**
     * List keys
     *
     * Lists the metadata of API keys, newest first.
     */
    listKeys(requestParameters?: KeysApiListKeysRequest, options?: RawAxiosRequestConfig): AxiosPromise<ApiKeyList>;
    /**
     * Revoke a key
     *
     * Revokes a key permanently. The change takes effect immediately on every replica, and the key's metadata remains available.
     */
    revokeKey(requestParameters: KeysApiRevokeKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<KeyRevocation>;
    /**
     * Rotate a key
     *
     * Creates a key with the same settings and a new id, and revokes the old key immediately. The lifetime restarts for the new key. A revoked key cannot be rotated.
     */
    rotateKey(requestParameters: KeysApiRotateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<NewApiKey>;
    /**
     * Validate a key
     *
     * Checks that a key exists, is active and has not expired, and then checks its service, scope and IP address. The key is read from `Authorization`, `X-API-Key` or the request body, in that order.
     */
    validateKey(requestParameters?: KeysApiValidateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<KeyValidation>;
}

/** The operations as plain functions. */
export const KeysApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<KeysApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class KeysApi extends BaseAPI implements KeysApiInterface {
    /**
     * Create a key
     *
     * Creates an API key. The key is returned only once, so the response cannot be replayed and a repeated `Idempotency-Key` returns 409.
     */
    async createKey(requestParameters: KeysApiCreateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<NewApiKey> {
        const request = await runtime.buildRequest('createKey', operations.createKey, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a key
     *
     * Gets a key's metadata, which does not include the secret key.
     */
    async getKey(requestParameters: KeysApiGetKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<ApiKey> {
        const request = await runtime.buildRequest('getKey', operations.getKey, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List keys
     *
     * Lists the metadata of API keys, newest first.
     */
    async listKeys(requestParameters?: KeysApiListKeysRequest, options?: RawAxiosRequestConfig): AxiosPromise<ApiKeyList> {
        const request = await runtime.buildRequest('listKeys', operations.listKeys, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Revoke a key
     *
     * Revokes a key permanently. The change takes effect immediately on every replica, and the key's metadata remains available.
     */
    async revokeKey(requestParameters: KeysApiRevokeKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<KeyRevocation> {
        const request = await runtime.buildRequest('revokeKey', operations.revokeKey, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Rotate a key
     *
     * Creates a key with the same settings and a new id, and revokes the old key immediately. The lifetime restarts for the new key. A revoked key cannot be rotated.
     */
    async rotateKey(requestParameters: KeysApiRotateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<NewApiKey> {
        const request = await runtime.buildRequest('rotateKey', operations.rotateKey, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Validate a key
     *
     * Checks that a key exists, is active and has not expired, and then checks its service, scope and IP address. The key is read from `Authorization`, `X-API-Key` or the request body, in that order.
     */
    async validateKey(requestParameters?: KeysApiValidateKeyRequest, options?: RawAxiosRequestConfig): AxiosPromise<KeyValidation> {
        const request = await runtime.buildRequest('validateKey', operations.validateKey, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const KeysApiAxiosParamCreator = (configuration?: Configuration) => ({
    createKey: (ApiKeyInput: ApiKeyInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('createKey', operations.createKey, { ApiKeyInput, Idempotency_Key, }, options, configuration),
    getKey: (key_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getKey', operations.getKey, { key_id, }, options, configuration),
    listKeys: (service_id?: string, active_only?: boolean, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listKeys', operations.listKeys, { service_id, active_only, limit, offset, }, options, configuration),
    revokeKey: (key_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('revokeKey', operations.revokeKey, { key_id, If_Match, If_None_Match, }, options, configuration),
    rotateKey: (key_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('rotateKey', operations.rotateKey, { key_id, }, options, configuration),
    validateKey: (KeyValidationRequest?: KeyValidationRequest, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('validateKey', operations.validateKey, { KeyValidationRequest, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const KeysApiFp = (configuration?: Configuration) => ({
    async createKey(ApiKeyInput: ApiKeyInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await KeysApiAxiosParamCreator(configuration).createKey(ApiKeyInput, Idempotency_Key, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<NewApiKey> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getKey(key_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await KeysApiAxiosParamCreator(configuration).getKey(key_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ApiKey> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listKeys(service_id?: string, active_only?: boolean, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await KeysApiAxiosParamCreator(configuration).listKeys(service_id, active_only, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ApiKeyList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async revokeKey(key_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await KeysApiAxiosParamCreator(configuration).revokeKey(key_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<KeyRevocation> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async rotateKey(key_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await KeysApiAxiosParamCreator(configuration).rotateKey(key_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<NewApiKey> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async validateKey(KeyValidationRequest?: KeyValidationRequest, options?: RawAxiosRequestConfig) {
        const localVarRequest = await KeysApiAxiosParamCreator(configuration).validateKey(KeyValidationRequest, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<KeyValidation> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
