import type { TokenCounts } from '../../../api-models/typescript/axios/models';
import { asNonNegativeInteger } from '../../shared/values';
import type { ChatReply } from '../chat';
import { outputLimitOf } from './options';

const [OPEN, CLOSE] = ['<think>', '</think>'];

export const FILTERED = "The provider's content filter stopped the reply.";

/** Explains a reply that reached its token limit. `usualName` is the API's parameter for that limit. */
export function describeCutOff(parameters: Record<string, unknown>, usualName: string): string {
  const limit = outputLimitOf(parameters);
  return limit
    ? `The reply was cut off. Raise ${limit.name}, which is ${limit.tokens}.`
    : `The reply was cut off by the server's limit. Set ${usualName}, or enlarge the server's context window.`;
}

/** Parses JSON, and returns anything else as it is. */
export function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A tool call's arguments, which some servers send parsed, and some leave empty. */
export const toToolInput = (value: unknown) =>
  typeof value === 'string' ? parseOrKeep(value.trim() || '{}') : (value ?? {});

/** Usage counts only if both sides are known, since half of it would understate the cost. */
export function toTokens(inputs: unknown, outputs: unknown, cachedInputs?: unknown): TokenCounts | undefined {
  const [input, output, cached] = [inputs, outputs, cachedInputs].map(asNonNegativeInteger);
  return input === undefined || output === undefined ? undefined : { input, output, cached };
}

/** Moves a `<think>` block out of the answer. Some chat templates open the block in the prompt. */
export function splitReasoning(reply: ChatReply): ChatReply {
  const text = reply.content.trimStart();
  const isOpened = text.startsWith(OPEN);
  const end = text.indexOf(CLOSE);
  if (!isOpened) {
    const isMention = end === -1 || text.lastIndexOf(OPEN, end) !== -1 || parseOrKeep(text) !== text;
    if (isMention) return reply;
  }
  const thought = text.slice(isOpened ? OPEN.length : 0, end === -1 ? undefined : end).trim();
  const reasoning = [reply.reasoning, thought].filter(Boolean).join('\n\n') || undefined;
  if (end !== -1) return { ...reply, reasoning, content: text.slice(end + CLOSE.length).trim() };
  const cutOff = reply.cutOff ?? 'The reply ended inside its reasoning. Raise max_tokens.';
  return { ...reply, reasoning, content: '', cutOff };
}
