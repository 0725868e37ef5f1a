// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { ModelCard } from '../models';
// @ts-ignore
import type { ModelCardList } from '../models';

const operations = {
    getModelCard: {
        path: '/models/{model_id}/card',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_id', 'path', undefined, true],
            ['policy_id', 'query'],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
        ],
    },
    listModelCards: {
        path: '/model-cards',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_name', 'query'],
            ['policy_id', 'query'],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `getModelCard`. */
export interface ModelCardsApiGetModelCardRequest {
    /** The model's id (with the slash percent-encoded), its name without the namespace, or an alias. */
    readonly model_id: string;
    /** The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown policy returns 400. */
    readonly policy_id?: string;
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
}

/** The parameters of `listModelCards`. */
export interface ModelCardsApiListModelCardsRequest {
    /** Filters by model id, name or alias. */
    readonly model_name?: string;
    /** The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown policy returns 400. */
    readonly policy_id?: string;
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The operations of `ModelCardsApi`. */
export interface ModelCardsApiInterface {
    /**
     * Get a model's card
     *
     * Gets the model's latest results under a policy, with their confidence intervals, the recommended guardrails, and the tasks and metrics that the policy covers but no report has measured.
     */
    getModelCard(requestParameters: ModelCardsApiGetModelCardRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelCard>;
    /**
     * List model cards
     *
     * Lists a card for each model, ordered by model id. If `model_name` matches no model, the list is empty.
     */
    listModelCards(requestParameters?: ModelCardsApiListModelCardsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelCardList>;
}

/** The operations as plain functions. */
export const ModelCardsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<ModelCardsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class ModelCardsApi extends BaseAPI implements ModelCardsApiInterface {
    /**
     * Get a model's card
     *
     * Gets the model's latest results under a policy, with their confidence intervals, the recommended guardrails, and the tasks and metrics that the policy covers but no report has measured.
     */
    async getModelCard(requestParameters: ModelCardsApiGetModelCardRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelCard> {
        const request = await runtime.buildRequest('getModelCard', operations.getModelCard, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List model cards
     *
     * Lists a card for each model, ordered by model id. If `model_name` matches no model, the list is empty.
     */
    async listModelCards(requestParameters?: ModelCardsApiListModelCardsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ModelCardList> {
        const request = await runtime.buildRequest('listModelCards', operations.listModelCards, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const ModelCardsApiAxiosParamCreator = (configuration?: Configuration) => ({
    getModelCard: (model_id: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getModelCard', operations.getModelCard, { model_id, policy_id, tasks, metrics, }, options, configuration),
    listModelCards: (model_name?: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listModelCards', operations.listModelCards, { model_name, policy_id, tasks, metrics, limit, offset, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const ModelCardsApiFp = (configuration?: Configuration) => ({
    async getModelCard(model_id: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ModelCardsApiAxiosParamCreator(configuration).getModelCard(model_id, policy_id, tasks, metrics, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ModelCard> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listModelCards(model_name?: string, policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ModelCardsApiAxiosParamCreator(configuration).listModelCards(model_name, policy_id, tasks, metrics, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ModelCardList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
