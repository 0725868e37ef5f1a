// biome-ignore-all lint/suspicious/noTemplateCurlyInString: endpoint files name variables this way.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createEndpoint, httpEndpoint, openai } from '../../../src/run/endpoints';
import { completion, startModelStub } from '../../support/model-stub';
import { tempFolder } from '../../support/paths';
import { ask, conversation, failureOf, isolateEnvironment, refusal } from './fixtures';

isolateEnvironment();

const KEY = 'plain+secret/value';
const fromFile = (text, flags = {}) =>
  createEndpoint({ file: join(tempFolder({ 'e.yaml': text }), 'e.yaml'), ...flags });

test('flags override the file, and the key is read at the first call', async () => {
  const { url, requests } = await startModelStub(() => '8');
  const model = fromFile(
    `\ufeffapi: OpenAI\r\nmodel: a\r\nbase_url: ${url}/old\r\napi_key_env: MY_KEY\r\nparameters: { seed: 1, top_p: 1 }\r\nprices: { input: 1, output: 2 }`,
    { model: 'b', baseUrl: `${url}/`, parameters: { seed: 2 } },
  );
  expect(model.prices).toEqual({ input: 1, output: 2 });
  await expect(model.chat(ask())).rejects.toThrow('MY_KEY is not set');
  vi.stubEnv('MY_KEY', `${KEY}\n`);
  await model.chat(ask());
  expect(requests).toMatchObject([
    {
      path: '/v1/chat/completions',
      headers: { authorization: `Bearer ${KEY}` },
      body: { model: 'b', seed: 2, top_p: 1 },
    },
  ]);
});

test.each([
  ['model: m\nbase_ur: x', /e.yaml:2:1: .*base_url/],
  ['model: m\ncontext_window: 0\ntimeout_seconds: soon', /e.yaml:2:.*\n.*e.yaml:3:/],
  ['model: m\nresponse_path: a', /e.yaml:2:.*does not apply to the openai API/],
  ['model: m\nurl: http://127.0.0.1/', /never send the prompt/],
  ['model: m\nurl: http://%PROMPT%/', /path or the query/],
  ['api: openai', /--model/],
])('the file %j is refused', (text, message) => {
  expect(() => fromFile(text)).toThrow(message);
});

test('a key in the wrong field is not echoed', () => {
  const check = () => fromFile(`model: m\napi_key: ${KEY}`);
  expect(check).toThrow('e.yaml:2:1');
  expect(check).not.toThrow(KEY);
});

test('%PROMPT% stays text in the URL, the headers and the body', async () => {
  const { url, requests } = await startModelStub(() => ({ results: [{ text: 8 }] }));
  vi.stubEnv('MY_KEY', KEY);
  const prompt = 'Is "a/b" & é?\n# $& ${MY_KEY} %PROMPT% \\';
  const model = fromFile(
    JSON.stringify({
      model: 'm',
      url: `${url}/%PROMPT%?q=%PROMPT%&key=\${MY_KEY}`,
      headers: { 'X-Prompt': '%PROMPT%', Authorization: 'Bearer ${MY_KEY}' },
      body: { inputs: ['Q: %PROMPT%'], n: 1 },
      parameters: { seed: 2 },
      response_path: 'results[0].text',
    }),
  );
  expect((await model.chat(ask(prompt))).content).toBe('8');
  const [{ path, headers, body }] = requests;
  const { pathname, searchParams } = new URL(path, url);
  expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', 'v1', prompt]);
  expect(Object.fromEntries(searchParams)).toEqual({ q: prompt, key: KEY });
  expect(decodeURIComponent(headers['x-prompt'])).toBe(prompt);
  expect(body).toEqual({ inputs: [`Q: ${prompt}`], n: 1, seed: 2 });
  await expect(model.chat(ask('..'))).rejects.toThrow("URL's path");
  await expect(model.chat(conversation)).rejects.toThrow('no tools or images');
});

test('an http reply is the answer as it was sent, but never an error or a missing value', async () => {
  const answer = async (body, responsePath) => {
    const { url } = await startModelStub(() => ({ status: 200, body }));
    return httpEndpoint({ model: 'm', url: `${url}?q=%PROMPT%`, responsePath }).chat(ask());
  };
  expect((await answer('1.50', undefined)).content).toBe('1.50');
  await expect(answer({ text: null }, 'text')).rejects.toThrow('Check response_path');
  await expect(answer({ text: '', error: 'Busy' }, 'text')).rejects.toThrow('Busy');
});

test('secrets are removed from replies, errors and the identity', async () => {
  const tool_calls = [{ function: { name: 'f', arguments: JSON.stringify({ key: KEY }) } }];
  const { url, requests } = await startModelStub((_, { path, headers }) => {
    const echo = `${path} ${headers.authorization} ${headers['api-key']}`;
    return requests.length === 1
      ? completion({ content: echo, reasoning: echo, tool_calls })
      : refusal(401, { message: echo });
  });
  const headers = { 'api-key': 'header-secret' };
  const model = openai('m', { baseUrl: `${url}?key=query-secret`, apiKey: KEY, headers });
  const reply = await model.chat(ask());
  expect(reply.content).toBe('/v1/chat/completions?key=*** Bearer *** ***');
  const { message } = await failureOf(model.chat(ask()));
  expect(JSON.stringify([reply, message, model])).not.toMatch('secret');
});

test('an ordinary field of the body is not taken for a secret', async () => {
  const { url } = await startModelStub(() => ({ status: 200, body: 'Jane Austen' }));
  const model = httpEndpoint({ model: 'm', url, body: { q: '%PROMPT%', author: 'Jane Austen' } });
  expect((await model.chat(ask())).content).toBe('Jane Austen');
});

test('EVALGUARD_API_KEY is never sent, under any name', async () => {
  const { url: baseUrl, requests } = await startModelStub(() => '8');
  vi.stubEnv('EVALGUARD_API_KEY', KEY);
  vi.stubEnv('COPY', KEY);
  for (const model of [
    openai('m', { baseUrl, apiKeyEnv: 'EVALGUARD_API_KEY' }),
    openai('m', { baseUrl, apiKeyEnv: 'COPY' }),
    openai('m', { baseUrl, apiKey: KEY }),
    openai('m', { baseUrl, headers: { 'X-Note': '${EVALGUARD_API_KEY}' } }),
    httpEndpoint({ model: 'm', url: baseUrl, body: { q: '%PROMPT% ${EVALGUARD_API_KEY}' } }),
  ])
    await expect(model.chat(ask())).rejects.toThrow('never sent');
  expect(requests).toEqual([]);
});
