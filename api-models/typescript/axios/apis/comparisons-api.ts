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
import type { Comparison } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
/**
 * ComparisonsApi - axios parameter creator
 */
export const ComparisonsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Tests each difference, in pairs where both sides scored the same examples, and applies Holm\'s correction across the rows. Where each side has just one filter for a task and metric, they make a row even if the filters differ.
         * @summary Compare two models or reports
         * @param {string} baseline A model, or the id of a report.
         * @param {string} candidate A model, or the id of a report.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getComparison: async (baseline: string, candidate: string, tasks?: Array<string>, metrics?: Array<string>, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'baseline' is not null or undefined
            assertParamExists('getComparison', 'baseline', baseline)
            // verify required parameter 'candidate' is not null or undefined
            assertParamExists('getComparison', 'candidate', candidate)
            const localVarPath = `/comparisons`;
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

            if (baseline !== undefined) {
                localVarQueryParameter['baseline'] = baseline;
            }

            if (candidate !== undefined) {
                localVarQueryParameter['candidate'] = candidate;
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
    }
};

/**
 * ComparisonsApi - functional programming interface
 */
export const ComparisonsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = ComparisonsApiAxiosParamCreator(configuration)
    return {
        /**
         * Tests each difference, in pairs where both sides scored the same examples, and applies Holm\'s correction across the rows. Where each side has just one filter for a task and metric, they make a row even if the filters differ.
         * @summary Compare two models or reports
         * @param {string} baseline A model, or the id of a report.
         * @param {string} candidate A model, or the id of a report.
         * @param {Array<string>} [tasks] Keeps only these tasks, as comma-separated ids.
         * @param {Array<string>} [metrics] Keeps only these metrics, as comma-separated ids.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getComparison(baseline: string, candidate: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Comparison>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getComparison(baseline, candidate, tasks, metrics, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['ComparisonsApi.getComparison']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * ComparisonsApi - factory interface
 */
export const ComparisonsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = ComparisonsApiFp(configuration)
    return {
        /**
         * Tests each difference, in pairs where both sides scored the same examples, and applies Holm\'s correction across the rows. Where each side has just one filter for a task and metric, they make a row even if the filters differ.
         * @summary Compare two models or reports
         * @param {ComparisonsApiGetComparisonRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getComparison(requestParameters: ComparisonsApiGetComparisonRequest, options?: RawAxiosRequestConfig): AxiosPromise<Comparison> {
            return localVarFp.getComparison(requestParameters.baseline, requestParameters.candidate, requestParameters.tasks, requestParameters.metrics, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for getComparison operation in ComparisonsApi.
 */
export interface ComparisonsApiGetComparisonRequest {
    /**
     * A model, or the id of a report.
     */
    readonly baseline: string

    /**
     * A model, or the id of a report.
     */
    readonly candidate: string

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
 * ComparisonsApi - object-oriented interface
 */
export class ComparisonsApi extends BaseAPI {
    /**
     * Tests each difference, in pairs where both sides scored the same examples, and applies Holm\'s correction across the rows. Where each side has just one filter for a task and metric, they make a row even if the filters differ.
     * @summary Compare two models or reports
     * @param {ComparisonsApiGetComparisonRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getComparison(requestParameters: ComparisonsApiGetComparisonRequest, options?: RawAxiosRequestConfig) {
        return ComparisonsApiFp(this.configuration).getComparison(requestParameters.baseline, requestParameters.candidate, requestParameters.tasks, requestParameters.metrics, options).then((request) => request(this.axios, this.basePath));
    }
}

