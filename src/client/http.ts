import axios, { type AxiosInstance, type CreateAxiosDefaults, type RawAxiosRequestConfig } from 'axios';
import { UsageError } from './errors.js';

/** The global `fetch`, or any function that handles a `Request`, such as a Hono app's `fetch`. */
export type Fetch = (request: Request) => Response | Promise<Response>;

export const MAX_RESPONSE_MIB = 256;
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/**
 * Creates a private axios instance that resolves for every status and never follows redirects. It borrows only the
 * interceptors, agents and proxy of the user's instance, so no other default can redirect or alter a request.
 */
export function createHttp(
  baseUrl: string,
  { fetch, proxy, axios: custom }: { fetch?: Fetch; proxy?: false; axios?: AxiosInstance },
): AxiosInstance {
  if (custom && !custom.interceptors) throw new UsageError('axios must be an axios instance.');
  const http = axios.create();
  // A new instance inherits the global defaults, which may contain another API's key or URL.
  for (const name of Object.keys(http.defaults)) Reflect.deleteProperty(http.defaults, name);
  Object.assign(http.defaults, {
    // Avoid the XHR adapter, which always follows redirects.
    adapter: fetch ? 'fetch' : ['http', 'fetch'],
    env: { fetch: dispatch },
    fetchOptions: fetch && { via: fetch },
    // axios's default User-Agent header triggers a CORS preflight in some browsers.
    headers: globalThis.process ? undefined : { 'User-Agent': false },
    httpAgent: custom?.defaults.httpAgent,
    httpsAgent: custom?.defaults.httpsAgent,
    maxRedirects: 0,
    maxContentLength: MAX_RESPONSE_MIB * 2 ** 20,
    proxy: LOOPBACK.test(new URL(baseUrl).hostname) ? false : (proxy ?? custom?.defaults.proxy),
    transformResponse: parseJson,
  } satisfies CreateAxiosDefaults);
  Object.assign(http.interceptors, custom?.interceptors);
  return http;
}

/** All clients share this function, because axios caches every `fetch` it receives and never releases it. */
async function dispatch(input: URL | Request | string, init?: RequestInit & { via?: Fetch }) {
  const response = await (init?.via ?? fetch)(input instanceof Request ? input : new Request(input));
  // Some browsers give a 204 or a 304 an empty stream, which axios then fails to wrap.
  return [204, 304].includes(response.status) ? new Response(null, response) : response;
}

/** Returns invalid JSON as text, so that the error message can quote it. */
function parseJson(text: string): unknown {
  try {
    return text && JSON.parse(text);
  } catch {
    return text;
  }
}

/** Reads a response as a file. An error is still JSON, and a proxy's page is still text. */
export const FILE_RESPONSE: RawAxiosRequestConfig = {
  responseType: 'arraybuffer',
  transformResponse(data: ArrayBuffer, headers, status) {
    const type = 'application/octet-stream';
    if (status === 200 && headers['content-type'] === type) return new File([data], 'artifact', { type });
    const text = new TextDecoder().decode(data);
    return status === 200 ? text : parseJson(text);
  },
};
