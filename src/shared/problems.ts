import type { SchemaError } from '../../api-models/typescript/validators/types';
import { didYouMean, quote } from './text';
import { at } from './values';

/** The keys and indexes that lead from the top of a document to one value. */
export type DocumentPath = (string | number)[];

/** A fault at one place in a document. The message follows the place's name: "must be a number." */
export interface DocumentProblem {
  path: DocumentPath;
  message: string;
}

export const formatPath = (path: DocumentPath) =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');

/** The problem as a sentence; `whole` names the document, for a fault at its top. */
export const describeProblem = ({ path, message }: DocumentProblem, whole: string) =>
  `${formatPath(path) || whole} ${message}`;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

const BOUNDS: Record<string, string> = { '<=': 'at most', '>=': 'at least', '<': 'below', '>': 'above' };

function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value === null) return 'empty';
  if (typeof value !== 'object') return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** The cure for text that was meant as a number. */
function numberCure(data: unknown): string {
  if (typeof data !== 'string') return Math.abs(Number(data)) === Infinity ? ' Leave it out.' : '';
  const [, digits, percent] = /^\s*([-+]?\d*[.,]?\d+)\s*(%?)\s*$/.exec(data.slice(0, 40)) ?? [];
  if (!digits) return '';
  const number = digits.replace(',', '.');
  if (percent)
    return ` Drop the percent sign: write ${Number(`${number}e-2`)} for scores from 0 to 1, or ${number} for scores from 0 to 100.`;
  return number === digits ? ' Remove the quotes.' : ` For a decimal comma write a point: ${number}.`;
}

function typeCure(type: string, data: unknown): string {
  if (type === 'number' || type === 'integer') return numberCure(data);
  if (type === 'array' && typeof data === 'string') return ' Put it in square brackets.';
  return type === 'string' && typeof data !== 'object' ? ' Put it in quotes.' : '';
}

function explain({ keyword, params, data }: SchemaError): string {
  switch (keyword) {
    case 'required':
      return `needs ${quote(params.missingProperty)}.`;
    case 'type': {
      const [type = ''] = String(params.type).split(',');
      return `must be ${TYPE_NAMES[type] ?? type}, but is ${show(data)}.${typeCure(type, data)}`;
    }
    case 'enum':
      return `must be one of ${params.allowedValues.join(', ')}, but is ${show(data)}.${didYouMean(String(data), params.allowedValues)}`;
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return `must be ${BOUNDS[params.comparison]} ${params.limit}, but is ${show(data)}.`;
    case 'minLength':
    case 'minItems':
      return params.limit === 1 ? 'must not be empty.' : `must have a length of at least ${params.limit}.`;
    case 'maxLength':
    case 'maxItems':
      return `must have a length of at most ${params.limit}.`;
    case 'pattern':
      return `must match ${params.pattern}, but is ${show(data)}.`;
    case 'format':
      return `must be a ${params.format === 'date-time' ? 'date and time such as 2026-01-31T12:00:00Z' : params.format}, but is ${show(data)}.`;
    default:
      return `breaks the schema's rule ${quote(keyword)}.`;
  }
}

/** The steps of a JSON Pointer. */
export const pathOf = (pointer: string): DocumentPath =>
  pointer
    .split('/')
    .slice(1)
    .map((step) =>
      /^(0|[1-9]\d*)$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
    );

/** A compiled validator's errors in plain words. */
export function schemaProblems(errors: SchemaError[] | null | undefined): DocumentProblem[] {
  // A field that may be null also fails "be null" and "be either", which says nothing new.
  const causes = (errors ?? []).filter(
    ({ keyword, params }) => keyword !== 'anyOf' && params.type !== 'null',
  );
  return causes.map((error) => {
    const path = pathOf(error.instancePath);
    if (error.keyword !== 'additionalProperties') return { path, message: explain(error) };
    const name: string = error.params.additionalProperty;
    // In YAML's braces a comma ends a text, and the rest of it becomes a key with no value.
    if (name.includes(' ') && at(error.data, name) === null)
      return { path: [...path, name], message: 'is not a known name. Put text that has a comma in quotes.' };
    const known = Object.keys(error.parentSchema?.properties ?? {});
    const cure =
      didYouMean(name, known) || (known.length ? ` The known ones are ${known.join(', ')}.` : ' Remove it.');
    return { path: [...path, name], message: `is not a known name.${cure}` };
  });
}
