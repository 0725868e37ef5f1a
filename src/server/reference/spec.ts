type Ref = { $ref: string };

export interface Parameter {
  name: string;
  in: string;
  example?: unknown;
}

interface Example {
  value?: unknown;
}

export interface SpecOperation {
  operationId: string;
  summary?: string;
  description?: string;
  security?: unknown[];
  parameters?: (Parameter | Ref)[];
  requestBody?: { content: Record<string, { example?: unknown; examples?: Record<string, Example | Ref> }> };
  responses: Record<string, unknown>;
  /** The SDK call, where `{query}`, `{body}` and `{<parameter>}` are placeholders for its examples. */
  'x-facade'?: string;
}

/** The parts of a bundled OpenAPI document that the reference reads. */
export interface ReferenceSpec {
  info: { title: string };
  servers: { url: string }[];
  paths: Record<string, Record<string, SpecOperation>>;
  components: { parameters?: Record<string, Parameter>; examples?: Record<string, Example> };
}

/** Resolves a `$ref` to its component. Any other item is returned unchanged. */
export function resolve<Item extends object>(item: Item | Ref, components: Record<string, Item> = {}): Item {
  if (!('$ref' in item)) return item;
  const found = components[item.$ref.slice(item.$ref.lastIndexOf('/') + 1)];
  if (!found) throw new Error(`Cannot resolve ${item.$ref} in the spec.`);
  return found;
}
