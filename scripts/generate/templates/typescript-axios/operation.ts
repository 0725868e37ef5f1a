import globalAxios, {
  type AxiosInstance,
  type AxiosPromise,
  type RawAxiosRequestConfig,
  type RawAxiosRequestHeaders,
} from 'axios';
import { BASE_PATH, type RequestArgs } from './base';
import {
  assertParamExists,
  replaceWithSerializableTypeIfNeeded,
  setApiKeyToObject,
  setBasicAuthToObject,
  setBearerAuthToObject,
  setOAuthToObject,
} from './common';
import type { Configuration } from './configuration';

type Values = Record<string, unknown>;
type Field = [name: string, value: unknown];

/** Turns a value into fields. Each style is a function, so that a bundler drops those that no operation uses. */
type Style = (name: string, value: unknown) => Field[];

/** A parameter's name in code, its location, and its wire name if that differs (or media type, for a body). */
type Parameter = [
  name: string,
  location: 'path' | 'query' | 'header' | 'form' | 'body',
  wire?: string,
  required?: boolean,
  style?: Style,
];

/** A request while it is being built. */
interface Draft {
  headers: RawAxiosRequestHeaders;
  query: Values;
  options: RawAxiosRequestConfig;
}

/** Adds a credential. `names` holds an API key's name, or an OAuth scheme's name and scopes. */
type Scheme = (draft: Draft, configuration: Configuration | undefined, names: string[]) => unknown;

/** Describes one operation as data. All operations share the code below, which keeps browser bundles small. */
export interface Operation {
  method: string;
  path: string;
  accept?: string;
  security?: [scheme: Scheme, ...names: string[]][];
  /** Builds the body from the parameters whose location is `form`. */
  form?(draft: Draft, fields: Field[], configuration?: Configuration): void;
  parameters: Parameter[];
}

export const bearer: Scheme = ({ headers }, configuration) => setBearerAuthToObject(headers, configuration);
export const basic: Scheme = ({ options }, configuration) => setBasicAuthToObject(options, configuration);
export const oauth: Scheme = ({ headers }, configuration, [name = '', ...scopes]) =>
  setOAuthToObject(headers, name, scopes, configuration);
export const headerKey: Scheme = ({ headers }, configuration, [name = '']) =>
  setApiKeyToObject(headers, name, configuration);
export const queryKey: Scheme = ({ query }, configuration, [name = '']) =>
  setApiKeyToObject(query, name, configuration);

const toJson = (value: unknown) => JSON.stringify(value, replaceWithSerializableTypeIfNeeded);
const toText = (value: unknown) => (value instanceof Date ? value.toISOString() : String(value));
const isList = (value: unknown) => Array.isArray(value) || value instanceof Set;
const isRecord = (value: unknown): value is object => typeof value === 'object' && !(value instanceof Date);
const isPresent = ([, value]: Field) => value != null;

const repeated: Style = (name, value) => (isList(value) ? [...value] : [value]).map((item) => [name, item]);

/** OpenAPI's default: a field for each item of an array, or for each property of an object. */
const exploded: Style = (name, value) =>
  isRecord(value) && !isList(value)
    ? Object.entries(value).flatMap(([key, item]) => repeated(key, item))
    : repeated(name, value);

function joined(name: string, value: unknown, separator: string): Field[] {
  const items = isList(value)
    ? [...value]
    : isRecord(value)
      ? Object.entries(value).filter(isPresent).flat()
      : [value];
  return [[name, items.map(toText).join(separator)]];
}

// These three have the generator's names for `form` without `explode`, `spaceDelimited` and `pipeDelimited`.
export const csv: Style = (name, value) => joined(name, value, ',');
export const ssv: Style = (name, value) => joined(name, value, ' ');
export const pipes: Style = (name, value) => joined(name, value, '|');

export const deepObject: Style = (name, value) =>
  isRecord(value)
    ? Object.entries(value ?? {}).flatMap(([key, item]) =>
        isList(item) ? repeated(`${name}[${key}]`, item) : deepObject(`${name}[${key}]`, item),
      )
    : [[name, value]];

/** A parameter that is declared with `content` instead of `schema`. */
export const json: Style = (name, value) => [[name, toJson(value)]];

export const date: Style = (name, value) => [
  [name, value instanceof Date ? toText(value).slice(0, 10) : value],
];

const jsonBlob = (value: unknown) => new Blob([toJson(value)], { type: 'application/json' });
const isFile = (value: object) => value instanceof Blob || ArrayBuffer.isView(value) || 'pipe' in value;

