import type { Ajv, Options } from 'ajv';
import { formatPath, parseJsonPointer } from '../shared/problems';
import { quote } from '../shared/text';
import type { JsonSchema } from './chat';
import { RunSetupError } from './errors';
import { loadAjv } from './load-ajv.cjs';

/** Returns one sentence for each way in which a value does not fit a schema. */
export type SchemaCheck = (value: unknown) => string[];

// An unknown keyword is an error, since a misspelt `required` would accept any reply.
const OPTIONS: Options = {
  allErrors: true,
  addUsedSchema: false,
  ownProperties: true,
  logger: false,
  multipleOfPrecision: 9,
  allowMatchingProperties: true,
  keywords: ['example', 'propertyOrdering'],
};

const compilers = new Map<boolean, Ajv>();
const checks = new Map<string, SchemaCheck>();

function compile({ $schema, ...schema }: JsonSchema): SchemaCheck {
  if (schema.$async) throw new Error('$async is not supported');
  const isDraft7 = /draft-0\d/.test(String($schema));
  const ajv = compilers.get(isDraft7) ?? loadAjv(isDraft7, OPTIONS);
  compilers.set(isDraft7, ajv);
  const validate = ajv.compile(schema);
  return (value) =>
    validate(value)
      ? []
      : (validate.errors ?? []).map(({ instancePath, message, params }) => {
          const extra =
            params.additionalProperty === undefined ? '' : `: ${quote(params.additionalProperty)}`;
          return `${formatPath(parseJsonPointer(instancePath)) || 'The value'} ${message}${extra}.`;
        });
}

/**
 * Compiles a JSON Schema of draft 2020-12, or of draft 7 if its `$schema` says so. Equal schemas are compiled once.
 *
 * @throws {@link RunSetupError} if the schema is invalid.
 */
export function compileJsonSchema(schema: JsonSchema): SchemaCheck {
  try {
    const key = JSON.stringify(schema);
    const check = checks.get(key) ?? compile(schema);
    checks.set(key, check);
    return check;
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new RunSetupError(`Invalid JSON Schema (${reason}). Correct the schema.`);
  }
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Parses a reply that is JSON, or else its last fenced block. Returns `undefined` if that is not JSON either. */
export function parseJsonReply(text: string): unknown {
  const whole = tryParse(text.trim());
  if (whole !== undefined) return whole;
  // A JSON string has no line break, so a fence at the start of a line is never inside one.
  const block =
    [...text.matchAll(/```\w*[ \t]*\r?\n(.*?)\n[ \t]*```/gs)].at(-1) ?? /```(?:json)?(.*)```/is.exec(text);
  return block?.[1] === undefined ? undefined : tryParse(block[1]);
}
