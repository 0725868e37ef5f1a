import { type UnknownObject, valueAt } from '../../shared/values';
import type { ChatReply, Endpoint } from '../chat';
import { RunSetupError } from '../errors';
import { createCaller, type FullRequest } from './caller';
import { describeBody, Failure, toFailure } from './failure';
import type { ChatEndpointOptions } from './options';
import { mapHeaders, maskSettings, Secrets } from './secrets';
import { createTransport, requireValidHeaders } from './transport';

/** What differs between chat APIs. */
export interface ChatApi {
  name: string;
  /** The provider's own base URL, which needs a key. */
  baseUrl: string;
  baseUrlEnv: string;
  apiKeyEnv: string;
  pathAfter(basePath: string): string;
  headers(key: string | undefined): Record<string, string>;
  toBody(request: FullRequest): UnknownObject;
  /** Returns nothing if the body is not a reply of this API. */
  toReply(body: unknown, request: FullRequest): ChatReply | undefined;
}

const RESERVED_PARAMETERS = ['model', 'messages', 'stream'];
/** APIs refuse these in a request without tools. */
const TOOL_PARAMETERS = ['tool_choice', 'parallel_tool_calls'];

function usableParameters({ parameters, tools }: FullRequest): UnknownObject {
  const reserved = RESERVED_PARAMETERS.find((name) => parameters[name]);
  if (reserved) throw new RunSetupError(`The parameter ${reserved} cannot be set. Remove it.`);
  if (tools?.length || parameters.tools) return parameters;
  return Object.fromEntries(Object.entries(parameters).filter(([name]) => !TOOL_PARAMETERS.includes(name)));
}

/** Creates an endpoint for a chat API. It reads its key at the first call. */
export function createChatEndpoint(api: ChatApi, model: string, options: ChatEndpointOptions): Endpoint {
  const baseUrl = (options.baseUrl ?? (process.env[api.baseUrlEnv]?.trim() || api.baseUrl)).replace(
    /\/+$/,
    '',
  );
  const secrets = new Secrets();

  function findKey(): string | undefined {
    if (options.apiKey === false) return undefined;
    if (options.apiKey) return secrets.add(options.apiKey.trim());
    if (options.apiKeyEnv !== undefined) return secrets.require(options.apiKeyEnv);
    const needsKey = baseUrl === api.baseUrl && !options.headers;
    return needsKey ? secrets.require(api.apiKeyEnv) : secrets.find(api.apiKeyEnv);
  }

  function connect() {
    const url = new URL(secrets.expandUrl(baseUrl));
    url.pathname = api.pathAfter(url.pathname.replace(/\/+$/, ''));
    const headers = { ...api.headers(findKey()), ...mapHeaders(options.headers ?? {}, secrets.expand) };
    requireValidHeaders(headers);
    return { url: url.href, headers, post: createTransport(url.href) };
  }

  let connection: ReturnType<typeof connect> | undefined;
  return createCaller(
    {
      model,
      identity: maskSettings({ api: api.name, base_url: baseUrl, headers: options.headers }),
      scrub: secrets.scrub,
      takesAnyPrompt: true,
      async send(request, deadline) {
        const body = { ...api.toBody({ ...request, parameters: usableParameters(request) }), model };
        connection ??= connect();
        const { url, headers, post } = connection;
        const response = await post({ method: 'POST', url, headers, body }, deadline);
        if (valueAt(response.body, 'error')) throw toFailure(response);
        const reply = api.toReply(response.body, request);
        if (reply) return reply;
        throw new Failure(
          'refused',
          `The reply is not in the format of the ${api.name} API. Check the URL and the API. It was: ${describeBody(response.body)}`,
        );
      },
    },
    options,
  );
}
