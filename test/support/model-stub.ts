import { createServer, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** The body of a request, typed as an OpenAI chat request. */
export interface StubBody extends Record<string, unknown> {
  model: string;
  messages: { role: string; content: string; [field: string]: unknown }[];
}

export interface StubRequest {
  method: string;
  /** The path and query. */
  path: string;
  headers: IncomingHttpHeaders;
  body: StubBody;
}

/** A whole HTTP response. A body that is not a string is sent as JSON. */
interface StubResponse {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** The assistant's text, a JSON body for status 200, or a whole response. */
export type StubReply = string | StubResponse | object;

/** A chat completion whose assistant message has these fields, for 10 input and 5 output tokens. */
export const completion = (message: object, finishReason = 'stop') => ({
  id: 'chatcmpl-stub',
  object: 'chat.completion',
  choices: [{ index: 0, message: { role: 'assistant', ...message }, finish_reason: finishReason }],
  usage: { prompt_tokens: 10, completion_tokens: 5, total_tokens: 15 },
});

const isResponse = (reply: object): reply is StubResponse =>
  'status' in reply && typeof reply.status === 'number';

function toResponse(reply: StubReply): StubResponse {
  if (typeof reply === 'string') return { status: 200, body: completion({ content: reply }) };
  return isResponse(reply) ? reply : { status: 200, body: reply };
}

/** Starts an OpenAI-compatible server on loopback until the test ends. `url` is its base URL, ending in `/v1`. */
export async function startModelStub(
  reply: (body: StubBody, request: StubRequest) => StubReply | Promise<StubReply>,
) {
  const requests: StubRequest[] = [];
  const server = createServer(async (incoming, response) => {
    try {
      const { method = '', url: path = '', headers } = incoming;
      const request = { method, path, headers, body: JSON.parse((await text(incoming)) || '{}') };
      requests.push(request);
      const { status, headers: sent, body = '' } = toResponse(await reply(request.body, request));
      response.writeHead(status, { 'content-type': 'application/json', ...sent });
      response.end(typeof body === 'string' ? body : JSON.stringify(body));
    } catch (error) {
      response.writeHead(400).end(JSON.stringify({ error: { message: `The stub failed: ${error}` } }));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = server.address();
  if (!address || typeof address === 'string') throw new Error('The stub has no port.');
  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  onTestFinished(close);
  return { url: `http://127.0.0.1:${address.port}/v1`, requests, close };
}
