import type { Format, Options, SchemaObject } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { fastFormats } from 'ajv-formats/dist/formats.js';
import { ScriptError } from './tools';

type Schemas = Record<string, SchemaObject>;

/** Keywords that OpenAPI adds to JSON Schema. They do not affect validation. */
const ANNOTATIONS = ['example', 'externalDocs', 'discriminator', 'xml'];

/** Standalone validator code can embed only regular expressions. Any other format is treated as an annotation. */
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

function generateSource(schemas: Schemas, names: string[], options: Options): string {
  const keywords = new Set(ANNOTATIONS);
  const plain: Schemas = JSON.parse(JSON.stringify(schemas), (key, value) => {
    if (key.startsWith('x-')) keywords.add(key);
    if (typeof value !== 'string') return value;
    // Errors include their schema for "did you mean" hints. Descriptions would only increase the bundle size.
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
    throw new Error('uniqueItems, enum and const support only inline primitive values');
  return source;
}

function compileError(subject: string, error: unknown): ScriptError {
  const reason = error instanceof Error ? error.message : error;
  return new ScriptError(
    `Cannot compile a validator for ${subject}: ${reason}.\n` +
      'Fix or remove that rule in schemas/. Use standard keywords and formats, and start your own keywords with x-.',
  );
}

/** Returns the source of a module that has no imports and exports a validator for each of `names`. */
export function compileValidators(schemas: Schemas, names: string[], options: Options): string {
  try {
    return generateSource(schemas, names, options);
  } catch (error) {
    // Ajv does not report which schema failed, so compile each one separately with its references removed.
    for (const [name, schema] of Object.entries(schemas)) {
      const alone = JSON.parse(JSON.stringify(schema), (key, value) => (key === '$ref' ? undefined : value));
      try {
        generateSource({ [name]: alone }, [name], options);
      } catch (schemaError) {
        throw compileError(name, schemaError);
      }
    }
    throw compileError('the schemas', error);
  }
}
