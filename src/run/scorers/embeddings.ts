import { asArray, valueAt } from '../../shared/values';
import { type ChatApi, createChatEndpoint } from '../endpoints/chat-api';
import { OPENAI } from '../endpoints/openai';
import type { ChatEndpointOptions } from '../endpoints/options';
import { toTokens } from '../endpoints/reply';
import { CallError } from '../errors';

/** A model that turns texts into vectors. */
export interface EmbeddingModel {
  /** Returns one vector for each text, in order. */
  embed(texts: readonly string[], options?: { signal?: AbortSignal }): Promise<number[][]>;
}

const isVector = (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(Number.isFinite);

// The texts travel as messages and the vectors as the reply, to share a chat endpoint's limits, retries and secrets.
const EMBEDDINGS: ChatApi = {
  ...OPENAI,
  name: 'openai embeddings',
  pathAfter: (base) => `${base.replace(/\/embeddings$/, '')}/embeddings`,
  toBody: ({ messages, parameters }) => ({ ...parameters, input: messages.map(({ content }) => content) }),
  toReply(body, { messages }) {
    const data = asArray(valueAt(body, 'data'));
    const byIndex = new Map(
      data.map((item, at) => [valueAt(item, 'index') ?? at, valueAt(item, 'embedding')]),
    );
    const vectors = messages.map((_, index) => byIndex.get(index));
    if (data.length !== messages.length || !vectors.every(isVector)) return undefined;
    return { content: JSON.stringify(vectors), tokens: toTokens(valueAt(body, 'usage', 'prompt_tokens'), 0) };
  },
};

/**
 * A model behind an OpenAI-compatible embeddings API. The defaults come from `OPENAI_BASE_URL` and `OPENAI_API_KEY`.
 * Create it once, outside `run`, so that all rows share its limits.
 */
export function embeddingModel(
  model: string,
  options: Omit<ChatEndpointOptions, 'prices'> = {},
): EmbeddingModel {
  const endpoint = createChatEndpoint(EMBEDDINGS, model, options);
  return {
    async embed(texts, callOptions) {
      const messages = texts.map((content) => ({ role: 'user' as const, content }));
      return JSON.parse((await endpoint.chat({ messages }, callOptions)).content);
    },
  };
}

const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((total, value, at) => total + value * (b[at] ?? 0), 0);

/** The cosine similarity of two texts' embeddings, from -1 to 1. A blank answer scores 0. */
export async function embeddingSimilarity(
  answer: string,
  reference: string,
  { model, signal }: { model: EmbeddingModel; signal?: AbortSignal },
): Promise<number> {
  if (typeof answer !== 'string' || typeof reference !== 'string' || !reference.trim())
    throw new TypeError('embeddingSimilarity() needs an answer and a reference that is not blank, as text.');
  if (!answer.trim()) return 0;
  const [a = [], b = []] = await model.embed([answer, reference], { signal });
  const cosine = dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  if (a.length !== b.length || !Number.isFinite(cosine))
    throw new CallError('The embeddings differ in length or are all zeros. Check the embedding model.');
  return Math.max(-1, Math.min(1, cosine));
}
