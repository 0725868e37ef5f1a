// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Gate } from '../models';
// @ts-ignore
import type { GateRequest } from '../models';

const operations = {
    checkGate: {
        path: '/gates',
        method: 'POST',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['GateRequest', 'body', 'application/json', true],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `checkGate`. */
export interface GatesApiCheckGateRequest {
    readonly GateRequest: GateRequest;
}

/** The operations of `GatesApi`. */
export interface GatesApiInterface {
    /**
     * Decide whether a model may ship
     *
     * Checks a model against a benchmark spec, a policy or both, and against a baseline if one is given. A check with missing evidence never passes. The operation stores nothing, so it is safe to retry.
     */
    checkGate(requestParameters: GatesApiCheckGateRequest, options?: RawAxiosRequestConfig): AxiosPromise<Gate>;
}

/** The operations as plain functions. */
export const GatesApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<GatesApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class GatesApi extends BaseAPI implements GatesApiInterface {
    /**
     * Decide whether a model may ship
     *
     * Checks a model against a benchmark spec, a policy or both, and against a baseline if one is given. A check with missing evidence never passes. The operation stores nothing, so it is safe to retry.
     */
    async checkGate(requestParameters: GatesApiCheckGateRequest, options?: RawAxiosRequestConfig): AxiosPromise<Gate> {
        const request = await runtime.buildRequest('checkGate', operations.checkGate, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const GatesApiAxiosParamCreator = (configuration?: Configuration) => ({
    checkGate: (GateRequest: GateRequest, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('checkGate', operations.checkGate, { GateRequest, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const GatesApiFp = (configuration?: Configuration) => ({
    async checkGate(GateRequest: GateRequest, options?: RawAxiosRequestConfig) {
        const localVarRequest = await GatesApiAxiosParamCreator(configuration).checkGate(GateRequest, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Gate> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
