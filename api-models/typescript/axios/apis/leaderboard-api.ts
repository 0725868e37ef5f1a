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
import type { Leaderboard } from '../models';
/**
 * LeaderboardApi - axios parameter creator
 */
export const LeaderboardApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column\'s median, and one with no column at all is left out.
         * @summary Rank the models
         * @param {string} [policy_id] The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getLeaderboard: async (policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/leaderboard`;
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
 * LeaderboardApi - functional programming interface
 */
export const LeaderboardApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = LeaderboardApiAxiosParamCreator(configuration)
    return {
        /**
         * Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column\'s median, and one with no column at all is left out.
         * @summary Rank the models
         * @param {string} [policy_id] The policy that judges the results; else the one named &#x60;default&#x60;, else none. An unknown one is a 400.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getLeaderboard(policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Leaderboard>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getLeaderboard(policy_id, tasks, metrics, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['LeaderboardApi.getLeaderboard']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * LeaderboardApi - factory interface
 */
export const LeaderboardApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = LeaderboardApiFp(configuration)
    return {
        /**
         * Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column\'s median, and one with no column at all is left out.
         * @summary Rank the models
         * @param {LeaderboardApiGetLeaderboardRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getLeaderboard(requestParameters: LeaderboardApiGetLeaderboardRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<Leaderboard> {
            return localVarFp.getLeaderboard(requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for getLeaderboard operation in LeaderboardApi.
 */
export interface LeaderboardApiGetLeaderboardRequest {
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
 * LeaderboardApi - object-oriented interface
 */
export class LeaderboardApi extends BaseAPI {
    /**
     * Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column\'s median, and one with no column at all is left out.
     * @summary Rank the models
     * @param {LeaderboardApiGetLeaderboardRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getLeaderboard(requestParameters: LeaderboardApiGetLeaderboardRequest = {}, options?: RawAxiosRequestConfig) {
        return LeaderboardApiFp(this.configuration).getLeaderboard(requestParameters.policy_id, requestParameters.tasks, requestParameters.metrics, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }
}

