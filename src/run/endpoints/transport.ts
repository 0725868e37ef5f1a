import { validateHeaderName, validateHeaderValue } from 'node:http';
import { type GenericAbortSignal, isAxiosError } from 'axios';
import { createHttp } from '../../client/http';
import { getErrorCode } from '../../shared/error-code';
import { quote } from '../../shared/text';
import { RunSetupError } from '../errors';
import { Failure, type HttpReply, toFailure, toNetworkFailure } from './failure';
import { parseOrKeep } from './reply';

const MAX_REPLY_MIB = 16;

interface HttpRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: unknown;
}

/** axios would drop invalid characters silently. */
export function requireValidHeaders(headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new RunSetupError(
        `The header ${quote(name)} has a character that HTTP does not allow, such as a line break. Remove it.`,
      );
    }
  }
}

/** Returns a function that sends JSON to the host of `address`. Node's default agent keeps connections alive. */
export function createTransport(address: string) {
  const http = createHttp(address, {});
  Object.assign(http.defaults, { maxContentLength: MAX_REPLY_MIB * 2 ** 20, transformResponse: undefined });
  const { host } = new URL(address);

  return async ({ body, headers, ...target }: HttpRequest, signal: GenericAbortSignal) => {
    const data = body === undefined ? undefined : JSON.stringify(body);
    const response = await http
      .request<string>({
        ...target,
        headers: {
          accept: 'application/json',
          ...(data && { 'content-type': 'application/json' }),
          ...headers,
        },
        data,
        signal,
      })
      .catch((error) => {
        // A broken stream has the same code, but comes with its response.
        if (isAxiosError(error) && error.code === 'ERR_BAD_RESPONSE' && !error.response)
          throw new Failure('row', `The reply is larger than ${MAX_REPLY_MIB} MiB.`);
        throw toNetworkFailure(getErrorCode(error), host);
      });
    const { status, data: text } = response;
    const reply: HttpReply = { status, headers: response.headers, body: parseOrKeep(text) };
    if (status >= 300) throw toFailure(reply);
    return { ...reply, text };
  };
}
