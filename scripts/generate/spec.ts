import type { SchemaObject } from 'ajv';

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  style?: string;
  explode?: boolean;
  schema: SchemaObject;
  example?: unknown;
}

export interface Example {
  summary?: string;
  value: unknown;
}

export interface MediaType {
  encoding?: Record<string, { style?: string; explode?: boolean; contentType?: string }>;
  schema?: SchemaObject;
  example?: unknown;
  examples?: Record<string, Example | { $ref: string }>;
}

interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  tags?: string[];
  servers?: unknown[];
  'x-facade'?: string;
  security?: Record<string, string[]>[];
  parameters?: (Parameter | { $ref: string })[];
  requestBody?: { required?: boolean; content: Record<string, MediaType> };
  responses: Record<string, { content?: Record<string, MediaType> }>;
}

/** The parts of a bundled OpenAPI document that the scripts read. */
export interface Spec {
  info: { version: string };
  paths: Record<string, Record<string, Operation>>;
  components: {
    schemas: Record<string, SchemaObject>;
    parameters: Record<string, Parameter>;
    examples?: Record<string, Example>;
    securitySchemes?: Record<string, { type: string; in?: string; scheme?: string }>;
  };
}

/** Returns the name of the component that a `$ref` points to. */
export const componentName = (ref: string) => ref.slice(ref.lastIndexOf('/') + 1);

/** Follows a schema's `$ref`, if it has one. */
export const resolveSchema = (spec: Spec, schema: SchemaObject = {}): SchemaObject =>
  schema.$ref ? resolveSchema(spec, spec.components.schemas[componentName(schema.$ref)]) : schema;

/**
 * Returns the schema name of an operation's JSON body. A body that may be binary is passed to its handler
 * unparsed.
 */
export function bodySchemaName({ requestBody }: Operation): string | undefined {
  if (requestBody?.content['application/octet-stream']) return undefined;
  const ref = requestBody?.content['application/json']?.schema?.$ref;
  return ref && componentName(ref);
}

/** Lists every operation in the spec, with its path, method and resolved parameters. */
export function listOperations(spec: Spec) {
  return Object.entries(spec.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method,
      parameters: (operation.parameters ?? []).flatMap((parameter) =>
        '$ref' in parameter ? (spec.components.parameters[componentName(parameter.$ref)] ?? []) : parameter,
      ),
    })),
  );
}
