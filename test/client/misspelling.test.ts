import { expect, test } from 'vitest';
import { EvalGuard, UsageError } from '../../src/index';
import { exampleCatalog } from '../support/paths';
import { startServer } from '../support/server';

test.each([
  [{ policy: 'strict' }, /"policy" is unknown here.*policy_id/],
  ['strict', /Pass an object with .*policy_id/],
  [{ tasks: 'world_facts' }, /takes an array/],
])('a card asked for with %j is refused, and nothing is sent', async (params, message) => {
  const { eg, called } = await startServer({ root: exampleCatalog });
  await expect(eg.modelCards.get('gpt2', params)).rejects.toThrow(message);
  await expect(eg.reports.list({ task: 'world_facts' })).rejects.toThrow(UsageError);
  await eg.health();
  expect(called).toEqual(['getHealth']);
});

test('a misspelt option is refused', () => {
  expect(() => new EvalGuard({ baseURL: 'http://localhost:1' })).toThrow(
    /"baseURL" is unknown here.*baseUrl/,
  );
});

test.each([
  ['a URL for the options', 'http://localhost:1', /^A string will not do here.*baseUrl/],
  ['a key for `auth`', { auth: 'a-key' }, /bearer\(token\).*apiKey/],
])('%s is refused', (_, options, message) => {
  expect(() => new EvalGuard(options)).toThrow(message);
});

test("a file's name sent for its content, and https for http, each get their cure", async () => {
  const { eg, url } = await startServer();
  await expect(eg.reports.upload('runs/results.json')).rejects.toThrow('give its content');
  const overTls = new EvalGuard({ baseUrl: url.replace('http:', 'https:'), maxRetries: 0 });
  await expect(overTls.health()).rejects.toThrow('Try http://.');
});
