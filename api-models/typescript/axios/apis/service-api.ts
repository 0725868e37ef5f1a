// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Health } from '../models';
// @ts-ignore
import type { HealthProbe } from '../models';

const operations = {
    getHealth: {
        path: '/health',
        method: 'GET',
        accept: 'application/json',
        parameters: [
            ['probe', 'query'],
        ],
    },
    getOpenApi: {
        path: '/openapi.json',
        method: 'GET',
        accept: 'application/json',
        parameters: [
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `getHealth`. */
export interface ServiceApiGetHealthRequest {
    /** The type of health check. */
    readonly probe?: HealthProbe;
}

/** The operations of `ServiceApi`. */
export interface ServiceApiInterface {
    /**
     * Check the server's health
     *
     * Returns 200 if the server is running. With `probe=ready`, returns 503 while the database is unreachable.
     */
    getHealth(requestParameters?: ServiceApiGetHealthRequest, options?: RawAxiosRequestConfig): AxiosPromise<Health>;
    /**
     * Get this specification
     *
     * Gets the specification that the server implements, bundled into one document.
     */
    getOpenApi(options?: RawAxiosRequestConfig): AxiosPromise<{ [key: string]: unknown; }>;
}

/** The operations as plain functions. */
export const ServiceApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<ServiceApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class ServiceApi extends BaseAPI implements ServiceApiInterface {
    /**
     * Check the server's health
     *
     * Returns 200 if the server is running. With `probe=ready`, returns 503 while the database is unreachable.
     */
    async getHealth(requestParameters?: ServiceApiGetHealthRequest, options?: RawAxiosRequestConfig): AxiosPromise<Health> {
        const request = await runtime.buildRequest('getHealth', operations.getHealth, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get this specification
     *
     * Gets the specification that the server implements, bundled into one document.
     */
    async getOpenApi(options?: RawAxiosRequestConfig): AxiosPromise<{ [key: string]: unknown; }> {
        const request = await runtime.buildRequest('getOpenApi', operations.getOpenApi, { }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const ServiceApiAxiosParamCreator = (configuration?: Configuration) => ({
    getHealth: (probe?: HealthProbe, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getHealth', operations.getHealth, { probe, }, options, configuration),
    getOpenApi: (options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getOpenApi', operations.getOpenApi, { }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const ServiceApiFp = (configuration?: Configuration) => ({
    async getHealth(probe?: HealthProbe, options?: RawAxiosRequestConfig) {
        const localVarRequest = await ServiceApiAxiosParamCreator(configuration).getHealth(probe, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Health> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getOpenApi(options?: RawAxiosRequestConfig) {
        const localVarRequest = await ServiceApiAxiosParamCreator(configuration).getOpenApi(options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<{ [key: string]: unknown; }> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
