// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { AuditAction } from '../models';
// @ts-ignore
import type { AuditActorType } from '../models';
// @ts-ignore
import type { AuditEntryList } from '../models';
// @ts-ignore
import type { AuditRecordType } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';

const operations = {
    listAuditEntries: {
        path: '/audit-entries',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['record_type', 'query'],
            ['record_id', 'query'],
            ['action', 'query'],
            ['actor_type', 'query'],
            ['actor_id', 'query'],
            ['since', 'query'],
            ['until', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `listAuditEntries`. */
export interface AuditApiListAuditEntriesRequest {
    /** Filters by the kind of record. */
    readonly record_type?: AuditRecordType;
    /** Filters by the record's id. */
    readonly record_id?: string;
    /** Filters by action. */
    readonly action?: AuditAction;
    /** Filters by the kind of actor. */
    readonly actor_type?: AuditActorType;
    /** Filters by the actor's id. */
    readonly actor_id?: string;
    /** Includes only the changes at or after this time. */
    readonly since?: string;
    /** Includes only the changes before this time. */
    readonly until?: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The operations of `AuditApi`. */
export interface AuditApiInterface {
    /**
     * List audit entries
     *
     * Lists the changes to records, newest first. No operation changes or deletes an entry.
     */
    listAuditEntries(requestParameters?: AuditApiListAuditEntriesRequest, options?: RawAxiosRequestConfig): AxiosPromise<AuditEntryList>;
}

/** The operations as plain functions. */
export const AuditApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<AuditApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class AuditApi extends BaseAPI implements AuditApiInterface {
    /**
     * List audit entries
     *
     * Lists the changes to records, newest first. No operation changes or deletes an entry.
     */
    async listAuditEntries(requestParameters?: AuditApiListAuditEntriesRequest, options?: RawAxiosRequestConfig): AxiosPromise<AuditEntryList> {
        const request = await runtime.buildRequest('listAuditEntries', operations.listAuditEntries, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const AuditApiAxiosParamCreator = (configuration?: Configuration) => ({
    listAuditEntries: (record_type?: AuditRecordType, record_id?: string, action?: AuditAction, actor_type?: AuditActorType, actor_id?: string, since?: string, until?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listAuditEntries', operations.listAuditEntries, { record_type, record_id, action, actor_type, actor_id, since, until, limit, offset, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const AuditApiFp = (configuration?: Configuration) => ({
    async listAuditEntries(record_type?: AuditRecordType, record_id?: string, action?: AuditAction, actor_type?: AuditActorType, actor_id?: string, since?: string, until?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await AuditApiAxiosParamCreator(configuration).listAuditEntries(record_type, record_id, action, actor_type, actor_id, since, until, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<AuditEntryList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
