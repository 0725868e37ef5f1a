import { afterEach, beforeEach, vi } from 'vitest';
import type { ChatRequest } from '../../../src/run/chat';

export const ask = (content = 'What is 3 + 5?'): ChatRequest => ({ messages: [{ role: 'user', content }] });

export const schema = { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] };

/** A conversation with every kind of message. */
export const conversation: ChatRequest = {
  messages: [
    { role: 'system', content: 'Be brief.' },
    { role: 'user', content: 'Where?', images: ['data:image/png;base64,AAAA', 'https://example.com/a.png'] },
    {
      role: 'assistant',
      content: '',
      toolCalls: [
        { id: 'a', name: 'weather', input: { city: 'Oslo' } },
        { id: 'b', name: 'weather', input: { city: 'Rome' } },
      ],
    },
    { role: 'tool', toolCallId: 'a', name: 'weather', content: 'cold' },
    { role: 'tool', toolCallId: 'b', name: 'weather', content: 'warm' },
  ],
  tools: [{ name: 'weather', description: 'The weather.', parameters: schema }],
  schema,
};

export const refusal = (status: number, error: object = {}, headers = {}) => ({
  status,
  headers,
  body: { error: { message: 'No.', ...error } },
});

export const failureOf = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );

/** Keeps the developer's own keys and URLs out of the tests. */
export function isolateEnvironment() {
  beforeEach(() => {
    for (const provider of ['OPENAI', 'ANTHROPIC', 'EVALGUARD'])
      for (const name of ['API_KEY', 'BASE_URL', 'AUTH_TOKEN']) vi.stubEnv(`${provider}_${name}`, undefined);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.useRealTimers();
  });
}
