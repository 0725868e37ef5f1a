import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileValidators } from './compile';
import { bodySchemaName, listOperations, type Spec } from './spec';
import { GENERATED_NOTICE } from './tools';

const SHARED_TYPES = `import type { ErrorObject } from 'ajv';

export type SchemaError = ErrorObject;

export interface Validator<T> {
  (value: unknown): value is T;
  errors?: SchemaError[] | null;
}
`;

/** Compiles validators for each operation's parameters, and for each schema used in a request or a user's file. */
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
  const operations = listOperations(spec);
  const bodies = operations.map(bodySchemaName);
  const inputs = Object.keys(schemas).filter(
    (name) => bodies.includes(name) || schemas[name]?.additionalProperties === false,
  );
  // Users' files report every error. Requests stop at the first error, however large they are.
  for (const [module, allErrors] of [
    ['first-error', false],
    ['all-errors', true],
  ] as const) {
    write(`${module}.js`, compileValidators(schemas, inputs, { allErrors }));
    declare(
      module,
      "import type * as models from '../axios/models';",
      inputs.map((name) => [name, `models.${name}`]),
    );
  }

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
    compileValidators({ ...schemas, ...parameterSchemas }, ids, { coerceTypes: true, useDefaults: true }),
  );
  declare(
    'parameters',
    "import type { ParametersOf } from '../routes';",
    ids.map((id) => [id, `ParametersOf['${id}']`]),
  );
}
