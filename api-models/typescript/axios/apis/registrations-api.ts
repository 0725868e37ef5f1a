// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Registration } from '../models';
// @ts-ignore
import type { RegistrationInput } from '../models';
// @ts-ignore
import type { RegistrationList } from '../models';

const operations = {
    createRegistration: {
        path: '/registrations',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['RegistrationInput', 'body', 'application/json', true],
            ['Idempotency_Key', 'header', 'Idempotency-Key'],
        ],
    },
    getRegistration: {
        path: '/registrations/{registration_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['registration_id', 'path', undefined, true],
        ],
    },
    listRegistrations: {
        path: '/registrations',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['model_name', 'query'],
            ['benchmark_spec_id', 'query'],
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `createRegistration`. */
export interface RegistrationsApiCreateRegistrationRequest {
    readonly RegistrationInput: RegistrationInput;
    /** For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
    readonly Idempotency_Key?: string;
}

/** The parameters of `getRegistration`. */
export interface RegistrationsApiGetRegistrationRequest {
    /** The registration's id. */
    readonly registration_id: string;
}

/** The parameters of `listRegistrations`. */
export interface RegistrationsApiListRegistrationsRequest {
    /** Filters by model id, name or alias. */
    readonly model_name?: string;
    /** Filters by benchmark spec id. */
    readonly benchmark_spec_id?: string;
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The operations of `RegistrationsApi`. */
export interface RegistrationsApiInterface {
    /**
     * Register a model version
     *
     * Runs the gate and, if it passes, stores the next version of the model. Otherwise, returns 409 with the code `gate_failed` or `gate_inconclusive`, and the gate's result in `details.gate`.
     */
    createRegistration(requestParameters: RegistrationsApiCreateRegistrationRequest, options?: RawAxiosRequestConfig): AxiosPromise<Registration>;
    /**
     * Get a registration
     *
     * Gets a registration, including the spec and the gate's result at the time of registration.
     */
    getRegistration(requestParameters: RegistrationsApiGetRegistrationRequest, options?: RawAxiosRequestConfig): AxiosPromise<Registration>;
    /**
     * List registrations
     *
     * Lists registrations, newest first.
     */
    listRegistrations(requestParameters?: RegistrationsApiListRegistrationsRequest, options?: RawAxiosRequestConfig): AxiosPromise<RegistrationList>;
}

/** The operations as plain functions. */
export const RegistrationsApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<RegistrationsApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class RegistrationsApi extends BaseAPI implements RegistrationsApiInterface {
    /**
     * Register a model version
     *
     * Runs the gate and, if it passes, stores the next version of the model. Otherwise, returns 409 with the code `gate_failed` or `gate_inconclusive`, and the gate's result in `details.gate`.
     */
    async createRegistration(requestParameters: RegistrationsApiCreateRegistrationRequest, options?: RawAxiosRequestConfig): AxiosPromise<Registration> {
        const request = await runtime.buildRequest('createRegistration', operations.createRegistration, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a registration
     *
     * Gets a registration, including the spec and the gate's result at the time of registration.
     */
    async getRegistration(requestParameters: RegistrationsApiGetRegistrationRequest, options?: RawAxiosRequestConfig): AxiosPromise<Registration> {
        const request = await runtime.buildRequest('getRegistration', operations.getRegistration, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List registrations
     *
     * Lists registrations, newest first.
     */
    async listRegistrations(requestParameters?: RegistrationsApiListRegistrationsRequest, options?: RawAxiosRequestConfig): AxiosPromise<RegistrationList> {
        const request = await runtime.buildRequest('listRegistrations', operations.listRegistrations, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const RegistrationsApiAxiosParamCreator = (configuration?: Configuration) => ({
    createRegistration: (RegistrationInput: RegistrationInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('createRegistration', operations.createRegistration, { RegistrationInput, Idempotency_Key, }, options, configuration),
    getRegistration: (registration_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getRegistration', operations.getRegistration, { registration_id, }, options, configuration),
    listRegistrations: (model_name?: string, benchmark_spec_id?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listRegistrations', operations.listRegistrations, { model_name, benchmark_spec_id, limit, offset, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const RegistrationsApiFp = (configuration?: Configuration) => ({
    async createRegistration(RegistrationInput: RegistrationInput, Idempotency_Key?: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await RegistrationsApiAxiosParamCreator(configuration).createRegistration(RegistrationInput, Idempotency_Key, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Registration> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getRegistration(registration_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await RegistrationsApiAxiosParamCreator(configuration).getRegistration(registration_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Registration> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listRegistrations(model_name?: string, benchmark_spec_id?: string, limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await RegistrationsApiAxiosParamCreator(configuration).listRegistrations(model_name, benchmark_spec_id, limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<RegistrationList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
