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
import type { ModelCard } from '../models';
// @ts-ignore
import type { ModelCardList } from '../models';
/**
 * ModelCardsApi - axios parameter creator
 */
export const ModelCardsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Shows the model\'s newest results under a policy, with their intervals, the guardrails that they call for, and what the policy covers but no report has measured.
         * @summary Get a model\'s card
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
         * @param {string} [policy_id] The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getModelCard: async (model_id: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'model_id' is not null or undefined
            assertParamExists('getModelCard', 'model_id', model_id)
            const localVarPath = `/models/{model_id}/card`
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

            if (policy_id !== undefined) {
                localVarQueryParameter['policy_id'] = policy_id;
            }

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
         * Makes a card for each model, by model id. A `model_name` that names no model gives an empty list.
         * @summary List model cards
         * @param {string} [model_name] Keeps only this model, by id, bare name or alias.
         * @param {string} [policy_id] The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listModelCards: async (model_name?: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/model-cards`;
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

            if (policy_id !== undefined) {
                localVarQueryParameter['policy_id'] = policy_id;
            }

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
    }
};

/**
 * ModelCardsApi - functional programming interface
 */
export const ModelCardsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = ModelCardsApiAxiosParamCreator(configuration)
    return {
        /**
         * Shows the model\'s newest results under a policy, with their intervals, the guardrails that they call for, and what the policy covers but no report has measured.
         * @summary Get a model\'s card
         * @param {string} model_id The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
         * @param {string} [policy_id] The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getModelCard(model_id: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ModelCard>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getModelCard(model_id, policy_id, tasks, metrics, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelCardsApi.getModelCard']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Makes a card for each model, by model id. A `model_name` that names no model gives an empty list.
         * @summary List model cards
         * @param {string} [model_name] Keeps only this model, by id, bare name or alias.
         * @param {string} [policy_id] The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listModelCards(model_name?: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<ModelCardList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listModelCards(model_name, policy_id, tasks, metrics, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ModelCardsApi.listModelCards']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * ModelCardsApi - factory interface
 */
export const ModelCardsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = ModelCardsApiFp(configuration)
    return {
        /**
         * Shows the model\'s newest results under a policy, with their intervals, the guardrails that they call for, and what the policy covers but no report has measured.
         * @summary Get a model\'s card
         * @param {ModelCardsApiGetModelCardRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getModelCard(requestParameters: ModelCardsApiGetModelCardRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelCard> {
            return localVarFp.getModelCard(requestParameters.model_id, requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, options).then((request) => request(axios, basePath));
        },
        /**
         * Makes a card for each model, by model id. A `model_name` that names no model gives an empty list.
         * @summary List model cards
         * @param {ModelCardsApiListModelCardsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listModelCards(requestParameters: ModelCardsApiListModelCardsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<ModelCardList> {
            return localVarFp.listModelCards(requestParameters.model_name, requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for getModelCard operation in ModelCardsApi.
 */
export interface ModelCardsApiGetModelCardRequest {
    /**
     * The model\&#39;s id, with its slash percent-encoded; or its bare name or an alias.
     */
    readonly model_id: string

    /**
     * The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
     */
    readonly policy_id?: string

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
 * Request parameters for listModelCards operation in ModelCardsApi.
 */
export interface ModelCardsApiListModelCardsRequest {
    /**
     * Keeps only this model, by id, bare name or alias.
     */
    readonly model_name?: string

    /**
     * The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
     */
    readonly policy_id?: string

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
 * ModelCardsApi - object-oriented interface
 */
export class ModelCardsApi extends BaseAPI {
    /**
     * Shows the model\'s newest results under a policy, with their intervals, the guardrails that they call for, and what the policy covers but no report has measured.
     * @summary Get a model\'s card
     * @param {ModelCardsApiGetModelCardRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getModelCard(requestParameters: ModelCardsApiGetModelCardRequest, options?: RawAxiosRequestConfig) {
        return ModelCardsApiFp(this.configuration).getModelCard(requestParameters.model_id, requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Makes a card for each model, by model id. A `model_name` that names no model gives an empty list.
     * @summary List model cards
     * @param {ModelCardsApiListModelCardsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listModelCards(requestParameters: ModelCardsApiListModelCardsRequest = {}, options?: RawAxiosRequestConfig) {
        return ModelCardsApiFp(this.configuration).listModelCards(requestParameters.model_name, requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }
}

