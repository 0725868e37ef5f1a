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
import type { Alarm } from '../models';
// @ts-ignore
import type { AlarmEventList } from '../models';
// @ts-ignore
import type { AlarmInput } from '../models';
// @ts-ignore
import type { AlarmList } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
/**
 * AlarmsApi - axios parameter creator
 */
export const AlarmsApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Starts watching. Results that are already stored record no event.
         * @summary Create an alarm
         * @param {AlarmInput} AlarmInput 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createAlarm: async (AlarmInput: AlarmInput, Idempotency_Key?: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'AlarmInput' is not null or undefined
            assertParamExists('createAlarm', 'AlarmInput', AlarmInput)
            const localVarPath = `/alarms`;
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

            if (Idempotency_Key != null) {
                localVarHeaderParameter['Idempotency-Key'] = String(Idempotency_Key);
            }
            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(AlarmInput, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Deletes an alarm. Events that are still on their way to the webhook are delivered all the same.
         * @summary Delete an alarm
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteAlarm: async (alarm_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'alarm_id' is not null or undefined
            assertParamExists('deleteAlarm', 'alarm_id', alarm_id)
            const localVarPath = `/alarms/{alarm_id}`
                .replace('{alarm_id}', encodeURIComponent(String(alarm_id)));
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'DELETE', ...baseOptions, ...options};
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
         * Gets an alarm, with the extrapolation of its results where there is one.
         * @summary Get an alarm
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getAlarm: async (alarm_id: string, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'alarm_id' is not null or undefined
            assertParamExists('getAlarm', 'alarm_id', alarm_id)
            const localVarPath = `/alarms/{alarm_id}`
                .replace('{alarm_id}', encodeURIComponent(String(alarm_id)));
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
         * Lists the results that set the alarm off, newest first.
         * @summary List an alarm\'s events
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listAlarmEvents: async (alarm_id: string, limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'alarm_id' is not null or undefined
            assertParamExists('listAlarmEvents', 'alarm_id', alarm_id)
            const localVarPath = `/alarms/{alarm_id}/events`
                .replace('{alarm_id}', encodeURIComponent(String(alarm_id)));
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
         * Lists alarms, newest first.
         * @summary List alarms
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listAlarms: async (limit?: number, offset?: number, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            const localVarPath = `/alarms`;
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
         * Replaces the settings of an alarm. Its events stay as they were recorded.
         * @summary Update an alarm
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {AlarmInput} AlarmInput 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        updateAlarm: async (alarm_id: string, AlarmInput: AlarmInput, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'alarm_id' is not null or undefined
            assertParamExists('updateAlarm', 'alarm_id', alarm_id)
            // verify required parameter 'AlarmInput' is not null or undefined
            assertParamExists('updateAlarm', 'AlarmInput', AlarmInput)
            const localVarPath = `/alarms/{alarm_id}`
                .replace('{alarm_id}', encodeURIComponent(String(alarm_id)));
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
            localVarRequestOptions.data = serializeDataIfNeeded(AlarmInput, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * AlarmsApi - functional programming interface
 */
export const AlarmsApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = AlarmsApiAxiosParamCreator(configuration)
    return {
        /**
         * Starts watching. Results that are already stored record no event.
         * @summary Create an alarm
         * @param {AlarmInput} AlarmInput 
         * @param {string} [Idempotency_Key] For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async createAlarm(AlarmInput: AlarmInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Alarm>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.createAlarm(AlarmInput, Idempotency_Key, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['AlarmsApi.createAlarm']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Deletes an alarm. Events that are still on their way to the webhook are delivered all the same.
         * @summary Delete an alarm
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async deleteAlarm(alarm_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<void>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.deleteAlarm(alarm_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['AlarmsApi.deleteAlarm']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Gets an alarm, with the extrapolation of its results where there is one.
         * @summary Get an alarm
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async getAlarm(alarm_id: string, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Alarm>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.getAlarm(alarm_id, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['AlarmsApi.getAlarm']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists the results that set the alarm off, newest first.
         * @summary List an alarm\'s events
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listAlarmEvents(alarm_id: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<AlarmEventList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listAlarmEvents(alarm_id, limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['AlarmsApi.listAlarmEvents']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Lists alarms, newest first.
         * @summary List alarms
         * @param {number} [limit] The most items to return.
         * @param {number} [offset] How many items to skip.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async listAlarms(limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<AlarmList>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.listAlarms(limit, offset, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['AlarmsApi.listAlarms']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Replaces the settings of an alarm. Its events stay as they were recorded.
         * @summary Update an alarm
         * @param {string} alarm_id The alarm\&#39;s id.
         * @param {AlarmInput} AlarmInput 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async updateAlarm(alarm_id: string, AlarmInput: AlarmInput, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Alarm>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.updateAlarm(alarm_id, AlarmInput, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['AlarmsApi.updateAlarm']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * AlarmsApi - factory interface
 */
export const AlarmsApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = AlarmsApiFp(configuration)
    return {
        /**
         * Starts watching. Results that are already stored record no event.
         * @summary Create an alarm
         * @param {AlarmsApiCreateAlarmRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createAlarm(requestParameters: AlarmsApiCreateAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm> {
            return localVarFp.createAlarm(requestParameters.AlarmInput, requestParameters.Idempotency_Key, options).then((request) => request(axios, basePath));
        },
        /**
         * Deletes an alarm. Events that are still on their way to the webhook are delivered all the same.
         * @summary Delete an alarm
         * @param {AlarmsApiDeleteAlarmRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        deleteAlarm(requestParameters: AlarmsApiDeleteAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
            return localVarFp.deleteAlarm(requestParameters.alarm_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Gets an alarm, with the extrapolation of its results where there is one.
         * @summary Get an alarm
         * @param {AlarmsApiGetAlarmRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        getAlarm(requestParameters: AlarmsApiGetAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm> {
            return localVarFp.getAlarm(requestParameters.alarm_id, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists the results that set the alarm off, newest first.
         * @summary List an alarm\'s events
         * @param {AlarmsApiListAlarmEventsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listAlarmEvents(requestParameters: AlarmsApiListAlarmEventsRequest, options?: RawAxiosRequestConfig): AxiosPromise<AlarmEventList> {
            return localVarFp.listAlarmEvents(requestParameters.alarm_id, requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Lists alarms, newest first.
         * @summary List alarms
         * @param {AlarmsApiListAlarmsRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        listAlarms(requestParameters: AlarmsApiListAlarmsRequest = {}, options?: RawAxiosRequestConfig): AxiosPromise<AlarmList> {
            return localVarFp.listAlarms(requestParameters.limit, requestParameters.offset, options).then((request) => request(axios, basePath));
        },
        /**
         * Replaces the settings of an alarm. Its events stay as they were recorded.
         * @summary Update an alarm
         * @param {AlarmsApiUpdateAlarmRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        updateAlarm(requestParameters: AlarmsApiUpdateAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm> {
            return localVarFp.updateAlarm(requestParameters.alarm_id, requestParameters.AlarmInput, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for createAlarm operation in AlarmsApi.
 */
export interface AlarmsApiCreateAlarmRequest {
    readonly AlarmInput: AlarmInput

    /**
     * For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
     */
    readonly Idempotency_Key?: string
}

/**
 * Request parameters for deleteAlarm operation in AlarmsApi.
 */
export interface AlarmsApiDeleteAlarmRequest {
    /**
     * The alarm\&#39;s id.
     */
    readonly alarm_id: string
}

/**
 * Request parameters for getAlarm operation in AlarmsApi.
 */
export interface AlarmsApiGetAlarmRequest {
    /**
     * The alarm\&#39;s id.
     */
    readonly alarm_id: string
}

/**
 * Request parameters for listAlarmEvents operation in AlarmsApi.
 */
export interface AlarmsApiListAlarmEventsRequest {
    /**
     * The alarm\&#39;s id.
     */
    readonly alarm_id: string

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
 * Request parameters for listAlarms operation in AlarmsApi.
 */
export interface AlarmsApiListAlarmsRequest {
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
 * Request parameters for updateAlarm operation in AlarmsApi.
 */
export interface AlarmsApiUpdateAlarmRequest {
    /**
     * The alarm\&#39;s id.
     */
    readonly alarm_id: string

    readonly AlarmInput: AlarmInput
}

/**
 * AlarmsApi - object-oriented interface
 */
export class AlarmsApi extends BaseAPI {
    /**
     * Starts watching. Results that are already stored record no event.
     * @summary Create an alarm
     * @param {AlarmsApiCreateAlarmRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public createAlarm(requestParameters: AlarmsApiCreateAlarmRequest, options?: RawAxiosRequestConfig) {
        return AlarmsApiFp(this.configuration).createAlarm(requestParameters.AlarmInput, requestParameters.Idempotency_Key, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Deletes an alarm. Events that are still on their way to the webhook are delivered all the same.
     * @summary Delete an alarm
     * @param {AlarmsApiDeleteAlarmRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public deleteAlarm(requestParameters: AlarmsApiDeleteAlarmRequest, options?: RawAxiosRequestConfig) {
        return AlarmsApiFp(this.configuration).deleteAlarm(requestParameters.alarm_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Gets an alarm, with the extrapolation of its results where there is one.
     * @summary Get an alarm
     * @param {AlarmsApiGetAlarmRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public getAlarm(requestParameters: AlarmsApiGetAlarmRequest, options?: RawAxiosRequestConfig) {
        return AlarmsApiFp(this.configuration).getAlarm(requestParameters.alarm_id, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists the results that set the alarm off, newest first.
     * @summary List an alarm\'s events
     * @param {AlarmsApiListAlarmEventsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listAlarmEvents(requestParameters: AlarmsApiListAlarmEventsRequest, options?: RawAxiosRequestConfig) {
        return AlarmsApiFp(this.configuration).listAlarmEvents(requestParameters.alarm_id, requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Lists alarms, newest first.
     * @summary List alarms
     * @param {AlarmsApiListAlarmsRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public listAlarms(requestParameters: AlarmsApiListAlarmsRequest = {}, options?: RawAxiosRequestConfig) {
        return AlarmsApiFp(this.configuration).listAlarms(requestParameters.limit, requestParameters.offset, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Replaces the settings of an alarm. Its events stay as they were recorded.
     * @summary Update an alarm
     * @param {AlarmsApiUpdateAlarmRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public updateAlarm(requestParameters: AlarmsApiUpdateAlarmRequest, options?: RawAxiosRequestConfig) {
        return AlarmsApiFp(this.configuration).updateAlarm(requestParameters.alarm_id, requestParameters.AlarmInput, options).then((request) => request(this.axios, this.basePath));
    }
}

