import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import { expect, test, vi } from 'vitest';
import { anthropic, openai } from '../../../src/run/endpoints';
import { completion, startModelStub } from '../../support/model-stub';
import { ask, conversation, isolateEnvironment, schema } from './fixtures';

isolateEnvironment();

const essentials = ({ method, path, body, headers }, ...names) => [
  { method, path, body },
  ['content-type', ...names].map((name) => headers[name]),
];

test("an OpenAI request equals the official SDK's, with the same default variables", async () => {
  const { url, requests } = await startModelStub(() => '8');
  vi.stubEnv('OPENAI_BASE_URL', url);
  vi.stubEnv('OPENAI_API_KEY', 'key-for-openai');
  await openai('m', { parameters: { temperature: 0 } }).chat(conversation);
  const call = (id, city) => ({
    id,
    type: 'function',
    function: { name: 'weather', arguments: `{"city":"${city}"}` },
  });
  await new OpenAI({ baseURL: url }).chat.completions.create({
    model: 'm',
    temperature: 0,
    messages: [
      { role: 'system', content: 'Be brief.' },
      {
        role: 'user',
        content: [
          { type: 'text', text: 'Where?' },
          { type: 'image_url', image_url: { url: 'data:image/png;base64,AAAA' } },
          { type: 'image_url', image_url: { url: 'https://example.com/a.png' } },
        ],
      },
      { role: 'assistant', content: '', tool_calls: [call('a', 'Oslo'), call('b', 'Rome')] },
      { role: 'tool', tool_call_id: 'a', content: 'cold' },
      { role: 'tool', tool_call_id: 'b', content: 'warm' },
    ],
    tools: [
      { type: 'function', function: { name: 'weather', description: 'The weather.', parameters: schema } },
    ],
    response_format: { type: 'json_schema', json_schema: { name: 'response', schema } },
  });
  expect(essentials(requests[0], 'authorization')).toEqual(essentials(requests[1], 'authorization'));
});

const message = (content, stop_reason = 'end_turn') => ({
  type: 'message',
  content,
  stop_reason,
  usage: { input_tokens: 3, cache_read_input_tokens: 20, cache_creation_input_tokens: 100, output_tokens: 7 },
});

test("an Anthropic request equals the official SDK's", async () => {
  const { url, requests } = await startModelStub(() => message([{ type: 'text', text: '8' }]));
  const baseUrl = new URL(url).origin;
  vi.stubEnv('ANTHROPIC_API_KEY', 'key-for-anthropic');
  const reply = await anthropic('m', { baseUrl }).chat(conversation);
  expect(reply).toMatchObject({ content: '8', tokens: { input: 123, output: 7, cached: 20 } });
  await new Anthropic({ baseURL: baseUrl }).messages.create({
    model: 'm',
    max_tokens: 4096,
    system: 'Be brief.',
    messages: [
      {
        role: 'user',
        content: [
          { type: 'image', source: { type: 'base64', media_type: 'image/png', data: 'AAAA' } },
          { type: 'image', source: { type: 'url', url: 'https://example.com/a.png' } },
          { type: 'text', text: 'Where?' },
        ],
      },
      {
        role: 'assistant',
        content: [
          { type: 'tool_use', id: 'a', name: 'weather', input: { city: 'Oslo' } },
          { type: 'tool_use', id: 'b', name: 'weather', input: { city: 'Rome' } },
        ],
      },
      {
        role: 'user',
        content: [
          { type: 'tool_result', tool_use_id: 'a', content: 'cold' },
          { type: 'tool_result', tool_use_id: 'b', content: 'warm' },
        ],
      },
    ],
    tools: [{ name: 'weather', description: 'The weather.', input_schema: { ...schema, type: 'object' } }],
    output_config: { format: { type: 'json_schema', schema } },
  });
  const headers = ['x-api-key', 'anthropic-version', 'authorization'];
  expect(essentials(requests[0], ...headers)).toEqual(essentials(requests[1], ...headers));
});

