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
import type { Outcome } from '../models';
// @ts-ignore
import type { RatingsInput } from '../models';
// @ts-ignore
import type { Trajectory } from '../models';
// @ts-ignore
import type { Trial } from '../models';
// @ts-ignore
import type { TrialList } from '../models';
/**
 * TrialsApi - axios parameter creator
 */
export const TrialsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Gets what the agent did, as ATIF.
         * @summary Get a trial\'s trajectory
         * @param {string} trial_id The trial\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getTrajectory: async (trial_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'trial_id' is not null or undefined
            assertParamExists('getTrajectory', 'trial_id', trial_id)
            const localVarPath = `/trials/{trial_id}/trajectory`
                .replace('{trial_id}', encodeURIComponent(String(trial_id)));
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
         * Gets one trial, without its trajectory.
         * @summary Get a trial
         * @param {string} trial_id The trial\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getTrial: async (trial_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'trial_id' is not null or undefined
            assertParamExists('getTrial', 'trial_id', trial_id)
            const localVarPath = `/trials/{trial_id}`
                .replace('{trial_id}', encodeURIComponent(String(trial_id)));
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
         * Lists trials by report, and then in their order within it.
         * @summary List trials
         * @param {string} [report_id] Keeps the trials of this report.
         * @param {string} [task_name] Keeps the attempts at this task.
         * @param {Outcome} [outcome] Keeps the trials that ended this way.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listTrials: async (report_id?: string, task_name?: string, outcome?: Outcome, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/trials`;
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

            if (report_id !== undefined) {
                localVarQueryParameter['report_id'] = report_id;
            }

            if (task_name !== undefined) {
                localVarQueryParameter['task_name'] = task_name;
            }

            if (outcome !== undefined) {
                localVarQueryParameter['outcome'] = outcome;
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
         * Replaces the ratings of a trial. Its report\'s id and results stay as they were uploaded.
         * @summary Replace a trial\'s ratings
         * @param {string} trial_id The trial\&#39;s id.
         * @param {RatingsInput} RatingsInput 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putRatings: async (trial_id: string, RatingsInput: RatingsInput, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'trial_id' is not null or undefined
            assertParamExists('putRatings', 'trial_id', trial_id)
            // verify required parameter 'RatingsInput' is not null or undefined
            assertParamExists('putRatings', 'RatingsInput', RatingsInput)
            const localVarPath = `/trials/{trial_id}/ratings`
                .replace('{trial_id}', encodeURIComponent(String(trial_id)));
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'PUT', ...baseOptions, ...options};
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
            localVarRequestOptions.data = serializeDataIfNeeded(RatingsInput, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Stores a trajectory that keeps the rules of ATIF, with its secrets masked, in place of any earlier one.
         * @summary Store a trial\'s trajectory
         * @param {string} trial_id The trial\&#39;s id.
         * @param {Trajectory} Trajectory 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putTrajectory: async (trial_id: string, Trajectory: Trajectory, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'trial_id' is not null or undefined
            assertParamExists('putTrajectory', 'trial_id', trial_id)
            // verify required parameter 'Trajectory' is not null or undefined
            assertParamExists('putTrajectory', 'Trajectory', Trajectory)
            const localVarPath = `/trials/{trial_id}/trajectory`
                .replace('{trial_id}', encodeURIComponent(String(trial_id)));
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'PUT', ...baseOptions, ...options};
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
            localVarRequestOptions.data = serializeDataIfNeeded(Trajectory, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * TrialsApi - functional programming interface
 */
export const TrialsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = TrialsApiAxiosParamCreator(configuration)
    return {
        /**
         * Gets what the agent did, as ATIF.
         * @summary Get a trial\'s trajectory
         * @param {string} trial_id The trial\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getTrajectory(trial_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Trajectory>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getTrajectory(trial_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['TrialsApi.getTrajectory']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets one trial, without its trajectory.
         * @summary Get a trial
         * @param {string} trial_id The trial\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getTrial(trial_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Trial>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getTrial(trial_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['TrialsApi.getTrial']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists trials by report, and then in their order within it.
         * @summary List trials
         * @param {string} [report_id] Keeps the trials of this report.
         * @param {string} [task_name] Keeps the attempts at this task.
         * @param {Outcome} [outcome] Keeps the trials that ended this way.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listTrials(report_id?: string, task_name?: string, outcome?: Outcome, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<TrialList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listTrials(report_id, task_name, outcome, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['TrialsApi.listTrials']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Replaces the ratings of a trial. Its report\'s id and results stay as they were uploaded.
         * @summary Replace a trial\'s ratings
         * @param {string} trial_id The trial\&#39;s id.
         * @param {RatingsInput} RatingsInput 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async putRatings(trial_id: string, RatingsInput: RatingsInput, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Trial>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.putRatings(trial_id, RatingsInput, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['TrialsApi.putRatings']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Stores a trajectory that keeps the rules of ATIF, with its secrets masked, in place of any earlier one.
         * @summary Store a trial\'s trajectory
         * @param {string} trial_id The trial\&#39;s id.
         * @param {Trajectory} Trajectory 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async putTrajectory(trial_id: string, Trajectory: Trajectory, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.putTrajectory(trial_id, Trajectory, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['TrialsApi.putTrajectory']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * TrialsApi - factory interface
 */
export const TrialsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = TrialsApiFp(configuration)
    return {
        /**
         * Gets what the agent did, as ATIF.
         * @summary Get a trial\'s trajectory
         * @param {TrialsApiGetTrajectoryRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getTrajectory(requestParameters: TrialsApiGetTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trajectory> {
            return localVarFp.getTrajectory(requestParameters.trial_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets one trial, without its trajectory.
         * @summary Get a trial
         * @param {TrialsApiGetTrialRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getTrial(requestParameters: TrialsApiGetTrialRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial> {
            return localVarFp.getTrial(requestParameters.trial_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists trials by report, and then in their order within it.
         * @summary List trials
         * @param {TrialsApiListTrialsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listTrials(requestParameters: TrialsApiListTrialsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<TrialList> {
            return localVarFp.listTrials(requestParameters.report_id, requestParameters.task_name, requestParameters.outcome, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Replaces the ratings of a trial. Its report\'s id and results stay as they were uploaded.
         * @summary Replace a trial\'s ratings
         * @param {TrialsApiPutRatingsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putRatings(requestParameters: TrialsApiPutRatingsRequest, options?: RawAxiosRequestConfig): AxiosPromise<Trial> {
            return localVarFp.putRatings(requestParameters.trial_id, requestParameters.RatingsInput, options).then((request) => request(axios, basePath));
        },
        /**
         * Stores a trajectory that keeps the rules of ATIF, with its secrets masked, in place of any earlier one.
         * @summary Store a trial\'s trajectory
         * @param {TrialsApiPutTrajectoryRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        putTrajectory(requestParameters: TrialsApiPutTrajectoryRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.putTrajectory(requestParameters.trial_id, requestParameters.Trajectory, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for getTrajectory operation in TrialsApi.
 */
export interface TrialsApiGetTrajectoryRequest {
    /**
     * The trial\&#39;s id.
     */
    readonly trial_id: string
}

/**
 * Request parameters for getTrial operation in TrialsApi.
 */
export interface TrialsApiGetTrialRequest {
    /**
     * The trial\&#39;s id.
     */
    readonly trial_id: string
}

/**
 * Request parameters for listTrials operation in TrialsApi.
 */
export interface TrialsApiListTrialsRequest {
    /**
     * Keeps the trials of this report.
     */
    readonly report_id?: string

    /**
     * Keeps the attempts at this task.
     */
    readonly task_name?: string

    /**
     * Keeps the trials that ended this way.
     */
    readonly outcome?: Outcome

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
 * Request parameters for putRatings operation in TrialsApi.
 */
export interface TrialsApiPutRatingsRequest {
    /**
     * The trial\&#39;s id.
     */
    readonly trial_id: string

    readonly RatingsInput: RatingsInput
}

/**
 * Request parameters for putTrajectory operation in TrialsApi.
 */
export interface TrialsApiPutTrajectoryRequest {
    /**
     * The trial\&#39;s id.
     */
    readonly trial_id: string

    readonly Trajectory: Trajectory
}

/**
 * TrialsApi - object-oriented interface
 */
export class TrialsApi extends BaseAPI {
    /**
     * Gets what the agent did, as ATIF.
     * @summary Get a trial\'s trajectory
     * @param {TrialsApiGetTrajectoryRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getTrajectory(requestParameters: TrialsApiGetTrajectoryRequest, options?: RawAxiosRequestConfig) {
        return TrialsApiFp(this.configuration).getTrajectory(requestParameters.trial_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets one trial, without its trajectory.
     * @summary Get a trial
     * @param {TrialsApiGetTrialRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getTrial(requestParameters: TrialsApiGetTrialRequest, options?: RawAxiosRequestConfig) {
        return TrialsApiFp(this.configuration).getTrial(requestParameters.trial_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists trials by report, and then in their order within it.
     * @summary List trials
     * @param {TrialsApiListTrialsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listTrials(requestParameters: TrialsApiListTrialsRequest = {}, options?: RawAxiosRequestConfig) {
        return TrialsApiFp(this.configuration).listTrials(requestParameters.report_id, requestParameters.task_name, requestParameters.outcome, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Replaces the ratings of a trial. Its report\'s id and results stay as they were uploaded.
     * @summary Replace a trial\'s ratings
     * @param {TrialsApiPutRatingsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public putRatings(requestParameters: TrialsApiPutRatingsRequest, options?: RawAxiosRequestConfig) {
        return TrialsApiFp(this.configuration).putRatings(requestParameters.trial_id, requestParameters.RatingsInput, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Stores a trajectory that keeps the rules of ATIF, with its secrets masked, in place of any earlier one.
     * @summary Store a trial\'s trajectory
     * @param {TrialsApiPutTrajectoryRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public putTrajectory(requestParameters: TrialsApiPutTrajectoryRequest, options?: RawAxiosRequestConfig) {
        return TrialsApiFp(this.configuration).putTrajectory(requestParameters.trial_id, requestParameters.Trajectory, options).then((request) => request(this.axios, this.basePath));
    }
}

