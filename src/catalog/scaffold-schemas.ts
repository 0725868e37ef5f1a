import spec from '../../api-models/typescript/openapi.json';
import type { DefinitionKind } from '../core/definitions';
import { valueAt } from '../shared/values';

const COMPONENTS = '#/components/schemas/';

const SCHEMA_NAMES = {
  model: 'ModelInfo',
  metric: 'Metric',
  task: 'Task',
  guardrail: 'Guardrail',
  policy: 'Policy',
} as const;

/** Returns the JSON Schema for one kind of file. References are inlined, so that editors can use it offline. */
export function editorSchema(kind: DefinitionKind): unknown {
  const schema = {
    ...spec.components.schemas[SCHEMA_NAMES[kind]],
    $schema: 'http://json-schema.org/draft-07/schema#',
  };
  const inlined = JSON.stringify(schema, (key, value: unknown) => {
    // `double` is an OpenAPI format that JSON Schema tools do not recognise.
    if (key === 'format' && value === 'double') return undefined;
    const reference = valueAt(value, '$ref');
    return typeof reference === 'string'
      ? valueAt(spec.components.schemas, reference.slice(COMPONENTS.length))
      : value;
  });
  return JSON.parse(inlined);
}
