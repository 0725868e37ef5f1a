import type { SchemaError } from '../../api-models/typescript/validators/types';
import { didYouMean, quote } from './text';
import { valueAt } from './values';

/** The keys and array indexes that lead from a document's root to one value. */
export type DocumentPath = (string | number)[];

/**
 * A validation error at one path in a document. The message is written to follow the path: "must be a
 * number."
 */
export interface DocumentProblem {
  path: DocumentPath;
  message: string;
}

export const formatPath = (path: DocumentPath) =>
  path
    .map((segment, index) => (typeof segment === 'number' ? `[${segment}]` : index ? `.${segment}` : segment))
    .join('');

/** Formats a problem as a sentence. `documentName` is the subject if the problem is at the document's root. */
export const describeProblem = ({ path, message }: DocumentProblem, documentName: string) =>
  `${formatPath(path) || documentName} ${message}`;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

const COMPARISON_WORDS: Record<string, string> = {
  '<=': 'at most',
  '>=': 'at least',
  '<': 'below',
  '>': 'above',
};

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value === null) return 'empty';
  if (typeof value !== 'object') return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** A hint for a value that was meant to be a number. */
function numberHint(data: unknown): string {
  if (typeof data !== 'string') return Math.abs(Number(data)) === Infinity ? ' Remove it.' : '';
  const [, digits, percent] = /^\s*([-+]?\d*[.,]?\d+)\s*(%?)\s*$/.exec(data.slice(0, 40)) ?? [];
  if (!digits) return '';
  const number = digits.replace(',', '.');
  if (percent)
    return ` Remove the percent sign: write ${Number(`${number}e-2`)} for scores from 0 to 1, or ${number} for scores from 0 to 100.`;
  return number === digits ? ' Remove the quotes.' : ` Use a decimal point instead of a comma: ${number}.`;
}

function typeHint(type: string, data: unknown): string {
  if (type === 'number' || type === 'integer') return numberHint(data);
  if (type === 'array' && typeof data === 'string') return ' Put it in square brackets.';
  return type === 'string' && typeof data !== 'object' ? ' Put it in quotes.' : '';
}

function describeSchemaError({ keyword, params, data }: SchemaError): string {
  switch (keyword) {
    case 'required':
      return `needs ${quote(params.missingProperty)}.`;
    case 'type': {
      const [type = ''] = String(params.type).split(',');
      return `must be ${TYPE_NAMES[type] ?? type}, but is ${describeValue(data)}.${typeHint(type, data)}`;
    }
    case 'enum':
      return `must be one of ${params.allowedValues.join(', ')}, but is ${describeValue(data)}.${didYouMean(String(data), params.allowedValues)}`;
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return `must be ${COMPARISON_WORDS[params.comparison]} ${params.limit}, but is ${describeValue(data)}.`;
    case 'minLength':
    case 'minItems':
      return params.limit === 1 ? 'must not be empty.' : `must have a length of at least ${params.limit}.`;
    case 'maxLength':
    case 'maxItems':
      return `must have a length of at most ${params.limit}.`;
    case 'pattern':
      return `must match ${params.pattern}, but is ${describeValue(data)}.`;
    case 'format':
      return `must be a ${params.format === 'date-time' ? 'date and time such as 2026-01-31T12:00:00Z' : params.format}, but is ${describeValue(data)}.`;
    default:
      return `violates the schema rule ${quote(keyword)}.`;
  }
}

/** Parses a JSON Pointer into a path. */
export const parseJsonPointer = (pointer: string): DocumentPath =>
  pointer
    .split('/')
    .slice(1)
    .map((segment) =>
      /^(0|[1-9]\d*)$/.test(segment) ? Number(segment) : segment.replaceAll('~1', '/').replaceAll('~0', '~'),
    );

/** Converts a compiled validator's errors into readable problems. */
export function schemaProblems(errors: SchemaError[] | null | undefined): DocumentProblem[] {
  // An invalid nullable field also fails its `null` branch and the enclosing `anyOf`. Both errors are
  // redundant.
  const causes = (errors ?? []).filter(
    ({ keyword, params }) => keyword !== 'anyOf' && params.type !== 'null',
  );
  return causes.map((error) => {
    const path = parseJsonPointer(error.instancePath);
    if (error.keyword !== 'additionalProperties') return { path, message: describeSchemaError(error) };
    const name: string = error.params.additionalProperty;
    // In a YAML flow mapping (`{...}`), a comma ends an unquoted string and the rest becomes a key with no
    // value.
    if (name.includes(' ') && valueAt(error.data, name) === null)
      return {
        path: [...path, name],
        message:
          'is not a known field. If it is part of a value that contains a comma, put that value in quotes.',
      };
    const known = Object.keys(error.parentSchema?.properties ?? {});
    const hint =
      didYouMean(name, known) ||
      (known.length ? ` The known fields are ${known.join(', ')}.` : ' Remove it.');
    return { path: [...path, name], message: `is not a known field.${hint}` };
  });
}
