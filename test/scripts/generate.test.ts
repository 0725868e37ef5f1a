import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { lintSpec } from '../../scripts/generate/lint';
import { writeValidators } from '../../scripts/generate/validators';
import { checkout, tempFolder } from '../support/paths';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties) => ({ type: 'object', properties });

/** The validator of a request whose body is the schema `Body`. */
function validatorOf(schemas) {
  const requestBody = { content: { 'application/json': { schema: ref('Body') } } };
  const folder = join(tempFolder(), 'validators');
  writeValidators(
    { paths: { '/a': { put: { operationId: 'put', requestBody } } }, components: { schemas } },
    folder,
  );
  const { code } = transformSync(readFileSync(join(folder, 'first-error.js'), 'utf8'), { format: 'cjs' });
  writeFileSync(join(folder, 'loaded.cjs'), code);
  return createRequire(import.meta.url)(join(folder, 'loaded.cjs')).Body;
}

test.each([
  ['uri', 'https://example.com/a'],
  ['email', 'a@example.com'],
  ['date', '2026-01-31'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000'],
])('an open body checks format %s, beside annotations', (format, good) => {
  const check = validatorOf({ Body: object({ a: { type: 'string', format, example: good, 'x-note': 1 } }) });
  expect([check({ a: good }), check({ a: 'not one' })]).toEqual([true, false]);
});

test.each(['Body', 'Node'])('a schema that leads back to %s is checked at every depth', (name) => {
  const node = (next) => object({ id: { type: 'string' }, next: ref(next) });
  const check = validatorOf({ Body: node('Node'), Node: node(name) });
  const nested = (id) => ({ next: { next: { next: { id } } } });
  expect([check(nested('a')), check(nested(1))]).toEqual([true, false]);
});

test.each([
  [{ type: 'string', format: 'colour' }, 'colour'],
  [{ type: 'string', maxLenght: 1 }, 'maxLenght'],
  [{ type: 'string', pattern: '(' }, 'regular expression'],
  [{ type: 'array', uniqueItems: true, items: { type: 'object' } }, 'uniqueItems'],
])('%j names its schema and the cure', (field, reason) => {
  expect(() => validatorOf({ Body: object({ part: ref('Part') }), Part: object({ field }) })).toThrow(
    new RegExp(`for Part: .*${reason}.*\nMend`),
  );
});

test('each fault of a shared schema is one line, with its place', { timeout: 60_000 }, () => {
  const root = tempFolder();
  cpSync(join(checkout, 'schemas/v1'), root, { recursive: true });
  const file = join(root, 'guardrail.schema.yaml');
  const lines = readFileSync(file, 'utf8').split('\n');
  const place = lines.indexOf('type: object');
  lines[place] = 'type: objet';
  writeFileSync(file, lines.join('\n'));
  expect(() => lintSpec(join(root, 'api.schema.yaml'))).toThrow(
    new RegExp(
      `^.*guardrail.schema.yaml:${place + 1}:7 .*\n.*:\\d+:\\d+ .*'properties'.*\n\n.*Mend the faults above.$`,
    ),
  );
});
