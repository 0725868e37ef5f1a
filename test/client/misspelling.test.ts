import { expect, test } from 'vitest';
import { EvalGuard, UsageError } from '../../src/index';
import { exampleCatalog } from '../support/paths';
import { startServer } from '../support/server';

test.each([
  [{ policy: 'strict' }, /Unknown option "policy".*policy_id/],
  ['strict', /Pass an object with .*policy_id/],
  [{ tasks: 'world_facts' }, /takes an array/],
])('a card request with %j is rejected before sending', async (params, message) => {
  const { eg, called } = await startServer({ root: exampleCatalog });
  await expect(eg.modelCards.get('gpt2', params)).rejects.toThrow(message);
  await expect(eg.reports.list({ task: 'world_facts' })).rejects.toThrow(UsageError);
  await eg.health();
  expect(called).toEqual(['getHealth']);
});

test('a misspelt option is rejected', () => {
  expect(() => new EvalGuard({ baseURL: 'http://localhost:1' })).toThrow(/Unknown option "baseURL".*baseUrl/);
});

test.each([
  [
    'a URL passed as the options',
    'http://localhost:1',
    /^Expected an object, but received a string.*baseUrl/,
  ],
  ['a key passed as `auth`', { auth: 'a-key' }, /bearer\(token\).*apiKey/],
])('%s is rejected', (_, options, message) => {
  expect(() => new EvalGuard(options)).toThrow(message);
});

test('the errors for uploading a file name and for using https on an http server suggest a fix', async () => {
  const { eg, url } = await startServer();
  await expect(eg.reports.upload('runs/results.json')).rejects.toThrow('pass its contents');
  const overTls = new EvalGuard({ baseUrl: url.replace('http:', 'https:'), maxRetries: 0 });
  await expect(overTls.health()).rejects.toThrow('Try http://.');
});

test('a misspelt or misplaced option of a call is refused, and nothing is sent', async () => {
  const sent = [];
  const eg = new EvalGuard({
    fetch(request) {
      sent.push(request.url);
      return Response.json({});
    },
  });
  await expect(eg.policies.delete('strict', { ifmatch: '"a"' })).rejects.toThrow(/"ifmatch".*ifMatch/);
  await expect(eg.policies.put('strict', { id: 'strict' }, '"a"')).rejects.toThrow(/received a string/);
  await expect(eg.gates.check({ model: 'm', benchmark_spec_id: 's' }, { max_impact: 'low' })).rejects.toThrow(
    /Unknown option "max_impact"/,
  );
  await expect(eg.reports.list({}, { model_name: 'm' }).toArray()).rejects.toThrow(/"model_name"/);
  expect(sent).toEqual([]);
});
