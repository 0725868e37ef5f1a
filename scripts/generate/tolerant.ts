import type { BundledSpec } from './client';
import { componentName, listOperations, type Spec } from './spec';

/** Returns the names of the schemas that `root` refers to, directly or through other schemas. */
function schemasUsedBy(root: unknown, spec: Spec): Set<string> {
  const components: Record<string, Record<string, unknown>> = spec.components;
  const refs = new Set<string>();
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    if ('$ref' in node && typeof node.$ref === 'string' && !refs.has(node.$ref)) {
      refs.add(node.$ref);
      const [, , kind = ''] = node.$ref.split('/');
      visit(components[kind]?.[componentName(node.$ref)]);
    }
    Object.values(node).forEach(visit);
  };
  visit(root);
  return new Set([...refs].filter((ref) => ref.startsWith('#/components/schemas/')).map(componentName));
}

/**
 * Adds `extension` to each schema whose model accepts unknown fields from anyone: one that only responses
 * use, or one that allows them. Every other model accepts them only from a server.
 */
export function markTolerantModels(source: BundledSpec, extension: object): BundledSpec {
  const spec = structuredClone(source.spec);
  const operations = listOperations(spec);
  const usedIn = (part: 'requestBody' | 'responses') =>
    schemasUsedBy(
      operations.map((operation) => operation[part]),
      spec,
    );
  const sent = usedIn('requestBody');
  const received = usedIn('responses');
  for (const [name, schema] of Object.entries(spec.components.schemas)) {
    const isResponseOnly = received.has(name) && !sent.has(name);
    if (schema.properties && (isResponseOnly || schema.additionalProperties !== false))
      Object.assign(schema, extension);
  }
  return { ...source, spec };
}
