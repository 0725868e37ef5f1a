// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Policy } from '../models';
// @ts-ignore
import type { PolicyList } from '../models';

const operations = {
    deletePolicy: {
        path: '/policies/{policy_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['policy_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getPolicy: {
        path: '/policies/{policy_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['policy_id', 'path', undefined, true],
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
        ],
    },
    listPolicies: {
        path: '/policies',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['tasks', 'query', undefined, false, runtime.csv],
            ['metrics', 'query', undefined, false, runtime.csv],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    putPolicy: {
        path: '/policies/{policy_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['policy_id', 'path', undefined, true],
            ['Policy', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `deletePolicy`. */
export interface PoliciesApiDeletePolicyRequest {
    /** The policy's id. */
    readonly policy_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getPolicy`. */
export interface PoliciesApiGetPolicyRequest {
    /** The policy's id. */
    readonly policy_id: string;
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
}

/** The parameters of `listPolicies`. */
export interface PoliciesApiListPoliciesRequest {
    /** Filters by task. Takes comma-separated task ids. */
    readonly tasks?: Array<string>;
    /** Filters by metric. Takes comma-separated metric ids. */
    readonly metrics?: Array<string>;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `putPolicy`. */
export interface PoliciesApiPutPolicyRequest {
    /** The policy's id. */
    readonly policy_id: string;
    readonly Policy: Policy;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `PoliciesApi`. */
export interface PoliciesApiInterface {
    /**
     * Delete a policy
     *
     * Deletes a policy. Fails if the catalog folder owns it.
     */
    deletePolicy(requestParameters: PoliciesApiDeletePolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get a policy
     *
     * Gets one policy. `tasks` and `metrics` filter its thresholds.
     */
    getPolicy(requestParameters: PoliciesApiGetPolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<Policy>;
    /**
     * List policies
     *
     * Lists all policies, ordered by id. `tasks` and `metrics` filter the thresholds within each policy.
     */
    listPolicies(requestParameters?: PoliciesApiListPoliciesRequest, options?: RawAxiosRequestConfig): AxiosPromise<PolicyList>;
    /**
     * Add or replace a policy
     *
     * Stores a policy. The tasks, metrics and guardrails that it references must exist. A record that the catalog folder owns cannot be changed through the API.
     */
    putPolicy(requestParameters: PoliciesApiPutPolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<Policy>;
}

/** The operations as plain functions. */
export const PoliciesApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<PoliciesApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class PoliciesApi extends BaseAPI implements PoliciesApiInterface {
    /**
     * Delete a policy
     *
     * Deletes a policy. Fails if the catalog folder owns it.
     */
    async deletePolicy(requestParameters: PoliciesApiDeletePolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deletePolicy', operations.deletePolicy, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a policy
     *
     * Gets one policy. `tasks` and `metrics` filter its thresholds.
     */
    async getPolicy(requestParameters: PoliciesApiGetPolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<Policy> {
        const request = await runtime.buildRequest('getPolicy', operations.getPolicy, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List policies
     *
     * Lists all policies, ordered by id. `tasks` and `metrics` filter the thresholds within each policy.
     */
    async listPolicies(requestParameters?: PoliciesApiListPoliciesRequest, options?: RawAxiosRequestConfig): AxiosPromise<PolicyList> {
        const request = await runtime.buildRequest('listPolicies', operations.listPolicies, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Add or replace a policy
     *
     * Stores a policy. The tasks, metrics and guardrails that it references must exist. A record that the catalog folder owns cannot be changed through the API.
     */
    async putPolicy(requestParameters: PoliciesApiPutPolicyRequest, options?: RawAxiosRequestConfig): AxiosPromise<Policy> {
        const request = await runtime.buildRequest('putPolicy', operations.putPolicy, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const PoliciesApiAxiosParamCreator = (configuration?: Configuration) => ({
    deletePolicy: (policy_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deletePolicy', operations.deletePolicy, { policy_id, If_Match, If_None_Match, }, options, configuration),
    getPolicy: (policy_id: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getPolicy', operations.getPolicy, { policy_id, tasks, metrics, }, options, configuration),
    listPolicies: (tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listPolicies', operations.listPolicies, { tasks, metrics, limit, offset, }, options, configuration),
    putPolicy: (policy_id: string, Policy: Policy, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putPolicy', operations.putPolicy, { policy_id, Policy, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const PoliciesApiFp = (configuration?: Configuration) => ({
    async deletePolicy(policy_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await PoliciesApiAxiosParamCreator(configuration).deletePolicy(policy_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getPolicy(policy_id: string, tasks?: Array<string>, metrics?: Array<string>, options?: RawAxiosRequestConfig) {
        const localVarRequest = await PoliciesApiAxiosParamCreator(configuration).getPolicy(policy_id, tasks, metrics, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Policy> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listPolicies(tasks?: Array<string>, metrics?: Array<string>, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await PoliciesApiAxiosParamCreator(configuration).listPolicies(tasks, metrics, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<PolicyList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putPolicy(policy_id: string, Policy: Policy, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await PoliciesApiAxiosParamCreator(configuration).putPolicy(policy_id, Policy, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Policy> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
