import { getErrorCode } from '../../shared/error-code';
import { quote } from '../../shared/text';
import { asArray, asNumber, asObject, asString, valueAt } from '../../shared/values';
import type { ChatReply, Endpoint, Message } from '../chat';
import { RunSetupError } from '../errors';
import { createCaller, type FullRequest, toAbortSignal } from './caller';
import { Failure, toFailure, toNetworkFailure } from './failure';
import { parseDataUrl } from './images';
import { describeCutOff, FILTERED, parseOrKeep, toTokens, toToolInput } from './reply';

/** A language model of AI SDK 5 or 6. */
export interface AiSdkModel {
  readonly specificationVersion: string;
  readonly provider: string;
  readonly modelId: string;
  doGenerate(options: { prompt: unknown[] }): PromiseLike<unknown>;
}

const VERSIONS = ['v2', 'v3'];

const toImage = (url: string) => ({
  type: 'file' as const,
  ...(parseDataUrl(url) ?? { mediaType: 'image/*', data: new URL(url) }),
});

function toMessage(message: Message) {
  const { role, content } = message;
  if (role === 'system') return { role, content };
  if (role === 'tool') {
    const { toolCallId, name: toolName } = message;
    const output = { type: 'text' as const, value: content };
    return { role, content: [{ type: 'tool-result' as const, toolCallId, toolName, output }] };
  }
  const text = content ? [{ type: 'text' as const, text: content }] : [];
  if (role === 'user') return { role, content: [...text, ...(message.images ?? []).map(toImage)] };
  const calls = (message.toolCalls ?? []).map(({ id, name, input }) => ({
    type: 'tool-call' as const,
    toolCallId: id,
    toolName: name,
    input,
  }));
  return { role, content: [...text, ...calls] };
}

const toCallOptions = ({ messages, tools, schema, parameters }: FullRequest) => ({
  ...parameters,
  prompt: messages.map(toMessage),
  tools: tools?.length
    ? tools.map(({ parameters: inputSchema, ...tool }) => ({
        type: 'function' as const,
        ...tool,
        inputSchema,
      }))
    : undefined,
  responseFormat: schema && { type: 'json' as const, schema },
});

/** Version 3 nests the finish reason and the token counts, which version 2 gives directly. */
function toReply(result: unknown, { parameters }: FullRequest): ChatReply {
  const parts = (type: string) =>
    asArray(valueAt(result, 'content')).filter((part) => valueAt(part, 'type') === type);
  const textOf = (type: string) =>
    parts(type)
      .map((part) => asString(valueAt(part, 'text')) ?? '')
      .join('');
  const finish = valueAt(result, 'finishReason', 'unified') ?? valueAt(result, 'finishReason');
  if (finish === 'error') throw new Failure('transient', 'The provider stopped the reply with an error.');
  const usage = (...path: string[]) => valueAt(result, 'usage', ...path);
  return {
    content: textOf('text'),
    reasoning: textOf('reasoning') || undefined,
    toolCalls: parts('tool-call')
      .filter((part) => !valueAt(part, 'providerExecuted'))
      .map((part) => ({
        id: String(valueAt(part, 'toolCallId')),
        name: String(valueAt(part, 'toolName')),
        input: toToolInput(valueAt(part, 'input')),
      })),
    ...(finish === 'length' && { cutOff: describeCutOff(parameters, 'maxOutputTokens') }),
    ...(finish === 'content-filter' && { cutOff: FILTERED }),
    tokens: toTokens(
      usage('inputTokens', 'total') ?? usage('inputTokens'),
      usage('outputTokens', 'total') ?? usage('outputTokens'),
      usage('inputTokens', 'cacheRead') ?? usage('cachedInputTokens'),
    ),
  };
}

function judge(error: unknown, provider: string): Failure {
  const status = asNumber(valueAt(error, 'statusCode'));
  if (status) {
    const body = parseOrKeep(asString(valueAt(error, 'responseBody')) ?? String(error));
    return toFailure({ status, headers: asObject(valueAt(error, 'responseHeaders')) ?? {}, body });
  }
  if (valueAt(error, 'isRetryable')) return toNetworkFailure(getErrorCode(valueAt(error, 'cause')), provider);
  const isSetup = ['AI_LoadAPIKeyError', 'AI_LoadSettingError'].includes(String(valueAt(error, 'name')));
  return new Failure(isSetup ? 'fatal' : 'row', String(error));
}

/** Calls an AI SDK model. Parameters take that SDK's names, such as `maxOutputTokens`. */
export function aiSdkEndpoint(model: AiSdkModel): Endpoint {
  const { specificationVersion: version, provider, modelId } = model;
  if (!VERSIONS.includes(version))
    throw new RunSetupError(
      `AI SDK models of version ${quote(String(version))} are not supported. Use AI SDK 5 or 6, or wrap the model in a function.`,
    );
  return createCaller({
    model: modelId,
    identity: { api: 'ai-sdk', provider },
    takesAnyPrompt: true,
    async send(request, deadline) {
      const options = { ...toCallOptions(request), abortSignal: toAbortSignal(deadline) };
      try {
        return toReply(await model.doGenerate(options), request);
      } catch (error) {
        throw error instanceof Failure ? error : judge(error, provider);
      }
    },
  });
}
