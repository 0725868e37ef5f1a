import type { TokenCounts } from '../../api-models/typescript/axios/models';

/** A JSON Schema, as a plain object. */
export type JsonSchema = Record<string, unknown>;

/** A model's request to call a tool. */
export interface ToolCall {
  id: string;
  name: string;
  /** The parsed arguments, or the model's text if that is not valid JSON. */
  input: unknown;
}

/** A tool as the model sees it. */
export interface ToolDefinition {
  name: string;
  description?: string;
  parameters: JsonSchema;
}

/** One turn of a conversation. An image is an `https:` or `data:` URL. */
export type Message =
  | { role: 'system'; content: string }
  | { role: 'user'; content: string; images?: string[] }
  | { role: 'assistant'; content: string; reasoning?: string; toolCalls?: ToolCall[] }
  | { role: 'tool'; content: string; toolCallId: string; name: string };

/** What an endpoint is asked. */
export interface ChatRequest {
  messages: readonly Message[];
  tools?: readonly ToolDefinition[];
  /** Asks for a reply that is JSON of this schema. */
  schema?: JsonSchema;
  /** Parameters for this request, under the API's own names. They override the endpoint's. */
  parameters?: Record<string, unknown>;
}

/** What an endpoint answers. */
export interface ChatReply {
  /** The answer, without the reasoning. */
  content: string;
  reasoning?: string;
  toolCalls?: ToolCall[];
  /** Set if the reply is incomplete. It names the setting to change. */
  cutOff?: string;
  tokens?: TokenCounts;
  /** The duration of the call that succeeded. */
  seconds?: number;
}

/** Prices in US dollars for a million tokens. */
export interface Prices {
  input: number;
  output: number;
}

/** A model that can be called. It paces and retries its own calls, and keeps its secrets out of replies and errors. */
export interface Endpoint {
  /** The model's id. */
  readonly model: string;
  /** What identifies the endpoint, such as its API and URL, without secrets. A run resumes only if it is unchanged. */
  readonly identity: Record<string, unknown>;
  /** The generation parameters that are sent with every request. */
  readonly parameters: Record<string, unknown>;
  readonly prices?: Prices;
  /** @throws {@link CallError} if this call failed, or {@link RunSetupError} if no call can succeed. */
  chat(request: ChatRequest, options?: { signal?: AbortSignal }): Promise<ChatReply>;
}

/** The cost of some tokens, if both are known. */
export const costOf = (tokens: TokenCounts | undefined, prices: Prices | undefined) =>
  tokens && prices && ((tokens.input ?? 0) * prices.input + (tokens.output ?? 0) * prices.output) / 1e6;

/** Estimates tokens at four characters each. */
export const estimateTokens = ({ messages }: Pick<ChatRequest, 'messages'>) =>
  Math.ceil(messages.reduce((total, { content }) => total + content.length, 0) / 4);
