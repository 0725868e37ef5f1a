// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import { bindOperations, buildRequest, type Operation, sendRequest } from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { RatingsInput } from '../models';
// @ts-ignore
import type { Trajectory } from '../models';
// @ts-ignore
import type { Trial } from '../models';
// @ts-ignore
import type { TrialList } from '../models';
// @ts-ignore
import type { TrialOutcome } from '../models';

const operations = {
    getTrajectory: {
        path: '/trials/{trial_id}/trajectory',
        method: 'GET',
        accept: 'application/json',
        security: { bearer: true, query: 'api_key', header: 'X-API-Key' },
        parameters: [
            ['trial_id', 'path', 'trial_id', true],
        ],
    },
    getTrial: {
        path: '/trials/{trial_id}',
        method: 'GET',
        accept: 'application/json',
        security: { bearer: true, query: 'api_key', header: 'X-API-Key' },
        parameters: [
            ['trial_id', 'path', 'trial_id', true],
        ],
    },
    listTrials: {
        path: '/trials',
        method: 'GET',
        accept: 'application/json',
        security: { bearer: true, query: 'api_key', header: 'X-API-Key' },
        parameters: [
            ['report_id', 'query', 'report_id'],
            ['task_name', 'query', 'task_name'],
            ['outcome', 'query', 'outcome'],
            ['limit', 'query', 'limit'],
            ['offset', 'query', 'offset'],
        ],
    },
    putRatings: {
        path: '/trials/{trial_id}/ratings',
        method: 'PUT',
        accept: 'application/json',
        security: { bearer: true, query: 'api_key', header: 'X-API-Key' },
        parameters: [
            ['trial_id', 'path', 'trial_id', true],
            ['RatingsInput', 'body', 'application/json', true],
        ],
    },
    putTrajectory: {
        path: '/trials/{trial_id}/trajectory',
        method: 'PUT',
        accept: 'application/json',
        security: { bearer: true, query: 'api_key', header: 'X-API-Key' },
        parameters: [
            ['trial_id', 'path', 'trial_id', true],
            ['Trajectory', 'body', 'application/json', true],
        ],
    },
} satisfies Record<string, Operation>;

/** The parameters of `getTrajectory`. */
export interface TrialsApiGetTrajectoryRequest {
    /** The trial\'s id. */
    readonly trial_id: string;
}

/** The parameters of `getTrial`. */
export interface TrialsApiGetTrialRequest {
    /** The trial\'s id. */
    readonly trial_id: string;
}

/** The parameters of `listTrials`. */
export interface TrialsApiListTrialsRequest {
    /** Filters by report id. */
    readonly report_id?: string;
    /** Filters by task name. */
    readonly task_name?: string;
    /** Filters by outcome. */
    readonly outcome?: TrialOutcome;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `putRatings`. */
export interface TrialsApiPutRatingsRequest {
    /** The trial\'s id. */
    readonly trial_id: string;
    readonly RatingsInput: RatingsInput;
}

/** The parameters of `putTrajectory`. */
export interface TrialsApiPutTrajectoryRequest {
    /** The trial\'s id. */
    readonly trial_id: string;
    readonly Trajectory: Trajectory;
}

/** The operations of `TrialsApi`. */
export interface TrialsApiInterface {
    /**
     * Get a trial\'s trajectory
     *
     * Gets the trial\'s trajectory in ATIF.
     */
    getTrajectory(requestParameters: TrialsApiGetTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trajectory>;
    /**
     * Get a trial
     *
     * Gets one trial, without its trajectory.
     */
    getTrial(requestParameters: TrialsApiGetTrialRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial>;
    /**
     * List trials
     *
     * Lists trials, ordered by report and then by position in the report.
     */
    listTrials(requestParameters?: TrialsApiListTrialsRequest, options?: RawAxiosRequestConfig): AxiosPromise<TrialList>;
    /**
     * Replace a trial\'s ratings
     *
     * Replaces the ratings of a trial. The report\'s id and results do not change. To use the ratings on cards and in gates, make a report from them.
     */
    putRatings(requestParameters: TrialsApiPutRatingsRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial>;
    /**
     * Store a trial\'s trajectory
     *
     * Stores a trajectory with its secrets masked, replacing any existing one. The trajectory must be valid ATIF.
     */
    putTrajectory(requestParameters: TrialsApiPutTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
}

/** The operations as plain functions. */
export const TrialsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    bindOperations<TrialsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class TrialsApi extends BaseAPI implements TrialsApiInterface {
    /**
     * Get a trial\'s trajectory
     *
     * Gets the trial\'s trajectory in ATIF.
     */
    async getTrajectory(requestParameters: TrialsApiGetTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trajectory> {
        const request = await buildRequest('getTrajectory', operations.getTrajectory, requestParameters ?? {}, options, this.configuration);
        return sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a trial
     *
     * Gets one trial, without its trajectory.
     */
    async getTrial(requestParameters: TrialsApiGetTrialRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial> {
        const request = await buildRequest('getTrial', operations.getTrial, requestParameters ?? {}, options, this.configuration);
        return sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List trials
     *
     * Lists trials, ordered by report and then by position in the report.
     */
    async listTrials(requestParameters?: TrialsApiListTrialsRequest, options?: RawAxiosRequestConfig): AxiosPromise<TrialList> {
        const request = await buildRequest('listTrials', operations.listTrials, requestParameters ?? {}, options, this.configuration);
        return sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Replace a trial\'s ratings
     *
     * Replaces the ratings of a trial. The report\'s id and results do not change. To use the ratings on cards and in gates, make a report from them.
     */
    async putRatings(requestParameters: TrialsApiPutRatingsRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial> {
        const request = await buildRequest('putRatings', operations.putRatings, requestParameters ?? {}, options, this.configuration);
        return sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Store a trial\'s trajectory
     *
     * Stores a trajectory with its secrets masked, replacing any existing one. The trajectory must be valid ATIF.
     */
    async putTrajectory(requestParameters: TrialsApiPutTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await buildRequest('putTrajectory', operations.putTrajectory, requestParameters ?? {}, options, this.configuration);
        return sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const TrialsApiAxiosParamCreator = (configuration?: Configuration) => ({
    getTrajectory: (trial_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        buildRequest('getTrajectory', operations.getTrajectory, { trial_id, }, options, configuration),
    getTrial: (trial_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        buildRequest('getTrial', operations.getTrial, { trial_id, }, options, configuration),
    listTrials: (report_id?: string, task_name?: string, outcome?: TrialOutcome, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        buildRequest('listTrials', operations.listTrials, { report_id, task_name, outcome, limit, offset, }, options, configuration),
    putRatings: (trial_id: string, RatingsInput: RatingsInput, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        buildRequest('putRatings', operations.putRatings, { trial_id, RatingsInput, }, options, configuration),
    putTrajectory: (trial_id: string, Trajectory: Trajectory, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        buildRequest('putTrajectory', operations.putTrajectory, { trial_id, Trajectory, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const TrialsApiFp = (configuration?: Configuration) => ({
    async getTrajectory(trial_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).getTrajectory(trial_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Trajectory> => sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getTrial(trial_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).getTrial(trial_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Trial> => sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listTrials(report_id?: string, task_name?: string, outcome?: TrialOutcome, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).listTrials(report_id, task_name, outcome, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<TrialList> => sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putRatings(trial_id: string, RatingsInput: RatingsInput, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).putRatings(trial_id, RatingsInput, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Trial> => sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putTrajectory(trial_id: string, Trajectory: Trajectory, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).putTrajectory(trial_id, Trajectory, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
