import { expect, test } from 'vitest';
import { findExample, replayExamples } from '../../scripts/examples/replay';
import { operations, resolve, spec, violations } from '../support/contract';
import { exampleCatalog } from '../support/paths';
import { startGuardedServer } from './guarded-server';

test.each(operations)(
  '$operationId has a description, error responses, security and valid examples',
  (operation) => {
    expect(operation.description).toMatch(/\.$/);
    expect(operation.security).toBeInstanceOf(Array);
    expect(Object.keys(operation.responses)).toEqual(expect.arrayContaining(['400', '5XX']));
    for (const { schema, example, required } of operation.parameters) {
      if (required || example !== undefined) expect(violations(schema, example)).toBe('');
    }
    for (const { content = {} } of [
      operation.requestBody ?? {},
      ...Object.values(operation.responses).map(resolve),
    ]) {
      for (const media of Object.values(content)) {
        expect(findExample(spec, media).value).toBeDefined();
        expect(violations(media.schema, findExample(spec, media).value)).toBe('');
      }
    }
  },
);

test('every example matches the response of a server running the example catalog', async () => {
  const startedAt = new Date();
  const { call } = await startGuardedServer({ root: exampleCatalog });
  const examples = await replayExamples(call, startedAt);
  expect(examples.map(({ name }) => name)).toEqual(
    expect.arrayContaining(operations.map(({ operationId }) => operationId)),
  );
  for (const { name, actual, documented, isExcerpt } of examples) {
    if (isExcerpt) expect(actual, name).toMatchObject(documented);
    else expect(actual, `${name}; if the change is intended, run \`npm run examples\``).toEqual(documented);
  }
});
