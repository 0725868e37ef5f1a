import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { axiosInput } from '../../scripts/generate/axios-input';
import { lintSpec } from '../../scripts/generate/lint';
import { routesSource } from '../../scripts/generate/routes';
import { writeValidators } from '../../scripts/generate/validators';
import { checkout, tempFolder } from '../support/paths';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties) => ({ type: 'object', properties });

/** Compiles the validator for a request whose body has the schema `Body`. */
function compileBodyValidator(schemas) {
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
])('a body that allows extra properties validates format %s and ignores annotations', (format, good) => {
  const check = compileBodyValidator({
    Body: object({ a: { type: 'string', format, example: good, 'x-note': 1 } }),
  });
  expect([check({ a: good }), check({ a: 'not one' })]).toEqual([true, false]);
});

test.each(['Body', 'Node'])('a recursive reference to %s is validated at every depth', (name) => {
  const node = (next) => object({ id: { type: 'string' }, next: ref(next) });
  const check = compileBodyValidator({ Body: node('Node'), Node: node(name) });
  const nested = (id) => ({ next: { next: { next: { id } } } });
  expect([check(nested('a')), check(nested(1))]).toEqual([true, false]);
});

test.each([
  [{ type: 'string', format: 'colour' }, 'colour'],
  [{ type: 'string', maxLenght: 1 }, 'maxLenght'],
  [{ type: 'string', pattern: '(' }, 'regular expression'],
  [{ type: 'array', uniqueItems: true, items: { type: 'object' } }, 'uniqueItems'],
])('the error for %j names the schema and suggests a fix', (field, reason) => {
  expect(() =>
    compileBodyValidator({ Body: object({ part: ref('Part') }), Part: object({ field }) }),
  ).toThrow(new RegExp(`for Part: .*${reason}.*\nFix`));
});

test('each error in a shared schema is reported once, with its position', { timeout: 60_000 }, () => {
  const root = tempFolder();
  cpSync(join(checkout, 'schemas/v1'), root, { recursive: true });
  const file = join(root, 'guardrail.schema.yaml');
  const lines = readFileSync(file, 'utf8').split('\n');
  const index = lines.indexOf('type: object');
  lines[index] = 'type: objet';
  writeFileSync(file, lines.join('\n'));
  expect(() => lintSpec(join(root, 'api.schema.yaml'))).toThrow(
    new RegExp(
      `^.*guardrail.schema.yaml:${index + 1}:7 .*\n.*:\\d+:\\d+ .*'properties'.*\n\n.*Fix the errors above.$`,
    ),
  );
});

const specWith = (operation) => ({
  paths: { '/a': { put: { operationId: 'putNote', security: [], ...operation } } },
  components: {
    schemas: { Point: object({}) },
    securitySchemes: {
      session: { type: 'apiKey', in: 'cookie' },
      digest: { type: 'http', scheme: 'digest' },
    },
  },
});
const parameter = (fields) => ({ parameters: [{ name: 'p', in: 'query', schema: {}, ...fields }] });

test.each([
  ['the cookie parameter p', parameter({ in: 'cookie' })],
  ['the matrix style for p', parameter({ in: 'path', style: 'matrix' })],
  ['an object as p', parameter({ in: 'path', schema: ref('Point') })],
  ['its own servers', { servers: [{ url: '/other' }] }],
  ['cookie authentication', { security: [{ session: [] }] }],
  ['digest authentication', { security: [{ digest: [] }] }],
])('the client refuses %s by name', (construct, operation) => {
  expect(() => axiosInput(specWith(operation))).toThrow(`putNote uses ${construct}, which`);
});

test.each([
  [
    /multipart\/form-data body of putNote.*x-streamed/,
    { requestBody: { content: { 'multipart/form-data': {} } } },
  ],
  [/object in the parameter p of putNote/, parameter({ schema: ref('Point') })],
  [/object in the parameter p of putNote/, parameter({ schema: undefined, content: {} })],
])('the server says what it does not parse: %s', (message, operation) => {
  expect(() => routesSource(specWith(operation))).toThrow(message);
});

test.each([
  [{}, '"list":true,"exploded":true}'],
  [{ explode: false }, '"list":true}'],
  [{ style: 'pipeDelimited' }, '"list":true,"separator":"|"}'],
  [{ style: 'spaceDelimited' }, '"list":true,"separator":" "}'],
])('the route of an array with %j says how to split it', (fields, expected) => {
  expect(routesSource(specWith(parameter({ schema: { type: 'array' }, ...fields })))).toContain(expected);
});

test('no comment in the generated client has an escaped quote', () => {
  const folder = join(checkout, 'api-models/typescript/axios');
  const lines = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n'));
  expect(lines).toContainEqual(expect.stringContaining("The metric's id"));
  expect(lines.filter((line) => /^\s*\/?\*.*\\['"]/.test(line))).toEqual([]);
});
