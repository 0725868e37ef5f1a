import { expect, test } from 'vitest';
import { RunSetupError } from '../../src/run/errors';
import { compileJsonSchema, parseJsonReply } from '../../src/run/json-schema';

test('a check lists each problem with its path', () => {
  const check = compileJsonSchema({
    type: 'object',
    required: ['name'],
    additionalProperties: false,
    properties: { name: { type: 'string' }, days: { items: { format: 'date' } } },
  });
  expect(check({ name: 'a', days: ['2026-01-31'] })).toEqual([]);
  expect(check({ days: ['soon'], age: 1 })).toEqual([
    "The value must have required property 'name'.",
    'The value must NOT have additional properties: "age".',
    'days[0] must match format "date".',
  ]);
});

test.each([
  { $schema: 'http://json-schema.org/draft-07/schema#', items: [{ type: 'string' }] },
  { $schema: 'https://json-schema.org/draft/2020-12/schema', prefixItems: [{ type: 'string' }] },
])('a tuple is checked in $$schema', (schema) => {
  expect([['a'], [1]].map((value) => compileJsonSchema(schema)(value).length)).toEqual([0, 1]);
});

test.each([{ requird: ['a'] }, { type: 'text' }, { $ref: 'other.json' }, { $async: true }])(
  'the schema %j is refused',
  (schema) => expect(() => compileJsonSchema(schema)).toThrow(RunSetupError),
);

test.each([
  [' {"a": 1}\n', { a: 1 }],
  ['null', null],
  ['Here:\r\n```json\r\n{"a": "```"}\r\n```\r\nDone.', { a: '```' }],
  ['```\n[1]\n```\nNo, rather:\n```JSON\n[2]\n```', [2]],
  ['```json {"a": 1}```', { a: 1 }],
  ['{"a": 1', undefined],
  ['', undefined],
])('the reply %j is parsed', (text, value) => expect(parseJsonReply(text)).toEqual(value));
