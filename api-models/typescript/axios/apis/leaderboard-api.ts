// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import { bindOperations, buildRequest, type Operation, sendRequest } from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Leaderboard } from '../models';

const operations = {
    getLeaderboard: {
        path: '/leaderboard',
        method: 'GET',
        accept: 'application/json',
        security: { bearer: true, query: 'api_key', header: 'X-API-Key' },
        parameters: [
            ['policy_id', 'query', 'policy_id'],
            ['tasks', 'csv', 'tasks'],
            ['metrics', 'csv', 'metrics'],
            ['limit', 'query', 'limit'],
            ['offset', 'query', 'offset'],
        ],
    },
} satisfies Record<string, Operation>;

/** The parameters of `getLeaderboard`. */
export interface LeaderboardApiGetLeaderboardRequest {
    /** The policy that judges the results; else the one named `default`, else none. An unknown one is a 400. */
    readonly policy_id?: string;
    /** Keeps only these tasks, as comma-separated ids. */
    readonly tasks?: Array<string>;
    /** Keeps only these metrics, as comma-separated ids. */
    readonly metrics?: Array<string>;
    /** The most items to return. */
    readonly limit?: number;
    /** How many items to skip. */
    readonly offset?: number;
}

/** The operations of `LeaderboardApi`. */
export interface LeaderboardApiInterface {
    /**
     * Rank the models
     *
     * Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column\'s median, and one with no column at all is left out.
     */
    getLeaderboard(requestParameters?: LeaderboardApiGetLeaderboardRequest, options?: RawAxiosRequestConfig): AxiosPromise<Leaderboard>;
}

/** The operations as plain functions. */
export const LeaderboardApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    bindOperations<LeaderboardApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class LeaderboardApi extends BaseAPI implements LeaderboardApiInterface {
    /**
     * Rank the models
     *
     * Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column\'s median, and one with no column at all is left out.
     */
    async getLeaderboard(requestParameters?: LeaderboardApiGetLeaderboardRequest, options?: RawAxiosRequestConfig): AxiosPromise<Leaderboard> {
        const request = await buildRequest('getLeaderboard', operations.getLeaderboard, requestParameters ?? {}, options, this.configuration);
        return sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const LeaderboardApiAxiosParamCreator = (configuration?: Configuration) => ({
    getLeaderboard: (policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        buildRequest('getLeaderboard', operations.getLeaderboard, { policy_id, tasks, metrics, limit, offset, }, options, configuration),
});

/** Builds each operation's request, and gives a function that sends it. */
export const LeaderboardApiFp = (configuration?: Configuration) => ({
    async getLeaderboard(policy_id?: string, tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await LeaderboardApiAxiosParamCreator(configuration).getLeaderboard(policy_id, tasks, metrics, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Leaderboard> => sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