/** A whole value as one JSON part of a multipart body. */
export const jsonPart: Style = (name, value) => [[name, jsonBlob(value)]];

/** A part for each item of an array. A file is sent as it is, and any other object as JSON. */
export const parts: Style = (name, value) =>
  repeated(name, value)
    .filter(isPresent)
    .map(([, item]) => [name, isRecord(item) ? (isFile(item) ? item : jsonBlob(item)) : toText(item)]);

const toSearch = (fields: Field[]) =>
  String(new URLSearchParams(fields.filter(isPresent).map(([name, value]) => [name, toText(value)])));

export function urlEncoded({ headers, options }: Draft, fields: Field[]): void {
  headers['Content-Type'] = 'application/x-www-form-urlencoded';
  options.data = toSearch(fields);
}

/** What the platform's `FormData` and the form-data package have in common. */
interface Form {
  append(name: string, value: unknown): void;
  getHeaders?(): Values;
}

export function multipart({ headers, options }: Draft, fields: Field[], configuration?: Configuration): void {
  const form: Form = new (configuration?.formDataCtor ?? FormData)();
  for (const [name, value] of fields) form.append(name, value);
  Object.assign(headers, { 'Content-Type': 'multipart/form-data' }, form.getHeaders?.());
  options.data = form;
}

function toHeader(value: unknown): string {
  if (isList(value)) return [...value].map(toHeader).join();
  return isRecord(value) ? toJson(value) : toText(value);
}

export async function buildRequest(
  id: string,
  operation: Operation,
  values: Values,
  options: RawAxiosRequestConfig = {},
  configuration?: Configuration,
): Promise<RequestArgs> {
  const { method, accept, security = [], parameters } = operation;
  for (const [name, , , required] of parameters) if (required) assertParamExists(id, name, values[name]);

  const base: RawAxiosRequestConfig | undefined = configuration?.baseOptions;
  const draft: Draft = { headers: {}, query: {}, options: { method, ...base, ...options } };
  const { headers, options: request } = draft;
  if (configuration) for (const [scheme, ...names] of security) await scheme(draft, configuration, names);
  if (accept) headers.Accept = accept;

  const overrides: Values = { ...base?.headers, ...options.headers };
  const fields: Record<'query' | 'form', Field[]> = { query: Object.entries(draft.query), form: [] };
  let url = operation.path;
  for (const [name, location, wire = name, , style = exploded] of parameters) {
    const value = values[name];
    if (location === 'body') {
      headers['Content-Type'] = wire;
      const isJson =
        configuration?.isJsonMime?.(String(overrides['Content-Type'] ?? wire)) ?? /json$/.test(wire);
      request.data =
        isJson && typeof value !== 'string' ? toJson(value === undefined ? {} : value) : value || '';
    } else if (value == null) continue;
    else if (location === 'path') url = url.replace(`{${wire}}`, encodeURIComponent(toText(value)));
    else if (location === 'header') headers[wire] = toHeader(value);
    else fields[location].push(...style(wire, value));
  }
  operation.form?.(draft, fields.form, configuration);
  request.headers = Object.assign(headers, overrides);

  const search = toSearch(fields.query);
  return { url: search ? `${url}?${search}` : url, options: request };
}

export function sendRequest(
  { url, options }: RequestArgs,
  configuration?: Configuration,
  basePath = BASE_PATH,
  axios: AxiosInstance = globalAxios,
): AxiosPromise {
  const prefix = axios.defaults.baseURL ? '' : (configuration?.basePath ?? basePath);
  return axios.request({ ...options, url: prefix + url });
}

/**
 * Creates a function for each operation. Each function lists its parameters in `parameterNames`.
 * An operation without parameters takes the request options as its first argument.
 */
export function bindOperations<Api>(
  operations: Record<keyof Api, Operation>,
  configuration?: Configuration,
  basePath?: string,
  axios?: AxiosInstance,
): Api;
export function bindOperations(
  operations: Record<string, Operation>,
  configuration?: Configuration,
  basePath?: string,
  axios?: AxiosInstance,
): unknown {
  const api: Values = {};
  for (const [id, operation] of Object.entries(operations)) {
    const parameterNames = operation.parameters.map(([name]) => name);
    const call = async (values: Values = {}, options?: RawAxiosRequestConfig) => {
      const config = parameterNames.length > 0 ? options : values;
      const request = await buildRequest(id, operation, values, config, configuration);
      return sendRequest(request, configuration, basePath, axios);
    };
    api[id] = Object.assign(call, { parameterNames });
  }
  return api;
}
