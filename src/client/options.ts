import { UsageError } from './errors.js';

/** What `onResponse` is told about a reply. */
export interface ResponseInfo {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string>;
  requestId: string | undefined;
}

/** Options that a client sets for all calls, and a call for itself. */
export interface CommonRequestOptions {
  /** Milliseconds for one whole attempt, body included. Default 60,000. */
  timeout?: number;
  /** Further attempts after a transient failure. Default 2. */
  maxRetries?: number;
  /** Extra headers. They win over those that the SDK sets. */
  headers?: Record<string, string>;
}

/** The last argument of every method. */
export interface RequestOptions extends CommonRequestOptions {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called for each reply, including those that are retried or thrown. */
  onResponse?(response: ResponseInfo): void;
}

export const DEFAULTS: Required<CommonRequestOptions> = { timeout: 60_000, maxRetries: 2, headers: {} };

/** `base` with `overrides` checked and laid over it. */
export function mergeOptions(
  base: Required<CommonRequestOptions>,
  overrides: CommonRequestOptions,
): Required<CommonRequestOptions> {
  const { timeout = base.timeout, maxRetries = base.maxRetries } = overrides;
  if (!(timeout > 0)) throw new UsageError('timeout must be above 0 milliseconds, or Infinity for none.');
  if (!Number.isInteger(maxRetries) || maxRetries < 0) {
    throw new UsageError('maxRetries must be a whole number, 0 or more.');
  }
  return { timeout, maxRetries, headers: { ...base.headers, ...lowerCaseNames(overrides.headers) } };
}

/** Header names ignore case, so they are merged in one spelling. */
export function lowerCaseNames(headers: object = {}): Record<string, string> {
  const lowered: Record<string, string> = {};
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) lowered[name.toLowerCase()] = String(value);
  }
  return lowered;
}
