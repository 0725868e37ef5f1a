import { asArray, asObject, asString, valueAt } from '../../shared/values';
import type { Endpoint, ToolCall } from '../chat';
import { toOpenAiMessage, toOpenAiTool } from '../transcript';
import { type ChatApi, createChatEndpoint } from './chat-api';
import { Failure, toFailure } from './failure';
import type { ChatEndpointOptions } from './options';
import { describeCutOff, FILTERED, toTokens, toToolInput } from './reply';

/** Content is a string, or a list of parts. */
const textOf = (content: unknown): string =>
  typeof content === 'string'
    ? content
    : asArray(content)
        .map((part) => asString(valueAt(part, 'text')) ?? '')
        .join('');

const toToolCall = (call: unknown, index: number): ToolCall => ({
  id: asString(valueAt(call, 'id')) ?? `call_${index}`,
  name: asString(valueAt(call, 'function', 'name')) ?? '',
  input: toToolInput(valueAt(call, 'function', 'arguments')),
});

export const OPENAI: ChatApi = {
  name: 'openai',
  baseUrl: 'https://api.openai.com/v1',
  baseUrlEnv: 'OPENAI_BASE_URL',
  apiKeyEnv: 'OPENAI_API_KEY',
  pathAfter: (base) => `${base.replace(/\/chat\/completions$/, '')}/chat/completions`,
  headers: (key): Record<string, string> => (key ? { authorization: `Bearer ${key}` } : {}),

  toBody: ({ messages, tools, schema, parameters }) => ({
    ...parameters,
    messages: messages.map(toOpenAiMessage),
    ...(tools?.length && { tools: tools.map(toOpenAiTool) }),
    ...(schema && { response_format: { type: 'json_schema', json_schema: { name: 'response', schema } } }),
  }),

  toReply(body, { parameters }) {
    const [choice] = asArray(valueAt(body, 'choices'));
    if (valueAt(choice, 'error')) throw toFailure({ status: 200, headers: {}, body: choice });
    const message = asObject(valueAt(choice, 'message'));
    if (!message) return undefined;
    const finish = valueAt(choice, 'finish_reason');
    if (finish === 'error' || finish === 'abort' || finish === 'insufficient_system_resource')
      throw new Failure('transient', `The server stopped the reply (${finish}).`);
    const usage = (...path: string[]) => valueAt(body, 'usage', ...path);
    const isTooLong = finish === 'length' || finish === 'model_length';
    return {
      content: textOf(message.content) || textOf(message.refusal),
      reasoning: asString(message.reasoning_content) ?? asString(message.reasoning),
      toolCalls: asArray(message.tool_calls).map(toToolCall),
      ...(isTooLong && { cutOff: describeCutOff(parameters, 'max_tokens') }),
      ...(finish === 'content_filter' && { cutOff: FILTERED }),
      tokens: toTokens(
        usage('prompt_tokens'),
        usage('completion_tokens'),
        usage('prompt_tokens_details', 'cached_tokens'),
      ),
    };
  },
};

/**
 * A model behind an OpenAI-compatible chat API, such as vLLM, Ollama or llama.cpp. The defaults come from
 * `OPENAI_BASE_URL` and `OPENAI_API_KEY`.
 */
export const openai = (model: string, options: ChatEndpointOptions = {}): Endpoint =>
  createChatEndpoint(OPENAI, model, options);
