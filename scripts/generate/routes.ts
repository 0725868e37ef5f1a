import { bodySchemaName, listOperations, resolveSchema, type Spec } from './spec';
import { GENERATED_NOTICE, ScriptError } from './tools';

type Operation = ReturnType<typeof listOperations>[number];

const SEPARATORS: Record<string, string> = { spaceDelimited: ' ', pipeDelimited: '|' };

const PREAMBLE = `import type * as models from './axios/models';
import type { operations } from './openapi';
import * as bodies from './validators/first-error.js';
import * as parameters from './validators/parameters.js';
import type { Validator } from './validators/types';

export type OperationId = keyof operations;

type Given<Id extends OperationId, Place extends 'path' | 'query' | 'header'> = [
  NonNullable<operations[Id]['parameters'][Place]>,
] extends [never]
  ? unknown
  : NonNullable<operations[Id]['parameters'][Place]>;

export interface Route<Id extends OperationId> {
  method: string;
  path: string;
  /** The scope that a caller needs. A public route has none. */
  scope?: string;
  /** A list is split at its separator, or at commas. If it is exploded, each use of the parameter is one item. */
  parameters: { name: string; in: string; list?: boolean; separator?: string; exploded?: boolean; pattern?: string }[];
  checkParameters: Validator<ParametersOf[Id]>;
  body?: 'json' | 'bytes' | 'stream';
  isBodyOptional?: boolean;
  checkBody: Validator<BodyOf[Id]>;
}

const isAbsent = (value: unknown) => value === undefined;
const isBytes = (value: unknown) => value instanceof Uint8Array;
const isStream = (value: unknown): value is AsyncIterable<Uint8Array> =>
  typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
`;

function describeBody(operation: Operation) {
  const { operationId, requestBody } = operation;
  if (!requestBody) return { type: 'undefined', check: 'isAbsent' };
  if ('x-streamed' in operation && operation['x-streamed'])
    return { kind: 'stream', type: 'AsyncIterable<Uint8Array>', check: 'isStream' };
  if ('application/octet-stream' in requestBody.content)
    return { kind: 'bytes', type: 'Uint8Array', check: 'isBytes' };
  if (!('application/json' in requestBody.content)) {
    throw new ScriptError(
      `The server does not parse the ${Object.keys(requestBody.content).join(' or ')} body of ${operationId}. ` +
        'Use JSON, or add `x-streamed: true` to the operation and parse the bytes in its handler.',
    );
  }
  const name = bodySchemaName(operation);
  if (!name) throw new ScriptError(`The body of ${operationId} must be a $ref to a named schema.`);
  return { kind: 'json', type: `models.${name}`, check: `bodies.${name}` };
}

function rejectObjectParameters(spec: Spec, { operationId, parameters }: Operation): void {
  const object = parameters.find(({ schema }) => !schema || resolveSchema(spec, schema).type === 'object');
  if (!object) return;
  throw new ScriptError(
    `The server does not parse an object in the parameter ${object.name} of ${operationId}. ` +
      'Give each property a parameter of its own, or move the object to a JSON body.',
  );
}

function parametersType({ operationId: id, parameters }: Operation): string {
  const defaulted = parameters.filter(({ schema }) => 'default' in schema).map(({ name }) => `'${name}'`);
  const given = ['path', 'query', 'header'].map((place) => `Given<'${id}', '${place}'>`).join(' & ');
  return defaulted.length
    ? `${given} & Required<Pick<Given<'${id}', 'query'>, ${defaulted.join(' | ')}>>`
    : given;
}

function routeLiteral(operation: Operation): string {
  const { operationId, method, path, security } = operation;
  const scope = Object.values(security?.[0] ?? {})[0]?.[0];
  if (!security || (security.length > 0 && !scope)) {
    throw new ScriptError(`${operationId} must declare its security: a scope, or [] for a public route.`);
  }
  const parameters = operation.parameters.map(({ name, in: place, schema, style = 'form', explode }) => ({
    name,
    in: place,
    list: schema.type === 'array' || undefined,
    separator: SEPARATORS[style],
    exploded: (schema.type === 'array' && (explode ?? (place === 'query' && style === 'form'))) || undefined,
    pattern: place === 'path' ? schema.pattern : undefined,
  }));
  const body = describeBody(operation);
  const data = JSON.stringify({
    method: method.toUpperCase(),
    path,
    scope,
    body: body.kind,
    isBodyOptional: (operation.requestBody && !operation.requestBody.required) || undefined,
    parameters,
  });
  return `${data.slice(0, -1)},\n    checkParameters: parameters.${operationId}, checkBody: ${body.check} }`;
}

/** Generates the server's route table: each operation's method, path, validators and input types. */
export function routesSource(spec: Spec): string {
  const operations = listOperations(spec);
  for (const operation of operations) rejectObjectParameters(spec, operation);
  const each = (value: (operation: Operation) => string, end: string) =>
    operations.map((operation) => `  ${operation.operationId}: ${value(operation)}${end}\n`).join('');
  return `${GENERATED_NOTICE}${PREAMBLE}
/** Each operation's path, query and header parameters, with defaults filled in. */
export interface ParametersOf {\n${each(parametersType, ';')}}

export interface BodyOf {\n${each((operation) => describeBody(operation).type, ';')}}

export const routes: { [Id in OperationId]: Route<Id> } = {\n${each(routeLiteral, ',')}};

/** In the spec's order, which is the order that paths are matched in. */
export const operationIds: OperationId[] = [\n${operations.map(({ operationId }) => `  '${operationId}',\n`).join('')}];
`;
}
