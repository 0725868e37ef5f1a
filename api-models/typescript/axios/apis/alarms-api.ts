// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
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

const operations = {
    createAlarm: {
        path: '/alarms',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['AlarmInput', 'body', 'application/json', true],
            ['Idempotency_Key', 'header', 'Idempotency-Key'],
        ],
    },
    deleteAlarm: {
        path: '/alarms/{alarm_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['alarm_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getAlarm: {
        path: '/alarms/{alarm_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['alarm_id', 'path', undefined, true],
        ],
    },
    listAlarmEvents: {
        path: '/alarms/{alarm_id}/events',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['alarm_id', 'path', undefined, true],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    listAlarms: {
        path: '/alarms',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    updateAlarm: {
        path: '/alarms/{alarm_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['alarm_id', 'path', undefined, true],
            ['AlarmInput', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `createAlarm`. */
export interface AlarmsApiCreateAlarmRequest {
    readonly AlarmInput: AlarmInput;
    /** For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
    readonly Idempotency_Key?: string;
}

/** The parameters of `deleteAlarm`. */
export interface AlarmsApiDeleteAlarmRequest {
    /** The alarm's id. */
    readonly alarm_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getAlarm`. */
export interface AlarmsApiGetAlarmRequest {
    /** The alarm's id. */
    readonly alarm_id: string;
}

/** The parameters of `listAlarmEvents`. */
export interface AlarmsApiListAlarmEventsRequest {
    /** The alarm's id. */
    readonly alarm_id: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `listAlarms`. */
export interface AlarmsApiListAlarmsRequest {
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `updateAlarm`. */
export interface AlarmsApiUpdateAlarmRequest {
    /** The alarm's id. */
    readonly alarm_id: string;
    readonly AlarmInput: AlarmInput;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `AlarmsApi`. */
export interface AlarmsApiInterface {
    /**
     * Create an alarm
     *
     * Creates an alarm. Results that are already stored do not trigger it.
     */
    createAlarm(requestParameters: AlarmsApiCreateAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm>;
    /**
     * Delete an alarm
     *
     * Deletes an alarm. Pending events are still delivered to the webhook.
     */
    deleteAlarm(requestParameters: AlarmsApiDeleteAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get an alarm
     *
     * Gets an alarm, including the extrapolation of its results if there is one.
     */
    getAlarm(requestParameters: AlarmsApiGetAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm>;
    /**
     * List an alarm's events
     *
     * Lists the results that triggered the alarm, newest first.
     */
    listAlarmEvents(requestParameters: AlarmsApiListAlarmEventsRequest, options?: RawAxiosRequestConfig): AxiosPromise<AlarmEventList>;
    /**
     * List alarms
     *
     * Lists alarms, newest first.
     */
    listAlarms(requestParameters?: AlarmsApiListAlarmsRequest, options?: RawAxiosRequestConfig): AxiosPromise<AlarmList>;
    /**
     * Update an alarm
     *
     * Replaces the settings of an alarm. Existing events do not change.
     */
    updateAlarm(requestParameters: AlarmsApiUpdateAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm>;
}

/** The operations as plain functions. */
export const AlarmsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<AlarmsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class AlarmsApi extends BaseAPI implements AlarmsApiInterface {
    /**
     * Create an alarm
     *
     * Creates an alarm. Results that are already stored do not trigger it.
     */
    async createAlarm(requestParameters: AlarmsApiCreateAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm> {
        const request = await runtime.buildRequest('createAlarm', operations.createAlarm, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Delete an alarm
     *
     * Deletes an alarm. Pending events are still delivered to the webhook.
     */
    async deleteAlarm(requestParameters: AlarmsApiDeleteAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deleteAlarm', operations.deleteAlarm, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get an alarm
     *
     * Gets an alarm, including the extrapolation of its results if there is one.
     */
    async getAlarm(requestParameters: AlarmsApiGetAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm> {
        const request = await runtime.buildRequest('getAlarm', operations.getAlarm, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List an alarm's events
     *
     * Lists the results that triggered the alarm, newest first.
     */
    async listAlarmEvents(requestParameters: AlarmsApiListAlarmEventsRequest, options?: RawAxiosRequestConfig): AxiosPromise<AlarmEventList> {
        const request = await runtime.buildRequest('listAlarmEvents', operations.listAlarmEvents, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List alarms
     *
     * Lists alarms, newest first.
     */
    async listAlarms(requestParameters?: AlarmsApiListAlarmsRequest, options?: RawAxiosRequestConfig): AxiosPromise<AlarmList> {
        const request = await runtime.buildRequest('listAlarms', operations.listAlarms, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Update an alarm
     *
     * Replaces the settings of an alarm. Existing events do not change.
     */
    async updateAlarm(requestParameters: AlarmsApiUpdateAlarmRequest, options?: RawAxiosRequestConfig): AxiosPromise<Alarm> {
        const request = await runtime.buildRequest('updateAlarm', operations.updateAlarm, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const AlarmsApiAxiosParamCreator = (configuration?: Configuration) => ({
    createAlarm: (AlarmInput: AlarmInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('createAlarm', operations.createAlarm, { AlarmInput, Idempotency_Key, }, options, configuration),
    deleteAlarm: (alarm_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deleteAlarm', operations.deleteAlarm, { alarm_id, If_Match, If_None_Match, }, options, configuration),
    getAlarm: (alarm_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getAlarm', operations.getAlarm, { alarm_id, }, options, configuration),
    listAlarmEvents: (alarm_id: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listAlarmEvents', operations.listAlarmEvents, { alarm_id, limit, offset, }, options, configuration),
    listAlarms: (limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listAlarms', operations.listAlarms, { limit, offset, }, options, configuration),
    updateAlarm: (alarm_id: string, AlarmInput: AlarmInput, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('updateAlarm', operations.updateAlarm, { alarm_id, AlarmInput, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const AlarmsApiFp = (configuration?: Configuration) => ({
    async createAlarm(AlarmInput: AlarmInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await AlarmsApiAxiosParamCreator(configuration).createAlarm(AlarmInput, Idempotency_Key, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Alarm> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async deleteAlarm(alarm_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await AlarmsApiAxiosParamCreator(configuration).deleteAlarm(alarm_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getAlarm(alarm_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await AlarmsApiAxiosParamCreator(configuration).getAlarm(alarm_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Alarm> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listAlarmEvents(alarm_id: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await AlarmsApiAxiosParamCreator(configuration).listAlarmEvents(alarm_id, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<AlarmEventList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listAlarms(limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await AlarmsApiAxiosParamCreator(configuration).listAlarms(limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<AlarmList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async updateAlarm(alarm_id: string, AlarmInput: AlarmInput, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await AlarmsApiAxiosParamCreator(configuration).updateAlarm(alarm_id, AlarmInput, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Alarm> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
