import type { AxiosInstance } from 'axios';
import { type Auth, bearer } from './auth.js';
import { UsageError } from './errors.js';
import type { Fetch } from './http.js';
import type { CommonRequestOptions } from './options.js';
/** Receives the client's log messages; `console` works. Messages never include headers or bodies. */
export interface Logger {
  /** Called once for each response. */
  debug?(message: string): void;
  /** Called once for each retry. */
  warn?(message: string): void;
}

/** Options for `new EvalGuard()`. */
export interface ClientOptions extends CommonRequestOptions {
  /** Defaults to `EVALGUARD_BASE_URL`, then `http://localhost:8080/v1`. `/v1` is appended if the URL has no path. */
  baseUrl?: string;
  /** Sent as a Bearer token. Defaults to `EVALGUARD_API_KEY`. Pass an empty string to send no key. */
  apiKey?: string;
  /** A credential provider, such as `bearer(token)`. Takes precedence over `apiKey`. */
  auth?: Auth;
  /** A custom `fetch` to use instead of Node's HTTP client or the browser's `fetch`. */
  fetch?: Fetch;
  /**
   * An axios instance whose interceptors, `httpAgent`, `httpsAgent` and `proxy` the client uses. Its other defaults
   * are ignored, and the instance is not changed.
   */
  axios?: AxiosInstance;
  logger?: Logger;
  /** Set to `false` to ignore `http_proxy` and `https_proxy`. Loopback addresses are never proxied. */
  proxy?: false;
}

export const CLIENT_OPTIONS: (keyof ClientOptions)[] = [
  'baseUrl',
  'apiKey',
  'auth',
  'timeout',
  'maxRetries',
  'headers',
  'onResponse',
  'fetch',
  'axios',
  'logger',
  'proxy',
];

const readEnv = (name: string) => globalThis.process?.env?.[name]?.trim();

/** Validates and normalises the base URL. The error never quotes the URL, because it may contain a credential. */
export function resolveBaseUrl({ baseUrl }: ClientOptions): string {
  const given = baseUrl ?? (readEnv('EVALGUARD_BASE_URL') || 'http://localhost:8080');
  const url = /^https?:\/\//i.test(given) && URL.canParse(given) ? new URL(given) : undefined;
  if (!url || url.username || url.password || url.search || url.hash) {
    throw new UsageError(
      `${baseUrl === undefined ? 'EVALGUARD_BASE_URL' : 'The base URL'} must look like ` +
        'http://localhost:8080/v1, with no user, password, query or fragment. ' +
        'Pass an API key in apiKey or EVALGUARD_API_KEY.',
    );
  }
  return url.origin + (url.pathname.replace(/\/+$/, '') || '/v1');
}

export function resolveAuth({ auth, apiKey = readEnv('EVALGUARD_API_KEY') }: ClientOptions) {
  if (auth && !auth.credential)
    throw new UsageError(
      'auth must be a credential provider, such as bearer(token). Pass an API key in apiKey.',
    );
  return auth ?? (apiKey ? bearer(apiKey) : undefined);
}
