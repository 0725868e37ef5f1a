import { isObject } from '../../shared/values';
import type { ChatReply, ChatRequest, Endpoint, ToolCall } from '../chat';
import { CallError, RunSetupError } from '../errors';
import { createCaller, toAbortSignal } from './caller';
import { Failure } from './failure';

/** An answer as text, or with tool calls, reasoning or tokens. */
export type ModelReply =
  | string
  | (Partial<Omit<ChatReply, 'toolCalls'>> & { toolCalls?: (Omit<ToolCall, 'id'> & { id?: string })[] });

/** A model as a function. `prompt` is the last user message, and `request` has the whole conversation. */
export type ModelFunction = (
  prompt: string,
  request: ChatRequest & { signal: AbortSignal },
) => ModelReply | Promise<ModelReply>;

const REPLY_FIELDS = ['content', 'toolCalls', 'cutOff', 'reasoning'];

function toReply(reply: ModelReply, turn: number): ChatReply {
  if (typeof reply === 'string') return { content: reply };
  const isReply = isObject(reply) && REPLY_FIELDS.some((name) => name in reply);
  if (!isReply || typeof (reply.content ?? '') !== 'string')
    throw new CallError('The model function must return text, or an object with `content` or `toolCalls`.');
  const toolCalls = reply.toolCalls?.map((call, index) => ({
    ...call,
    id: call.id ?? `call_${turn}_${index}`,
  }));
  return { ...reply, content: reply.content ?? '', toolCalls };
}

/** Calls a function as a model. An exception fails that call, and is not retried. */
export function functionEndpoint(answer: ModelFunction, model = answer.name || 'function'): Endpoint {
  return createCaller(
    {
      model,
      identity: { api: 'function' },
      async send(request, deadline) {
        const prompt = request.messages.findLast(({ role }) => role === 'user')?.content ?? '';
        try {
          const reply = await answer(prompt, { ...request, signal: toAbortSignal(deadline) });
          return toReply(reply, request.messages.length);
        } catch (error) {
          if (error instanceof RunSetupError || error instanceof CallError) throw error;
          throw new Failure('row', `The model function failed. ${String(error)}`);
        }
      },
    },
    { maxRetries: 0 },
  );
}

/** A model for tests. */
export interface MockModel extends Endpoint {
  /** What the model was sent, in order. */
  readonly requests: ChatRequest[];
}

/**
 * A model for tests, which calls no server. Give it one reply for every call, a list of replies for successive
 * calls, or a function. An `Error` in the list fails that call.
 */
export function mockModel(
  script: ModelReply | (ModelReply | Error)[] | ModelFunction,
  { model = 'mock', prices }: Partial<Pick<Endpoint, 'model' | 'prices'>> = {},
): MockModel {
  const requests: ChatRequest[] = [];
  let calls = 0;
  const endpoint = functionEndpoint((prompt, request) => {
    if (typeof script === 'function') return script(prompt, request);
    calls += 1;
    const reply = Array.isArray(script) ? script[calls - 1] : script;
    if (reply === undefined)
      throw new RunSetupError(`The mock model has no reply for call ${calls}. Add one to its list.`);
    if (reply instanceof Error) throw reply;
    return reply;
  }, model);
  const chat: Endpoint['chat'] = (request, options) => {
    requests.push({ ...request, messages: [...request.messages] });
    return endpoint.chat(request, options);
  };
  return { ...endpoint, identity: { api: 'mock' }, prices, requests, chat };
}
