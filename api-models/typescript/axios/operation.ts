// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import globalAxios from 'axios';
import { BASE_PATH, type RequestArgs } from './base';
import { DUMMY_BASE_URL, assertParamExists, replaceWithSerializableTypeIfNeeded, setApiKeyToObject, setBearerAuthToObject, setSearchParams, toPathString } from './common';
import type { Configuration } from './configuration';

/**
 * A parameter's name in code, its location in the request, and its wire name (or media type, for a body).
 * A location or security scheme that these types do not list is a compile error until this template supports it.
 */
type Parameter = [name: string, location: 'path' | 'query' | 'csv' | 'header' | 'body', wire: string, required?: true];

/** Describes one operation as data. All operations share the code below, which keeps browser bundles small. */
export interface Operation {
    method: string;
    path: string;
    accept?: string;
    security?: { bearer?: true; query?: string; header?: string };
    parameters: Parameter[];
}

type Values = Record<string, any>;

export async function buildRequest(id: string, operation: Operation, values: Values, options: RawAxiosRequestConfig = {}, configuration?: Configuration): Promise<RequestArgs> {
    const { method, accept, security, parameters } = operation;
    for (const [name, , , required] of parameters) if (required) assertParamExists(id, name, values[name]);

    const query: Values = {};
    const headers: Values = {};
    if (configuration && security) {
        if (security.bearer) await setBearerAuthToObject(headers, configuration);
        if (security.query) await setApiKeyToObject(query, security.query, configuration);
        if (security.header) await setApiKeyToObject(headers, security.header, configuration);
    }
    if (accept) headers.Accept = accept;

    const request = { method, ...configuration?.baseOptions, ...options };
    const overrides = { ...configuration?.baseOptions?.headers, ...options.headers };
    let url = operation.path;
    for (const [name, location, wire] of parameters) {
        const value = values[name];
        if (location === 'body') {
            headers['Content-Type'] = wire;
            const isJson = configuration?.isJsonMime?.(overrides['Content-Type'] ?? wire) ?? /json$/.test(wire);
            request.data = isJson && typeof value !== 'string'
                ? JSON.stringify(value === undefined ? {} : value, replaceWithSerializableTypeIfNeeded)
                : value || '';
        } else if (value == null) continue;
        else if (location === 'path') url = url.replace(`{${wire}}`, encodeURIComponent(value));
        else if (location === 'header') headers[wire] = String(value);
        else if (location === 'query') query[wire] = value instanceof Date ? value.toISOString() : value;
        else if (value) query[wire] = value.join();
    }
    request.headers = { ...headers, ...overrides };

    if (Object.keys(query).length === 0) return { url, options: request };
    const target = new URL(url, DUMMY_BASE_URL);
    setSearchParams(target, query);
    return { url: toPathString(target), options: request };
}

export function sendRequest({ url, options }: RequestArgs, configuration?: Configuration, basePath = BASE_PATH, axios: AxiosInstance = globalAxios): AxiosPromise {
    return axios.request({ ...options, url: (axios.defaults.baseURL ? '' : configuration?.basePath ?? basePath) + url });
}

/**
 * Creates a function for each operation. Each function lists its parameters in `parameterNames`.
 * An operation without parameters takes the request options as its first argument.
 */
export function bindOperations<Api>(operations: Record<keyof Api, Operation>, configuration?: Configuration, basePath?: string, axios?: AxiosInstance): Api {
    const api: Values = {};
    for (const [id, operation] of Object.entries<Operation>(operations)) {
        const parameterNames = operation.parameters.map(([name]) => name);
        api[id] = async (values: Values = {}, options?: RawAxiosRequestConfig) =>
            sendRequest(await buildRequest(id, operation, values, parameterNames.length > 0 ? options : values, configuration), configuration, basePath, axios);
        api[id].parameterNames = parameterNames;
    }
    return api as Api;
}
