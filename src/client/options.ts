import { type Auth, bearer } from './auth.js';
import { UsageError } from './errors.js';

/** The global `fetch`, or anything that answers a `Request`, such as a Hono app's `fetch`. */
export type Fetch = (request: Request) => Response | Promise<Response>;

/** Where the client reports its work; `console` will do. No line holds a header or a body. */
export interface Logger {
  /** One line for each reply. */
  debug?(message: string): void;
  /** One line for each retry. */
  warn?(message: string): void;
}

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

/** Options of `new EvalGuard()`. */
export interface ClientOptions extends CommonRequestOptions {
  /** Default `EVALGUARD_BASE_URL`, else `http://localhost:8080/v1`. A URL with no path gets `/v1`. */
  baseUrl?: string;
  /** Sent as a Bearer token. Default `EVALGUARD_API_KEY`; an empty string sends none. */
  apiKey?: string;
  /** Another way to authenticate. It wins over `apiKey`. */
  auth?: Auth;
  /** Sends the requests, in place of Node's HTTP client or the browser's `fetch`. */
  fetch?: Fetch;
  logger?: Logger;
  /** `false` ignores `http_proxy` and `https_proxy`. Loopback is never proxied. */
  proxy?: false;
}

export const CLIENT_OPTIONS: (keyof ClientOptions)[] = [
  'baseUrl',
  'apiKey',
  'auth',
  'timeout',
  'maxRetries',
  'headers',
  'fetch',
  'logger',
  'proxy',
];

export const DEFAULTS: Required<CommonRequestOptions> = { timeout: 60_000, maxRetries: 2, headers: {} };

const fromEnvironment = (name: string) => globalThis.process?.env?.[name]?.trim();

/** The URL is never quoted in these errors, since a faulty one may hold a credential. */
export function resolveBaseUrl({ baseUrl }: ClientOptions): string {
  const given = baseUrl ?? (fromEnvironment('EVALGUARD_BASE_URL') || 'http://localhost:8080');
  const url = /^https?:\/\//i.test(given) && URL.canParse(given) ? new URL(given) : undefined;
  if (!url || url.username || url.password || url.search || url.hash) {
    throw new UsageError(
      `${baseUrl === undefined ? 'EVALGUARD_BASE_URL' : 'The base URL'} must look like ` +
        'http://localhost:8080/v1, with no user, password, query or fragment. ' +
        'A key goes in apiKey or EVALGUARD_API_KEY.',
    );
  }
  return url.origin + (url.pathname.replace(/\/+$/, '') || '/v1');
}

export function resolveAuth({ auth, apiKey = fromEnvironment('EVALGUARD_API_KEY') }: ClientOptions) {
  if (auth && !auth.credential)
    throw new UsageError('auth takes a helper, such as bearer(token). A key goes in apiKey.');
  return auth ?? (apiKey ? bearer(apiKey) : undefined);
}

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
