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
