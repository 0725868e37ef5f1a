import { quote } from '../../shared/text';
import { valueAt } from '../../shared/values';
import type { ChatRequest, Endpoint } from '../chat';
import { CallError, RunSetupError } from '../errors';
import { type Adapter, createCaller } from './caller';
import { describeBody, Failure, type HttpReply, toFailure } from './failure';
import type { HttpEndpointOptions } from './options';
import { mapHeaders, mapStrings, maskSettings, Secrets } from './secrets';
import { createTransport, requireValidHeaders } from './transport';

const PROMPT = '%PROMPT%';

/** One text for a request. Turns are labelled only if there is a conversation. */
function toPrompt({ messages, tools, schema }: ChatRequest): string {
  if (tools?.length || messages.some((message) => message.role === 'user' && message.images?.length))
    throw new RunSetupError('An http endpoint takes no tools or images. Use a chat API or a function.');
  const isConversation = messages.some(({ role }) => role === 'assistant');
  const parts = messages.map(({ role, content }) => (isConversation ? `${role}: ${content}` : content));
  if (schema) parts.push(`Reply with JSON of this schema: ${JSON.stringify(schema)}`);
  // Encoding replaces unpaired surrogates, on which `encodeURIComponent` throws.
  return Buffer.from(parts.join('\n\n')).toString();
}

const fill = (template: string, text: string) => template.replaceAll(PROMPT, () => text);

function fillUrl(template: string, prompt: string): string {
  if (!template.includes(PROMPT)) return template;
  // No encoding keeps these in a path: they would lead to another route.
  if (/^\.{0,2}$/.test(prompt) && template.split('?')[0]?.includes(PROMPT))
    throw new CallError(`The prompt ${quote(prompt)} cannot be part of a URL's path.`);
  return fill(template, encodeURIComponent(prompt));
}

const toHeaderText = (prompt: string) => prompt.replace(/[^ -$&-~]+|^ | $/g, encodeURIComponent);

function readAnswer(response: HttpReply & { text: string }, path: string): string {
  const keys = path.replace(/^\$/, '').match(/[^.[\]]+/g) ?? [];
  const answer = keys.reduce(
    (parent, key) => (Array.isArray(parent) ? parent[Number(key)] : valueAt(parent, key)),
    response.body,
  );
  const isMissing = answer === undefined || answer === null;
  if (valueAt(response.body, 'error') && (isMissing || answer === '' || !keys.length))
    throw toFailure(response);
  if (isMissing)
    throw new Failure(
      'row',
      `The reply has nothing at ${quote(path)}. Check response_path. It was: ${describeBody(response.body)}`,
    );
  if (typeof answer === 'string') return answer;
  return keys.length ? JSON.stringify(answer) : response.text;
}

/** Any service that takes a prompt over HTTP. Parameters are added to the top level of its body. */
export function httpEndpoint(options: HttpEndpointOptions): Endpoint {
  const { model, url, headers, body, method = body ? 'POST' : 'GET', responsePath } = options;
  if (!JSON.stringify([url, headers, body]).includes(PROMPT))
    throw new RunSetupError(
      `The endpoint would never send the prompt. Put ${PROMPT} in its url, headers or body.`,
    );
  if (/^[^/]*\/\/[^/?#]*%PROMPT%|#.*%PROMPT%/.test(url))
    throw new RunSetupError(`In a URL, ${PROMPT} must be in the path or the query.`);
  const secrets = new Secrets();

  function connect() {
    const templates = {
      url: secrets.expandUrl(url),
      headers: mapHeaders(headers ?? {}, secrets.expand),
      body: mapStrings(body, secrets.expand),
    };
    requireValidHeaders(templates.headers);
    return { templates, send: createTransport(templates.url) };
  }

  let connection: ReturnType<typeof connect> | undefined;
  const send: Adapter['send'] = async (request, deadline) => {
    if (!body && Object.keys(request.parameters).length)
      throw new RunSetupError('An http endpoint without a body takes no parameters. Put them in its URL.');
    connection ??= connect();
    const { templates } = connection;
    const prompt = toPrompt(request);
    const filled = mapStrings(templates.body, (text) => fill(text, prompt));
    const response = await connection.send(
      {
        method,
        url: fillUrl(templates.url, prompt),
        headers: mapHeaders(templates.headers, (text) => fill(text, toHeaderText(prompt))),
        body: filled && { ...filled, ...request.parameters },
      },
      deadline,
    );
    return { content: readAnswer(response, responsePath ?? '') };
  };
  const identity = maskSettings({ api: 'http', method, url, headers, body, response_path: responsePath });
  return createCaller({ model, identity, send, scrub: secrets.scrub }, options);
}
