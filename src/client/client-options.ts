import { type Auth, bearer } from './auth.js';
import { UsageError } from './errors.js';
import type { Fetch } from './http.js';
import type { CommonRequestOptions } from './options.js';
/** Where the client reports its work; `console` will do. No line holds a header or a body. */
export interface Logger {
  /** One line for each reply. */
  debug?(message: string): void;
  /** One line for each retry. */
  warn?(message: string): void;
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
