import axios, { type AxiosInstance, type CreateAxiosDefaults } from 'axios';

/** The global `fetch`, or any function that handles a `Request`, such as a Hono app's `fetch`. */
export type Fetch = (request: Request) => Response | Promise<Response>;

export const MAX_RESPONSE_MIB = 256;
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** An axios instance of the client's own, which resolves for every status and follows no redirect. */
export function createHttp(
  baseUrl: string,
  { fetch, proxy }: { fetch?: Fetch; proxy?: false },
): AxiosInstance {
  const settings: CreateAxiosDefaults = {
    // Never XHR, which follows redirects whatever it is told.
    adapter: fetch ? 'fetch' : ['http', 'fetch'],
    env: { fetch: dispatch },
    fetchOptions: fetch && { via: fetch },
    // Axios's own User-Agent would cost some browsers a CORS preflight.
    headers: globalThis.process ? undefined : { 'User-Agent': false },
    maxRedirects: 0,
    maxContentLength: MAX_RESPONSE_MIB * 2 ** 20,
    proxy: LOOPBACK.test(new URL(baseUrl).hostname) ? false : proxy,
    transformResponse: parseJson,
  };
  const http = axios.create();
  // It starts as a copy of the global defaults, where an application may keep another API's key or URL.
  for (const name of Object.keys(http.defaults)) Reflect.deleteProperty(http.defaults, name);
  Object.assign(http.defaults, settings);
  return http;
}

/** One function serves all clients, because axios keeps every `fetch` it is given for ever. */
async function dispatch(input: URL | Request | string, init?: RequestInit & { via?: Fetch }) {
  const response = await (init?.via ?? fetch)(input instanceof Request ? input : new Request(input));
  // Some browsers give a 204 an empty stream, which axios then fails to wrap.
  return response.status === 204 ? new Response(null, response) : response;
}

/** What is not JSON stays text, for the error that will quote it. */
function parseJson(text: string): unknown {
  try {
    return text && JSON.parse(text);
  } catch {
    return text;
  }
}
