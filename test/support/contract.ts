import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import spec from '../../api-models/typescript/openapi.json';

export { spec };

/** Follows a `$ref` within the bundled spec. */
export const resolve = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], spec)
    : node;

export const operations = Object.entries(spec.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
    parameters: (operation.parameters ?? []).map(resolve),
  })),
);

// Forbid additional properties, so that an undocumented response field fails the test. Trajectories are
// exempt, because ATIF preserves the producer's extra fields.
const closedSchemas = Object.fromEntries(
  Object.entries(spec.components.schemas).map(([name, schema]) => [
    name,
    schema.properties && name !== 'Trajectory' ? { additionalProperties: false, ...schema } : schema,
  ]),
);
const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true }));
const validators = new Map();

/** Returns a value's schema violations as text, or an empty string if it is valid. */
export function violations(schema, value) {
  const key = JSON.stringify(schema);
  if (!validators.has(key))
    validators.set(key, ajv.compile({ ...schema, components: { schemas: closedSchemas } }));
  const validate = validators.get(key);
  return validate(value) ? '' : JSON.stringify(validate.errors.slice(0, 3));
}

/** Finds the operation for a request, independently of the server's router. */
export function operationOf(method, url) {
  const given = new URL(url).pathname.split('/').slice(2);
  const matchesPath = ({ path, parameters }, withPatterns) => {
    const wanted = path.split('/').slice(1);
    const matches = (segment, index) => {
      const parameter = parameters.find(({ name }) => segment === `{${name}}`);
      if (!parameter) return segment === given[index];
      return new RegExp((withPatterns && parameter.schema.pattern) || '.').test(given[index]);
    };
    return wanted.length === given.length && wanted.every(matches);
  };
  const candidates = operations.filter((operation) => operation.method === method);
  return (
    candidates.find((operation) => matchesPath(operation, true)) ??
    candidates.find((operation) => matchesPath(operation, false))
  );
}

/** Throws unless the spec allows this response to this operation. */
export async function assertInContract(operation, response) {
  const fail = (reason) => {
    throw new Error(
      `The ${response.status} response of ${operation.operationId} violates the spec: ${reason}`,
    );
  };
  const declared = resolve(
    operation.responses[response.status] ?? operation.responses[`${String(response.status)[0]}XX`],
  );
  if (!declared) fail('the status is not listed');
  for (const name of Object.keys(declared.headers ?? {}))
    if (!response.headers.has(name)) fail(`no ${name} header`);
  const text = await response.clone().text();
  if (!declared.content) return text === '' || fail('unexpected body');
  const type = response.headers.get('content-type')?.split(';')[0];
  if (!declared.content[type]) fail(`unexpected content type ${type}`);
  const problems = violations(
    declared.content[type].schema,
    type === 'application/json' ? JSON.parse(text) : text,
  );
  return problems === '' || fail(problems);
}
