import { join } from 'node:path';
import { expect } from 'vitest';
import spec from '../../api-models/typescript/openapi.json';
import { componentName, listOperations } from '../../scripts/generate/spec';
import { tempFolder } from '../support/paths';
import { exec } from './generated-client-tour';

const { schemas } = spec.components;
const resolve = (node) =>
  node.$ref ? spec.components[node.$ref.split('/')[2]][componentName(node.$ref)] : node;
const objectSchemas = Object.keys(schemas).filter((name) => schemas[name].properties);

/** The JSON examples of a request body or a response, each with the name of its model. */
function examplesOf(body) {
  const { schema, example, examples = {} } = resolve(body ?? {}).content?.['application/json'] ?? {};
  return [...Object.values(examples), ...(example ? [{ value: example }] : [])].flatMap((entry) => {
    const { value } = resolve(entry);
    const model = componentName((schema.items ?? schema).$ref);
    // A free-form document has no model.
    if (!objectSchemas.includes(model)) return [];
    return (schema.items ? value : [value]).map((item) => ({ model, value: item }));
  });
}

const STRINGS = [
  'é😀',
  'text',
  'a/b',
  'ATIF-v1.8',
  `rp-${'0'.repeat(16)}`,
  ...[40, 130].map((n) => `0x${'0'.repeat(n)}`),
];

/**
 * Builds a value with every field set, since the examples leave many out. With `nulls`, each nullable field is
 * null. `extend` may add fields to each model.
 */
function filled(node, options = {}, parents = []) {
  const { nulls = false, extend = () => ({}) } = options;
  const schema = resolve(node);
  const types = [schema.type ?? schema.anyOf?.map(({ type }) => type)].flat();
  const child = (inner) => filled(inner, options, [...parents, schema]);
  if (nulls && types.includes('null')) return null;
  if (schema.anyOf) return child(schema.anyOf[0]);
  if (schema.enum) return schema.enum[0];
  if (schema.properties) {
    const isNested = parents.includes(schema);
    const fields = Object.entries(schema.properties).filter(
      ([name]) => !isNested || schema.required?.includes(name),
    );
    return { ...Object.fromEntries(fields.map(([name, field]) => [name, child(field)])), ...extend(schema) };
  }
  if (schema.format === 'date-time') return '2026-01-02T03:04:05.678Z';
  if (schema.format === 'int64') return 2 ** 40;
  if (typeof schema.additionalProperties === 'object') return { key: child(schema.additionalProperties) };
  switch (types[0]) {
    case 'array':
      return Array.from({ length: schema.minItems || 1 }, () => child(schema.items));
    case 'string':
      return STRINGS.find((text) => new RegExp(schema.pattern ?? '').test(text))?.padEnd(
        schema.minLength ?? 0,
        'x',
      );
    case 'integer':
      return schema.minimum ?? 0;
    case 'number':
      return schema.minimum ?? 0.1;
    case 'boolean':
      return false;
    default:
      return { list: [1, null, { deep: 0.5 }], nothing: null };
  }
}

/** One case for each place in a request model where the schema forbids unknown fields. */
function withTypos(model) {
  const closed = new Set();
  filled(schemas[model], {
    extend: (schema) => void (schema.additionalProperties === false && closed.add(schema)),
  });
  return [...closed].flatMap((target) =>
    [1, null, { nested: [] }].map((misspelt) => ({
      model,
      value: filled(schemas[model], { extend: (schema) => (schema === target ? { misspelt } : {}) }),
    })),
  );
}

/** Clients write the same instant with different numbers of digits. */
const withPlainDates = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) =>
    typeof item === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(item) ? new Date(item).toISOString() : item,
  );

/**
 * Checks a generated client's models. The program's argument is a JSON file of `{model, value, fromServer}`.
 * It reads each value into its model, and prints a list with `{value}` as the model writes it, or `{error}`.
 */
export async function expectModels(command, args, { env = {} } = {}) {
  const operations = listOperations(spec);
  const requests = operations.flatMap(({ requestBody }) => examplesOf(requestBody));
  const responses = operations.flatMap((operation) => Object.values(operation.responses).flatMap(examplesOf));
  const sent = new Set(requests.map(({ model }) => model));
  const received = new Set(responses.map(({ model }) => model));
  expect([...sent]).toEqual(expect.arrayContaining(['GateRequest', 'Policy', 'Sample']));
  expect([...received]).toEqual(expect.arrayContaining(['Gate', 'Policy', 'ErrorBody']));

  const newer = (model) => ({
    model,
    value: filled(schemas[model], { extend: () => ({ added: { later: [null] }, cleared: null }) }),
  });
  const kept = [
    ...requests,
    ...responses.map((example) => ({ ...example, fromServer: true })),
    ...objectSchemas.flatMap((model) =>
      [false, true].map((nulls) => ({ model, value: filled(schemas[model], { nulls }) })),
    ),
    ...objectSchemas.map((model) => ({ ...newer(model), fromServer: true })),
    // A user may read a saved response, or a trajectory with fields of its own, without saying where it is from.
    ...['Gate', 'BenchmarkSpec', 'Report', 'Trajectory'].map(newer),
  ];
  const typos = [...sent].flatMap(withTypos);

  const file = join(tempFolder({ 'cases.json': JSON.stringify([...kept, ...typos]) }), 'cases.json');
  const { stdout } = await exec(command, [...args, file], {
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 26,
  });
  const results = JSON.parse(stdout);
  for (const { model, value } of kept)
    expect.soft(withPlainDates(results.shift()), model).toEqual(withPlainDates({ value }));
  for (const { model } of typos)
    expect.soft(results.shift(), model).toEqual({ error: expect.stringContaining('misspelt') });
}