test('Anthropic gets its signed thinking back with the result of a tool', async () => {
  const blocks = [
    { type: 'thinking', thinking: 'Look it up.', signature: 'signed' },
    { type: 'tool_use', id: 'a', name: 'weather', input: { city: 'Oslo' } },
  ];
  const { url, requests } = await startModelStub(() => message(blocks, 'tool_use'));
  const model = anthropic('m', { baseUrl: url });
  const { content, reasoning, toolCalls } = await model.chat(ask());
  expect(reasoning).toBe('Look it up.');
  await model.chat({ messages: [...ask().messages, { role: 'assistant', content, toolCalls }] });
  expect(requests[1].path).toBe('/v1/messages');
  expect(requests[1].body.messages[1].content).toEqual(blocks);
});

test("reasoning models' parameters: only what the user set is sent", async () => {
  const { url, requests } = await startModelStub(() => '8');
  const parameters = { max_completion_tokens: 9, parallel_tool_calls: false };
  const model = openai('o3', { baseUrl: url, parameters });
  await model.chat(ask());
  await model.chat({ ...conversation, parameters: { max_completion_tokens: 5 } });
  expect(requests[0].body).toEqual({ model: 'o3', ...ask(), max_completion_tokens: 9 });
  expect(requests[0].headers.authorization).toBeUndefined();
  expect(requests[1].body).toMatchObject({ max_completion_tokens: 5, parallel_tool_calls: false });
});

const replyTo = async (body, parameters = {}, create = openai) =>
  create('m', { baseUrl: (await startModelStub(() => body)).url, parameters }).chat(ask());

test.each([
  [{ content: '<think>3 {+} 5</think>\n8' }, '8', '3 {+} 5'],
  [{ content: 'Add them.</think>8' }, '8', 'Add them.'],
  [{ content: '8', reasoning_content: 'Add.' }, '8', 'Add.'],
  [{ content: [{ type: 'text', text: '8' }], reasoning: 'Add.' }, '8', 'Add.'],
  [{ content: '{"tag":"</think>"}' }, '{"tag":"</think>"}', undefined],
  [{ content: 'Write <think> and </think>.' }, 'Write <think> and </think>.', undefined],
  [{ content: null, refusal: 'I cannot.' }, 'I cannot.', undefined],
])('<think> blocks: %j', async (sent, content, reasoning) => {
  const reply = await replyTo(completion(sent));
  expect([reply.content, reply.reasoning, reply.cutOff]).toEqual([content, reasoning, undefined]);
});

test('truncated replies name the setting to raise', async () => {
  const empty = completion({ content: null }, 'length');
  expect((await replyTo(empty, { max_completion_tokens: 9 })).cutOff).toMatch('Raise max_completion_tokens');
  expect((await replyTo(empty)).cutOff).toMatch('Set max_tokens');
  expect((await replyTo(message([], 'max_tokens'), {}, anthropic)).cutOff).toMatch(
    'max_tokens, which is 4096',
  );
  expect(await replyTo('<think>ANSWER: 8')).toMatchObject({ content: '', cutOff: expect.any(String) });
  expect((await replyTo(completion({ content: '8' }, 'content_filter'))).cutOff).toMatch('content filter');
});

test('an error counts as 0: usage is optional', async () => {
  const reply = await replyTo({ choices: [{ message: { content: '8' } }] });
  expect([reply.content, reply.tokens]).toEqual(['8', undefined]);
});

test('tool arguments are parsed, or kept as text if they are not JSON', async () => {
  const tool_calls = ['{"n":1}', '{"n":', ''].map((text) => ({ function: { name: 'f', arguments: text } }));
  const { toolCalls } = await replyTo(completion({ tool_calls }, 'tool_calls'));
  expect(toolCalls.map(({ input }) => input)).toEqual([{ n: 1 }, '{"n":', {}]);
});
