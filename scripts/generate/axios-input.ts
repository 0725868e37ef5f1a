import type { SchemaObject } from 'ajv';
import { listOperations, type MediaType, type Parameter, resolveSchema, type Spec } from './spec';
import { ScriptError } from './tools';

type Operation = ReturnType<typeof listOperations>[number];

const FORM_TYPES = ['multipart/form-data', 'application/x-www-form-urlencoded'];
const SEPARATED: Record<string, string> = { form: 'csv', spaceDelimited: 'ssv', pipeDelimited: 'pipes' };

/** These were added to released operations, where `options` must keep its place among the arguments. */
const AFTER_OPTIONS = ['If-Match', 'If-None-Match'];

const unsupported = ({ operationId }: Operation, construct: string) =>
  new ScriptError(
    `${operationId} uses ${construct}, which the TypeScript client cannot send. Change the operation, or add ` +
      'support in scripts/generate/axios-input.ts and templates/typescript-axios/operation.ts.',
  );

/** Names the function in operation.ts that writes a value in a query or a form, unless it is the default. */
function styleOf(schema: SchemaObject, { style = 'form', explode = style === 'form' }: Partial<Parameter>) {
  if (style === 'deepObject') return style;
  if (schema.format === 'date') return 'date';
  const isCompound = [schema.type].flat().some((type) => type === 'array' || type === 'object');
  return isCompound && !explode ? SEPARATED[style] : undefined;
}

function withStyle(spec: Spec, operation: Operation, parameter: Parameter) {
  const { name, in: place, style } = parameter;
  if (place === 'cookie') throw unsupported(operation, `the cookie parameter ${name}`);
  if (style === 'label' || style === 'matrix') throw unsupported(operation, `the ${style} style for ${name}`);
  const schema = resolveSchema(spec, parameter.schema);
  if (place === 'path' && schema.type === 'object') throw unsupported(operation, `an object as ${name}`);
  if (AFTER_OPTIONS.includes(name)) return { ...parameter, 'x-after-options': true };
  if (place !== 'query') return parameter;
  return { ...parameter, 'x-style': 'content' in parameter ? 'json' : styleOf(schema, parameter) };
}

function withFieldStyles(spec: Spec, type: string, media: MediaType): MediaType {
  const schema = resolveSchema(spec, media.schema);
  const fields = Object.entries<SchemaObject>(schema.properties ?? {}).map(([name, field]) => {
    const encoding = media.encoding?.[name] ?? {};
    const isMultipart = type === 'multipart/form-data';
    const json = isMultipart ? 'jsonPart' : 'json';
    const style =
      encoding.contentType === 'application/json' ? json : styleOf(resolveSchema(spec, field), encoding);
    return [name, { ...field, 'x-style': style ?? (isMultipart ? 'parts' : undefined) }];
  });
  return { ...media, schema: { ...schema, properties: Object.fromEntries(fields) } };
}

/** The generator sends a key in every place that accepts one. A URL gets logged, so a header wins. */
function withoutQueryKey(spec: Spec, operation: Operation) {
  const schemesOf = (requirement: object) =>
    Object.keys(requirement).flatMap((name) => spec.components.securitySchemes?.[name] ?? []);
  const { security } = operation;
  for (const { type, in: place, scheme = '' } of security?.flatMap(schemesOf) ?? []) {
    const isKnown = type === 'oauth2' || /^(basic|bearer)$/i.test(scheme) || (place && place !== 'cookie');
    if (!isKnown) throw unsupported(operation, `${place ?? (scheme || type)} authentication`);
  }
  const isOnlyKeyIn = (place: string) => (requirement: object) =>
    schemesOf(requirement).length === 1 && schemesOf(requirement)[0]?.in === place;
  return security?.some(isOnlyKeyIn('header'))
    ? security.filter((requirement) => !isOnlyKeyIn('query')(requirement))
    : security;
}

/**
 * Prepares the spec for our templates: `x-style` says how each value is written. Throws on anything that the
 * client would send wrongly.
 */
export function axiosInput(spec: Spec): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of listOperations(spec)) {
    if (operation.servers) throw unsupported(operation, 'its own servers');
    const { path, method, requestBody, ...rest } = operation;
    const content = Object.entries(requestBody?.content ?? {}).map(([type, media]) => [
      type,
      FORM_TYPES.includes(type) ? withFieldStyles(spec, type, media) : media,
    ]);
    paths[path] = {
      ...paths[path],
      [method]: {
        ...rest,
        security: withoutQueryKey(spec, operation),
        parameters: operation.parameters.map((parameter) => withStyle(spec, operation, parameter)),
        requestBody: requestBody && { ...requestBody, content: Object.fromEntries(content) },
      },
    };
  }
  return { ...spec, paths };
}
