// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Leaderboard } from '../models';

const operations = {
    getLeaderboard: {
        path: '/leaderboard',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['policy_id', 'query'],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `getLeaderboard`. */
export interface LeaderboardApiGetLeaderboardRequest {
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

/** The operations of `LeaderboardApi`. */
export interface LeaderboardApiInterface {
    /**
     * Rank the models
     *
     * Ranks models on the given `tasks` and `metrics`. Without them, it uses the tasks and metrics that the policy covers, or otherwise all results. A missing result is imputed with the column's median, and a model with no result in any column is excluded.
     */
    getLeaderboard(requestParameters?: LeaderboardApiGetLeaderboardRequest, options?: RawAxiosRequestConfig): AxiosPromise<Leaderboard>;
}

/** The operations as plain functions. */
export const LeaderboardApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<LeaderboardApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class LeaderboardApi extends BaseAPI implements LeaderboardApiInterface {
    /**
     * Rank the models
     *
     * Ranks models on the given `tasks` and `metrics`. Without them, it uses the tasks and metrics that the policy covers, or otherwise all results. A missing result is imputed with the column's median, and a model with no result in any column is excluded.
     */
    async getLeaderboard(requestParameters?: LeaderboardApiGetLeaderboardRequest, options?: RawAxiosRequestConfig): AxiosPromise<Leaderboard> {
        const request = await runtime.buildRequest('getLeaderboard', operations.getLeaderboard, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const LeaderboardApiAxiosParamCreator = (configuration?: Configuration) => ({
    getLeaderboard: (policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getLeaderboard', operations.getLeaderboard, { policy_id, tasks, metrics, limit, offset, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const LeaderboardApiFp = (configuration?: Configuration) => ({
    async getLeaderboard(policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await LeaderboardApiAxiosParamCreator(configuration).getLeaderboard(policy_id, tasks, metrics, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Leaderboard> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
