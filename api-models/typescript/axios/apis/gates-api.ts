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
import type { Gate } from '../models';
// @ts-ignore
import type { GateRequest } from '../models';
/**
 * GatesApi - axios parameter creator
 */
export const GatesApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Judges a model by a benchmark spec, a policy or both, and against a baseline if one is given. Missing evidence never passes. It stores nothing, so it is safe to repeat.
         * @summary Decide whether a model may ship
         * @param {GateRequest} GateRequest 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        checkGate: async (GateRequest: GateRequest, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'GateRequest' is not null or undefined
            assertParamExists('checkGate', 'GateRequest', GateRequest)
            const localVarPath = `/gates`;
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

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(GateRequest, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * GatesApi - functional programming interface
 */
export const GatesApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = GatesApiAxiosParamCreator(configuration)
    return {
        /**
         * Judges a model by a benchmark spec, a policy or both, and against a baseline if one is given. Missing evidence never passes. It stores nothing, so it is safe to repeat.
         * @summary Decide whether a model may ship
         * @param {GateRequest} GateRequest 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async checkGate(GateRequest: GateRequest, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Gate>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.checkGate(GateRequest, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['GatesApi.checkGate']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * GatesApi - factory interface
 */
export const GatesApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = GatesApiFp(configuration)
    return {
        /**
         * Judges a model by a benchmark spec, a policy or both, and against a baseline if one is given. Missing evidence never passes. It stores nothing, so it is safe to repeat.
         * @summary Decide whether a model may ship
         * @param {GatesApiCheckGateRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        checkGate(requestParameters: GatesApiCheckGateRequest, options?: RawAxiosRequestConfig): AxiosPromise<Gate> {
            return localVarFp.checkGate(requestParameters.GateRequest, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for checkGate operation in GatesApi.
 */
export interface GatesApiCheckGateRequest {
    readonly GateRequest: GateRequest
}

/**
 * GatesApi - object-oriented interface
 */
export class GatesApi extends BaseAPI {
    /**
     * Judges a model by a benchmark spec, a policy or both, and against a baseline if one is given. Missing evidence never passes. It stores nothing, so it is safe to repeat.
     * @summary Decide whether a model may ship
     * @param {GatesApiCheckGateRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public checkGate(requestParameters: GatesApiCheckGateRequest, options?: RawAxiosRequestConfig) {
        return GatesApiFp(this.configuration).checkGate(requestParameters.GateRequest, options).then((request) => request(this.axios, this.basePath));
    }
}

