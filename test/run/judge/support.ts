import { type ChatEndpointOptions, openai } from '../../../src/run/index';
import { type StubReply, startModelStub } from '../../support/model-stub';

export const verdict = (value: unknown, reasoning = 'Because.') =>
  JSON.stringify({ reasoning, verdict: value });

/** A judge on loopback that gives these replies in order, and then repeats the last. */
export async function startJudge(replies: StubReply[], options: ChatEndpointOptions = {}) {
  let calls = 0;
  const stub = await startModelStub(() => replies[Math.min(++calls, replies.length) - 1]);
  const judge = openai('judge-1', { baseUrl: stub.url, apiKey: false, maxRetries: 0, ...options });
  return { ...stub, judge, prompts: () => stub.requests.map(({ body }) => body.messages.at(-1).content) };
}
