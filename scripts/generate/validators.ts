import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options, SchemaObject } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { operationsOf, type Spec } from './spec';
import { GENERATED_NOTICE } from './tools';

const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)$/;

/** Errors carry their schema, for "did you mean"; the prose would only add weight. */
function withoutProse(schemas: Record<string, SchemaObject>): Record<string, SchemaObject> {
  return JSON.parse(JSON.stringify(schemas), (key, value) => {
    if (key === 'description' && typeof value === 'string') return undefined;
    return key === '$ref' ? value.replace('#/components/schemas/', '') : value;
  });
}

function compile(schemas: Record<string, SchemaObject>, names: string[], options: Options): string {
  const ajv = new Ajv2020({
    ...options,
    schemas: withoutProse(schemas),
    code: { source: true, esm: true, lines: true },
    formats: { 'date-time': DATE_TIME, double: true, int64: true },
    verbose: true,
    messages: false,
    inlineRefs: false,
    allowUnionTypes: true,
    // Counting code points would make the compiled code require ajv at run time.
    unicode: false,
    logger: false,
  });
  return standaloneCode(ajv, Object.fromEntries(names.map((name) => [name, name])));
}

const SHARED_TYPES = `import type { ErrorObject } from 'ajv';

export type SchemaError = ErrorObject;

export interface Validator<T> {
  (value: unknown): value is T;
  errors?: SchemaError[] | null;
}
`;

/** Compiles validators for each operation's parameters, and for each schema that is ever sent or written. */
export function writeValidators(spec: Spec, folder: string): void {
  mkdirSync(folder);
  const write = (name: string, text: string) => writeFileSync(join(folder, name), GENERATED_NOTICE + text);
  const declare = (module: string, imports: string, types: [name: string, type: string][]) =>
    write(
      `${module}.d.ts`,
      `${imports}\nimport type { Validator } from './types';\n\n${types
        .map(([name, type]) => `export declare const ${name}: Validator<${type}>;\n`)
        .join('')}`,
    );
  write('types.ts', SHARED_TYPES);

  const { schemas } = spec.components;
  const inputs = Object.keys(schemas).filter((name) => schemas[name]?.additionalProperties === false);
  // Listing every error suits a person's own file; a request stops at the first, whatever its size.
  for (const [module, allErrors] of [
    ['first-error', false],
    ['all-errors', true],
  ] as const) {
    write(`${module}.js`, compile(schemas, inputs, { allErrors }));
    declare(
      module,
      "import type * as models from '../axios/models';",
      inputs.map((name) => [name, `models.${name}`]),
    );
  }

  const operations = operationsOf(spec);
  const parameterSchemas = Object.fromEntries(
    operations.map(({ operationId, parameters }) => [
      operationId,
      {
        type: 'object',
        additionalProperties: false,
        required: parameters.filter(({ required }) => required).map(({ name }) => name),
        properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
      },
    ]),
  );
  const ids = Object.keys(parameterSchemas);
  write(
    'parameters.js',
    compile({ ...schemas, ...parameterSchemas }, ids, { coerceTypes: true, useDefaults: true }),
  );
  declare(
    'parameters',
    "import type { ParametersOf } from '../routes';",
    ids.map((id) => [id, `ParametersOf['${id}']`]),
  );
}
