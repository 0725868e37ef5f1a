import type { SchemaObject } from 'ajv';

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: SchemaObject;
  example?: unknown;
}

export interface Example {
  summary?: string;
  value: unknown;
}

export interface MediaType {
  schema?: SchemaObject;
  example?: unknown;
  examples?: Record<string, Example | { $ref: string }>;
}

interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  tags?: string[];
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
  };
}

/** The name of the component that a `$ref` points to. */
export const componentName = (ref: string) => ref.slice(ref.lastIndexOf('/') + 1);

/** The name of the schema of an operation's JSON body. A body that may be bytes reaches its handler unread. */
export function bodySchemaOf({ requestBody }: Operation): string | undefined {
  if (requestBody?.content['application/octet-stream']) return undefined;
  const ref = requestBody?.content['application/json']?.schema?.$ref;
  return ref && componentName(ref);
}

/** Every operation of the spec, with its path, its method and its parameters resolved. */
export function operationsOf(spec: Spec) {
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
