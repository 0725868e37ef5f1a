// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ArtifactList } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { RatingsInput } from '../models';
// @ts-ignore
import type { StoredArtifact } from '../models';
// @ts-ignore
import type { Trajectory } from '../models';
// @ts-ignore
import type { Trial } from '../models';
// @ts-ignore
import type { TrialList } from '../models';
// @ts-ignore
import type { TrialOutcome } from '../models';

const operations = {
    downloadArtifact: {
        path: '/trials/{trial_id}/artifact',
        method: 'GET',
        accept: 'application/octet-stream,application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
            ['path', 'query', undefined, true],
        ],
    },
    getTrajectory: {
        path: '/trials/{trial_id}/trajectory',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
        ],
    },
    getTrial: {
        path: '/trials/{trial_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
        ],
    },
    listArtifacts: {
        path: '/trials/{trial_id}/artifacts',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    listTrials: {
        path: '/trials',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['report_id', 'query'],
            ['task_name', 'query'],
            ['outcome', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    putRatings: {
        path: '/trials/{trial_id}/ratings',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
            ['RatingsInput', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    putTrajectory: {
        path: '/trials/{trial_id}/trajectory',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
            ['Trajectory', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    uploadArtifact: {
        path: '/trials/{trial_id}/artifact',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['trial_id', 'path', undefined, true],
            ['path', 'query', undefined, true],
            ['body', 'body', 'application/octet-stream', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `downloadArtifact`. */
export interface TrialsApiDownloadArtifactRequest {
    /** The trial's id. */
    readonly trial_id: string;
    /** The file's relative path in the trial's folder, with forward slashes. */
    readonly path: string;
}

/** The parameters of `getTrajectory`. */
export interface TrialsApiGetTrajectoryRequest {
    /** The trial's id. */
    readonly trial_id: string;
}

/** The parameters of `getTrial`. */
export interface TrialsApiGetTrialRequest {
    /** The trial's id. */
    readonly trial_id: string;
}

/** The parameters of `listArtifacts`. */
export interface TrialsApiListArtifactsRequest {
    /** The trial's id. */
    readonly trial_id: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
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
    /** The trial's id. */
    readonly trial_id: string;
    readonly RatingsInput: RatingsInput;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `putTrajectory`. */
export interface TrialsApiPutTrajectoryRequest {
    /** The trial's id. */
    readonly trial_id: string;
    readonly Trajectory: Trajectory;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `uploadArtifact`. */
export interface TrialsApiUploadArtifactRequest {
    /** The trial's id. */
    readonly trial_id: string;
    /** The file's relative path in the trial's folder, with forward slashes. */
    readonly path: string;
    readonly body: File;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `TrialsApi`. */
export interface TrialsApiInterface {
    /**
     * Download a file of a trial
     *
     * Gets the stored bytes, as an attachment that a browser neither displays nor executes.
     */
    downloadArtifact(requestParameters: TrialsApiDownloadArtifactRequest, options?: RawAxiosRequestConfig): AxiosPromise<File>;
    /**
     * Get a trial's trajectory
     *
     * Gets the trial's trajectory in ATIF.
     */
    getTrajectory(requestParameters: TrialsApiGetTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trajectory>;
    /**
     * Get a trial
     *
     * Gets one trial, without its trajectory.
     */
    getTrial(requestParameters: TrialsApiGetTrialRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial>;
    /**
     * List a trial's stored files
     *
     * Lists the stored files of a trial, ordered by path.
     */
    listArtifacts(requestParameters: TrialsApiListArtifactsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ArtifactList>;
    /**
     * List trials
     *
     * Lists trials, ordered by report and then by position in the report.
     */
    listTrials(requestParameters?: TrialsApiListTrialsRequest, options?: RawAxiosRequestConfig): AxiosPromise<TrialList>;
    /**
     * Replace a trial's ratings
     *
     * Replaces the ratings of a trial. The report's id and results do not change. To use the ratings on cards and in gates, make a report from them.
     */
    putRatings(requestParameters: TrialsApiPutRatingsRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial>;
    /**
     * Store a trial's trajectory
     *
     * Stores a trajectory with its secrets masked, replacing any existing one. The trajectory must be valid ATIF.
     */
    putTrajectory(requestParameters: TrialsApiPutTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Store a file of a trial
     *
     * Stores a file, replacing any at the same path. Secrets in text are masked, and a binary file in which a secret is recognised is refused. A file may have 10 MiB, and a trial 200 files and 50 MiB.
     */
    uploadArtifact(requestParameters: TrialsApiUploadArtifactRequest, options?: RawAxiosRequestConfig): AxiosPromise<StoredArtifact>;
}

/** The operations as plain functions. */
export const TrialsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<TrialsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class TrialsApi extends BaseAPI implements TrialsApiInterface {
    /**
     * Download a file of a trial
     *
     * Gets the stored bytes, as an attachment that a browser neither displays nor executes.
     */
    async downloadArtifact(requestParameters: TrialsApiDownloadArtifactRequest, options?: RawAxiosRequestConfig): AxiosPromise<File> {
        const request = await runtime.buildRequest('downloadArtifact', operations.downloadArtifact, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a trial's trajectory
     *
     * Gets the trial's trajectory in ATIF.
     */
    async getTrajectory(requestParameters: TrialsApiGetTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trajectory> {
        const request = await runtime.buildRequest('getTrajectory', operations.getTrajectory, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a trial
     *
     * Gets one trial, without its trajectory.
     */
    async getTrial(requestParameters: TrialsApiGetTrialRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial> {
        const request = await runtime.buildRequest('getTrial', operations.getTrial, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List a trial's stored files
     *
     * Lists the stored files of a trial, ordered by path.
     */
    async listArtifacts(requestParameters: TrialsApiListArtifactsRequest, options?: RawAxiosRequestConfig): AxiosPromise<ArtifactList> {
        const request = await runtime.buildRequest('listArtifacts', operations.listArtifacts, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List trials
     *
     * Lists trials, ordered by report and then by position in the report.
     */
    async listTrials(requestParameters?: TrialsApiListTrialsRequest, options?: RawAxiosRequestConfig): AxiosPromise<TrialList> {
        const request = await runtime.buildRequest('listTrials', operations.listTrials, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Replace a trial's ratings
     *
     * Replaces the ratings of a trial. The report's id and results do not change. To use the ratings on cards and in gates, make a report from them.
     */
    async putRatings(requestParameters: TrialsApiPutRatingsRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial> {
        const request = await runtime.buildRequest('putRatings', operations.putRatings, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Store a trial's trajectory
     *
     * Stores a trajectory with its secrets masked, replacing any existing one. The trajectory must be valid ATIF.
     */
    async putTrajectory(requestParameters: TrialsApiPutTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('putTrajectory', operations.putTrajectory, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Store a file of a trial
     *
     * Stores a file, replacing any at the same path. Secrets in text are masked, and a binary file in which a secret is recognised is refused. A file may have 10 MiB, and a trial 200 files and 50 MiB.
     */
    async uploadArtifact(requestParameters: TrialsApiUploadArtifactRequest, options?: RawAxiosRequestConfig): AxiosPromise<StoredArtifact> {
        const request = await runtime.buildRequest('uploadArtifact', operations.uploadArtifact, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const TrialsApiAxiosParamCreator = (configuration?: Configuration) => ({
    downloadArtifact: (trial_id: string, path: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('downloadArtifact', operations.downloadArtifact, { trial_id, path, }, options, configuration),
    getTrajectory: (trial_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getTrajectory', operations.getTrajectory, { trial_id, }, options, configuration),
    getTrial: (trial_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getTrial', operations.getTrial, { trial_id, }, options, configuration),
    listArtifacts: (trial_id: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listArtifacts', operations.listArtifacts, { trial_id, limit, offset, }, options, configuration),
    listTrials: (report_id?: string, task_name?: string, outcome?: TrialOutcome, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listTrials', operations.listTrials, { report_id, task_name, outcome, limit, offset, }, options, configuration),
    putRatings: (trial_id: string, RatingsInput: RatingsInput, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putRatings', operations.putRatings, { trial_id, RatingsInput, If_Match, If_None_Match, }, options, configuration),
    putTrajectory: (trial_id: string, Trajectory: Trajectory, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putTrajectory', operations.putTrajectory, { trial_id, Trajectory, If_Match, If_None_Match, }, options, configuration),
    uploadArtifact: (trial_id: string, path: string, body: File, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('uploadArtifact', operations.uploadArtifact, { trial_id, path, body, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const TrialsApiFp = (configuration?: Configuration) => ({
    async downloadArtifact(trial_id: string, path: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).downloadArtifact(trial_id, path, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<File> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getTrajectory(trial_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).getTrajectory(trial_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Trajectory> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getTrial(trial_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).getTrial(trial_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Trial> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listArtifacts(trial_id: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).listArtifacts(trial_id, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<ArtifactList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listTrials(report_id?: string, task_name?: string, outcome?: TrialOutcome, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).listTrials(report_id, task_name, outcome, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<TrialList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putRatings(trial_id: string, RatingsInput: RatingsInput, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).putRatings(trial_id, RatingsInput, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Trial> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putTrajectory(trial_id: string, Trajectory: Trajectory, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).putTrajectory(trial_id, Trajectory, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async uploadArtifact(trial_id: string, path: string, body: File, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await TrialsApiAxiosParamCreator(configuration).uploadArtifact(trial_id, path, body, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<StoredArtifact> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
