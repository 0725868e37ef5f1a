import type { Format, Options, SchemaObject } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { fastFormats } from 'ajv-formats/dist/formats.js';
import { ScriptError } from './tools';

type Schemas = Record<string, SchemaObject>;

/** OpenAPI's additions to JSON Schema, which check nothing. */
const ANNOTATIONS = ['example', 'externalDocs', 'discriminator', 'xml'];

/** Only a pattern can be written into code that stands alone. Any other format is an annotation. */
function asPattern(format: Format): Format {
  const check = typeof format === 'object' && 'validate' in format ? format.validate : format;
  return check instanceof RegExp ? check : true;
}

const FORMATS: Record<string, Format> = {
  ...Object.fromEntries(Object.entries(fastFormats).map(([name, format]) => [name, asPattern(format)])),
  'date-time': /^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)$/,
  'idn-email': true,
  'idn-hostname': true,
  iri: true,
  'iri-reference': true,
};

function sourceOf(schemas: Schemas, names: string[], options: Options): string {
  const keywords = new Set(ANNOTATIONS);
  const plain: Schemas = JSON.parse(JSON.stringify(schemas), (key, value) => {
    if (key.startsWith('x-')) keywords.add(key);
    if (typeof value !== 'string') return value;
    // Errors carry their schema, for "did you mean"; the prose would only add weight.
    if (key === 'description') return undefined;
    return key === '$ref' ? value.replace('#/components/schemas/', '') : value;
  });
  const ajv = new Ajv2020({
    ...options,
    schemas: plain,
    keywords: [...keywords],
    code: { source: true, esm: true, lines: true },
    formats: FORMATS,
    verbose: true,
    messages: false,
    inlineRefs: false,
    allowUnionTypes: true,
    // Counting code points would make the compiled code require ajv at run time.
    unicode: false,
    logger: false,
  });
  const source = standaloneCode(ajv, Object.fromEntries(names.map((name) => [name, name])));
  if (source.includes('require("ajv/'))
    throw new Error('uniqueItems, enum and const can compare only plain values that are written in place');
  return source;
}

function failure(subject: string, error: unknown): ScriptError {
  const reason = error instanceof Error ? error.message : error;
  return new ScriptError(
    `No validator can be compiled for ${subject}: ${reason}.\n` +
      'Mend or remove that rule in schemas/. Use standard keywords and formats, and start your own keywords with x-.',
  );
}

/** A module that exports a validator for each of `names`, and imports nothing. */
export function compileValidators(schemas: Schemas, names: string[], options: Options): string {
  try {
    return sourceOf(schemas, names, options);
  } catch (error) {
    // Ajv does not say which schema is at fault, so each is tried without those that it refers to.
    for (const [name, schema] of Object.entries(schemas)) {
      const alone = JSON.parse(JSON.stringify(schema), (key, value) => (key === '$ref' ? undefined : value));
      try {
        sourceOf({ [name]: alone }, [name], options);
      } catch (own) {
        throw failure(name, own);
      }
    }
    throw failure('the schemas', error);
  }
}
