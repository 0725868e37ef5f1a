import { UsageError } from './errors.js';

/** The response metadata passed to `onResponse`. */
export interface ResponseInfo {
  status: number;
  /** The response headers, keyed by lower-case name. */
  headers: Record<string, string>;
  requestId: string | undefined;
}

/** Options that can be set on the client for all calls, or on a single call. */
export interface CommonRequestOptions {
  /** The timeout in milliseconds for each attempt, including reading the body. Defaults to 60,000. */
  timeout?: number;
  /** The maximum number of retries after a transient failure. Defaults to 2. */
  maxRetries?: number;
  /** Extra headers. They override the headers that the SDK sets. */
  headers?: Record<string, string>;
  /** Called for each response, including those that cause a retry or an error. The client's runs before the call's. */
  onResponse?(response: ResponseInfo): void;
}

/** Per-call options, passed as the last argument of every method. */
export interface RequestOptions extends CommonRequestOptions {
  /** Aborts the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Writes only if the record still has this `ETag`. Otherwise the call throws a `PreconditionFailedError`. */
  ifMatch?: string;
  /**
   * On a read, an `ETag`: the call throws a `NotModifiedError` if the response still has it. On a write, `'*'`: the
   * call throws a `PreconditionFailedError` if the record exists.
   */
  ifNoneMatch?: string;
}

export const REQUEST_OPTIONS: (keyof RequestOptions)[] = [
  'timeout',
  'maxRetries',
  'headers',
  'onResponse',
  'signal',
  'ifMatch',
  'ifNoneMatch',
];

/** The options that have a default. */
export type Settings = Required<Omit<CommonRequestOptions, 'onResponse'>>;

export const DEFAULTS: Settings = { timeout: 60_000, maxRetries: 2, headers: {} };

/** Validates `overrides` and merges them into `base`. */
export function mergeOptions(base: Settings, overrides: RequestOptions): Settings {
  const { timeout = base.timeout, maxRetries = base.maxRetries, ifMatch, ifNoneMatch } = overrides;
  if (!(timeout > 0)) throw new UsageError('timeout must be greater than 0 ms, or Infinity.');
  if (!Number.isInteger(maxRetries) || maxRetries < 0) {
    throw new UsageError('maxRetries must be a non-negative integer.');
  }
  // An ETag that was never read must not turn into an unconditional write.
  if ('ifMatch' in overrides && !ifMatch) throw new UsageError('ifMatch must be an ETag.');
  const headers = {
    ...base.headers,
    ...lowerCaseNames(overrides.headers),
    ...lowerCaseNames({ 'if-match': ifMatch, 'if-none-match': ifNoneMatch }),
  };
  return { timeout, maxRetries, headers };
}

/** Header names are case-insensitive, so they are lower-cased before merging. */
export function lowerCaseNames(headers: object = {}): Record<string, string> {
  const lowered: Record<string, string> = {};
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) lowered[name.toLowerCase()] = String(value);
  }
  return lowered;
}
