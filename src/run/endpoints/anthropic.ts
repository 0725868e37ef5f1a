import { asArray, asNumber, asObject, asString, type UnknownObject, valueAt } from '../../shared/values';
import type { Endpoint, Message } from '../chat';
import { type ChatApi, createChatEndpoint } from './chat-api';
import { parseDataUrl } from './images';
import type { ChatEndpointOptions } from './options';
import { describeCutOff, FILTERED, toTokens } from './reply';

/** The API refuses a request without `max_tokens`. Every model accepts this value. */
const DEFAULT_MAX_TOKENS = 4096;
const MAX_KEPT_THOUGHTS = 1000;

/** Signed thinking blocks by tool call id. The API needs them back with the tool's result. */
type Thoughts = Map<string, unknown[]>;

const CUT_OFF = new Map<unknown, string>([
  ['model_context_window_exceeded', "The reply filled the model's context window. Shorten the prompt."],
  ['refusal', FILTERED],
  ['pause_turn', 'The provider paused the reply. Remove server tools from the parameters.'],
  ['schema_enforcement_failed', 'The provider could not enforce the schema. Simplify it.'],
]);

function toImage(url: string) {
  const inline = parseDataUrl(url);
  const source = inline
    ? { type: 'base64', media_type: inline.mediaType, data: inline.data }
    : { type: 'url', url };
  return { type: 'image', source };
}

function toBlocks(message: Message, thoughts: Thoughts): unknown[] {
  if (message.role === 'tool')
    return [{ type: 'tool_result', tool_use_id: message.toolCallId, content: message.content }];
  // The API refuses an empty text block.
  const text = message.content ? [{ type: 'text', text: message.content }] : [];
  if (message.role === 'user') return [...(message.images ?? []).map(toImage), ...text];
  const calls = (message.role === 'assistant' && message.toolCalls) || [];
  return [
    ...(thoughts.get(calls[0]?.id ?? '') ?? []),
    ...text,
    ...calls.map(({ id, name, input }) => ({ type: 'tool_use', id, name, input: asObject(input) ?? {} })),
  ];
}

/** Joins neighbours of one role, because the results of parallel tool calls must share a turn. */
function toTurns(messages: readonly Message[], thoughts: Thoughts) {
  const turns: { role: string; content: unknown[] }[] = [];
  for (const message of messages) {
    if (message.role === 'system') continue;
    const role = message.role === 'assistant' ? 'assistant' : 'user';
    const [last, content] = [turns.at(-1), toBlocks(message, thoughts)];
    if (last?.role === role) last.content.push(...content);
    else if (content.length) turns.push({ role, content });
  }
  return turns;
}

function keepThoughts(thoughts: Thoughts, callId: string, blocks: unknown[]): void {
  thoughts.set(callId, blocks);
  const [oldest = ''] = thoughts.keys();
  if (thoughts.size > MAX_KEPT_THOUGHTS) thoughts.delete(oldest);
}

/** `input_tokens` leaves out the tokens that were read from or written to the cache. */
function readUsage(usage: UnknownObject = {}) {
  const [input, cached] = [asNumber(usage.input_tokens), asNumber(usage.cache_read_input_tokens)];
  const written = asNumber(usage.cache_creation_input_tokens) ?? 0;
  return toTokens(input === undefined ? input : input + (cached ?? 0) + written, usage.output_tokens, cached);
}

const createApi = (thoughts: Thoughts): ChatApi => ({
  name: 'anthropic',
  baseUrl: 'https://api.anthropic.com',
  baseUrlEnv: 'ANTHROPIC_BASE_URL',
  apiKeyEnv: 'ANTHROPIC_API_KEY',
  pathAfter: (base) => `${base.replace(/\/v1(\/messages)?$/, '')}/v1/messages`,
  headers: (key) => ({ 'anthropic-version': '2026-10-21', ...(key && { authorization: `Bearer ${key}` }) }),

  toBody({ messages, tools, schema, parameters }) {
    const system = messages.filter(({ role }) => role === 'system').map(({ content }) => content);
    return {
      ...parameters,
      ...(system.length && { system: system.join('\n\n') }),
      messages: toTurns(messages, thoughts),
      ...(tools?.length && {
        tools: tools.map(({ parameters: input_schema, ...tool }) => ({ ...tool, input_schema })),
      }),
      ...(schema && {
        output_config: { ...asObject(parameters.output_config), format: { type: 'json_schema', schema } },
      }),
    };
  },

  toReply(body, { parameters }) {
    const content = valueAt(body, 'content');
    if (!Array.isArray(content)) return undefined;
    const blocks = (...types: unknown[]) =>
      asArray(content).filter((block) => types.includes(valueAt(block, 'type')));
    const textsOf = (type: string) => blocks(type).map((block) => asString(valueAt(block, type)) ?? '');
    const toolCalls = blocks('tool_use').map((block, index) => ({
      id: asString(valueAt(block, 'id')) ?? `call_${index}`,
      name: asString(valueAt(block, 'name')) ?? '',
      input: valueAt(block, 'input'),
    }));
    const thinking = blocks('thinking', 'redacted_thinking');
    if (toolCalls[0] && thinking.length) keepThoughts(thoughts, toolCalls[0].id, thinking);
    const stop = valueAt(body, 'stop_reason');
    return {
      content: textsOf('text').join(''),
      reasoning: textsOf('thinking').join('\n\n') || undefined,
      toolCalls,
      cutOff: stop === 'max_tokens' ? describeCutOff(parameters, 'max_tokens') : CUT_OFF.get(stop),
      tokens: readUsage(asObject(valueAt(body, 'usage'))),
    };
  },
});

/**
 * A model behind Anthropic's messages API. The defaults come from `ANTHROPIC_BASE_URL` and `ANTHROPIC_API_KEY`.
 * That API requires `max_tokens`, which is 4096 unless you set it.
 */
export const anthropic = (model: string, options: ChatEndpointOptions = {}): Endpoint =>
  createChatEndpoint(createApi(new Map()), model, {
    ...options,
    parameters: { max_tokens: DEFAULT_MAX_TOKENS, ...options.parameters },
  });
