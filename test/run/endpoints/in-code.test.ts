import { APICallError, type LanguageModelV3 } from '@ai-sdk/provider';
import { expect, test } from 'vitest';
import { mockModel, toEndpoint } from '../../../src/run/endpoints';
import { ask, conversation, failureOf, schema } from './fixtures';

test('a function gets the last user message, and its reasoning is split off', async () => {
  const model = toEndpoint((prompt, { messages }) => `<think>${messages.length}</think>${prompt}`);
  expect(await model.chat(conversation)).toMatchObject({ content: 'Where?', reasoning: '5' });
});

test.each([undefined, 8, { answer: '8' }])('a function that returns %j fails the call', async (value) => {
  expect((await failureOf(toEndpoint(() => value).chat(ask()))).name).toBe('CallError');
});

test('an abort reaches a function, and ends the call even if it is ignored', async () => {
  const stop = new AbortController();
  let given: AbortSignal;
  const model = toEndpoint((_, { signal }) => {
    given = signal;
    stop.abort('stop');
    return new Promise(() => {});
  });
  expect(await failureOf(model.chat(ask(), { signal: stop.signal }))).toBe('stop');
  expect(given.aborted).toBe(true);
});

test('a mock follows its script, and records what it was sent', async () => {
  const model = mockModel(['8', { toolCalls: [{ name: 'f', input: {} }] }, new Error('Down.')]);
  expect((await model.chat(ask('a'))).content).toBe('8');
  expect((await model.chat(ask('b'))).toolCalls).toEqual([{ id: expect.any(String), name: 'f', input: {} }]);
  expect((await failureOf(model.chat(ask('c')))).name).toBe('CallError');
  await expect(model.chat(ask('d'))).rejects.toThrow('no reply for call 4');
  expect(model.requests).toEqual([...'abcd'].map((text) => ask(text)));
});

const sdkModel = (doGenerate: LanguageModelV3['doGenerate']) =>
  toEndpoint({ specificationVersion: 'v3', provider: 'p', modelId: 'm', doGenerate });

test('an AI SDK model gets tools, images and a schema, and its result is read', async () => {
  const calls = [];
  const model = sdkModel(async (options) => {
    calls.push(options);
    return {
      content: [
        { type: 'reasoning', text: 'Hm.' },
        { type: 'text', text: '8' },
        { type: 'tool-call', toolCallId: 'c', toolName: 'weather', input: '{"city":"Bern"}' },
      ],
      finishReason: { unified: 'length', raw: undefined },
      usage: {
        inputTokens: { total: 9, noCache: 7, cacheRead: 2, cacheWrite: 0 },
        outputTokens: { total: 4, text: 3, reasoning: 1 },
      },
      warnings: [],
    };
  });
  expect(await model.chat(conversation)).toMatchObject({
    content: '8',
    reasoning: 'Hm.',
    toolCalls: [{ id: 'c', name: 'weather', input: { city: 'Bern' } }],
    cutOff: expect.stringContaining('maxOutputTokens'),
    tokens: { input: 9, output: 4, cached: 2 },
  });
  const [{ prompt, tools, responseFormat }] = calls;
  expect(prompt[1].content[1]).toEqual({ type: 'file', mediaType: 'image/png', data: 'AAAA' });
  expect(prompt[3].content[0]).toMatchObject({ toolCallId: 'a', output: { type: 'text', value: 'cold' } });
  expect([tools[0].inputSchema, responseFormat]).toEqual([schema, { type: 'json', schema }]);
});

test("an AI SDK model's errors are judged by status and code", async () => {
  const responseBody = '{"error":{"code":"insufficient_quota"}}';
  const error = new APICallError({
    message: 'No.',
    url: '',
    requestBodyValues: {},
    statusCode: 429,
    responseBody,
  });
  expect((await failureOf(sdkModel(() => Promise.reject(error)).chat(ask()))).name).toBe('RunSetupError');
});
