import type { UnknownObject } from '../shared/values';
import type { ChatReply, Message, ToolCall, ToolDefinition } from './chat';

export const toAssistantMessage = ({ content, reasoning, toolCalls }: ChatReply): Message => ({
  role: 'assistant',
  content,
  reasoning,
  toolCalls,
});

const toOpenAiCall = ({ id, name, input }: ToolCall) => ({
  id,
  type: 'function',
  function: { name, arguments: typeof input === 'string' ? input : JSON.stringify(input ?? {}) },
});

export const toOpenAiTool = (tool: ToolDefinition) => ({ type: 'function', function: tool });

/** A message as OpenAI's chat API takes it. Reasoning is left out. */
export function toOpenAiMessage(message: Message): UnknownObject {
  const { role, content } = message;
  if (role === 'tool') return { role, content, tool_call_id: message.toolCallId };
  if (role === 'assistant' && message.toolCalls?.length)
    return { role, content, tool_calls: message.toolCalls.map(toOpenAiCall) };
  if (role !== 'user' || !message.images?.length) return { role, content };
  const images = message.images.map((url) => ({ type: 'image_url', image_url: { url } }));
  return { role, content: [{ type: 'text', text: content }, ...images] };
}

/** A message as a journal keeps it: with its reasoning, and without the bytes of its images. */
export function toJournalMessage(message: Message): UnknownObject {
  if (message.role === 'user' && message.images)
    return toOpenAiMessage({
      ...message,
      images: message.images.map((url) => url.replace(/(?<=^data:[^,]*,).*/s, '…')),
    });
  const converted = toOpenAiMessage(message);
  return message.role === 'assistant' && message.reasoning
    ? { ...converted, reasoning_content: message.reasoning }
    : converted;
}
