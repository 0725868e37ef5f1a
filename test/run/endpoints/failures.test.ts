import { expect, test, vi } from 'vitest';
import { openai } from '../../../src/run/endpoints';
import { createCaller } from '../../../src/run/endpoints/caller';
import { toFailure } from '../../../src/run/endpoints/failure';
import { startModelStub } from '../../support/model-stub';
import { ask, failureOf, isolateEnvironment, refusal } from './fixtures';

isolateEnvironment();

const NOW = { 'retry-after': '0' };

async function failOnce(reply, options = {}) {
  const { url, requests } = await startModelStub(reply);
  const error = await failureOf(openai('m', { baseUrl: url, ...options }).chat(ask()));
  return { name: error.name, kind: error.kind, message: error.message, calls: requests.length };
}

test.each([
  [refusal(401), 'API key'],
  [refusal(403), 'permissions'],
  [refusal(404), "model's id"],
  [refusal(400, { code: 'model_not_found' }), "model's id"],
  [refusal(400, { code: 'unsupported_parameter', param: 'max_tokens' }), 'for max_tokens'],
  [refusal(429, { type: 'insufficient_quota' }), 'quota'],
  [refusal(429, {}, { 'retry-after': '86400' }), '1440 minutes'],
  [
    refusal(429, { type: 'rate_limit_error', details: { error_code: 'enforced_spend_limit_reached' } }),
    'quota',
  ],
  [refusal(200, { code: 402 }), 'quota'],
  [refusal(307, {}, { location: '/elsewhere' }), 'Redirects'],
])('%j stops the run after one request', async (reply, hint) => {
  const message = expect.stringContaining(hint);
  expect(await failOnce(() => reply)).toMatchObject({ name: 'RunSetupError', message, calls: 1 });
});

test.each([
  [refusal(400, { code: 'context_length_exceeded' }), 'too_long', 1],
  [refusal(400, { code: 400, type: 'exceed_context_size_error' }), 'too_long', 1],
  [refusal(400, { code: 'content_filter' }), 'call', 1],
  [refusal(200), 'call', 1],
  [{ choices: [{ message: { content: '8' }, error: { message: 'Lost.' } }] }, 'call', 1],
  [refusal(503, {}, NOW), 'call', 6],
  [refusal(429, {}, NOW), 'call', 6],
  [refusal(200, { code: 502 }, NOW), 'call', 6],
])('%j fails only its row', async (reply, kind, calls) => {
  expect(await failOnce(() => reply)).toMatchObject({ name: 'CallError', kind, calls });
});

test('a 400 without a code stops the run only if a minimal request is refused too', async () => {
  expect(await failOnce(() => refusal(400))).toMatchObject({ name: 'RunSetupError', calls: 2 });
  const refuseSums = ({ messages }) => (messages[0].content.includes('+') ? refusal(400) : 'OK');
  expect(await failOnce(refuseSums)).toMatchObject({ name: 'CallError', calls: 2 });
  expect(await failOnce(() => ({ status: 200, body: '<html>' }))).toMatchObject({ name: 'RunSetupError' });
});

test('refusals that begin during a run stop it', async () => {
  const { url, requests } = await startModelStub(() => (requests.length > 1 ? refusal(400) : '8'));
  const model = openai('m', { baseUrl: url });
  await model.chat(ask());
  const names = [];
  for (let call = 0; call < 5; call += 1) names.push((await failureOf(model.chat(ask()))).name);
  expect(names).toEqual([...Array(4).fill('CallError'), 'RunSetupError']);
});

test('a refused connection stops the run only before any success', async () => {
  const { url, close } = await startModelStub(() => '8');
  const model = openai('m', { baseUrl: url, maxRetries: 0 });
  await model.chat(ask());
  await close();
  expect((await failureOf(model.chat(ask()))).name).toBe('CallError');
  const error = await failureOf(openai('m', { baseUrl: url }).chat(ask()));
  expect(error).toMatchObject({ name: 'RunSetupError', message: expect.stringContaining('ECONNREFUSED') });
});

test('the limits on context, reply size and time fail the row', async () => {
  const options = { contextWindow: 10, parameters: { max_tokens: 8 } };
  expect(await failOnce(() => '8', options)).toMatchObject({ kind: 'too_long', calls: 0 });
  const huge = await failOnce(() => ({ status: 200, body: 'x'.repeat(2 ** 24 + 1) }));
  expect(huge).toMatchObject({ message: 'The reply is larger than 16 MiB.', calls: 1 });
  const slow = await failOnce(() => new Promise(() => {}), { timeoutSeconds: 0.02, maxRetries: 0 });
  expect(slow).toMatchObject({ name: 'CallError', message: expect.stringContaining('timeout_seconds') });
});

/** An endpoint on a fake clock whose replies take 100 ms. It records when each request started. */
function onFakeClock(options, respond = (_call) => undefined) {
  vi.useFakeTimers();
  const starts = [];
  async function send() {
    const failure = respond(starts.push(performance.now()));
    await new Promise((resolve) => setTimeout(resolve, 100));
    if (failure) throw toFailure(failure);
    return { content: '8', tokens: { input: 10, output: 90 } };
  }
  return { starts, model: createCaller({ model: 'm', identity: {}, send }, options) };
}

const askMany = (model, count) => Promise.all(Array.from({ length: count }, () => model.chat(ask())));

test('429: Retry-After pauses the whole endpoint, and fewer requests run at once', async () => {
  const limited = refusal(429, {}, { 'retry-after': '7' });
  const { starts, model } = onFakeClock({}, (call) => (call <= 4 ? limited : undefined));
  const first = askMany(model, 4);
  await vi.advanceTimersByTimeAsync(200);
  const later = askMany(model, 1);
  await vi.runAllTimersAsync();
  await Promise.all([first, later]);
  expect(starts.slice(0, 7)).toEqual([0, 0, 0, 0, 7100, 7100, 7200]);
  expect(starts).toHaveLength(9);
});

test('requests and tokens per minute space the requests', async () => {
  const byRequests = onFakeClock({ requestsPerMinute: 30 });
  await Promise.all([askMany(byRequests.model, 3), vi.runAllTimersAsync()]);
  expect(byRequests.starts).toEqual([0, 2000, 4000]);
  const { starts, model } = onFakeClock({ tokensPerMinute: 600 });
  await Promise.all([askMany(model, 2), vi.runAllTimersAsync()]);
  expect(starts[1] - starts[0]).toBe(10_000);
});

test.each([429, 503])('an abort ends the wait after a %i', async (status) => {
  const { starts, model } = onFakeClock({}, () => refusal(status, {}, { 'retry-after': '60' }));
  const stop = new AbortController();
  const failure = failureOf(model.chat(ask(), { signal: stop.signal }));
  await vi.advanceTimersByTimeAsync(200);
  stop.abort('stop');
  expect([await failure, starts.length, vi.getTimerCount()]).toEqual(['stop', 1, 0]);
});
