import spec from '../../api-models/typescript/openapi.json';
import type { Kind } from '../core/definitions';
import { at } from '../shared/values';

const COMPONENTS = '#/components/schemas/';

const NAMES = {
  model: 'ModelInfo',
  metric: 'Metric',
  task: 'Task',
  guardrail: 'Guardrail',
  policy: 'Policy',
} as const;

/** The JSON Schema of one kind of file, with all it refers to written in place, so that it needs no network. */
export function editorSchema(kind: Kind): unknown {
  const schema = {
    ...spec.components.schemas[NAMES[kind]],
    $schema: 'http://json-schema.org/draft-07/schema#',
  };
  const inlined = JSON.stringify(schema, (key, value: unknown) => {
    // `double` is a format of OpenAPI's, which JSON Schema tools do not know.
    if (key === 'format' && value === 'double') return undefined;
    const reference = at(value, '$ref');
    return typeof reference === 'string'
      ? at(spec.components.schemas, reference.slice(COMPONENTS.length))
      : value;
  });
  return JSON.parse(inlined);
}
