import { FormatError } from '../../parsing/error';
import { columnKey, parseJsonOrPython } from '../../parsing/table/cells';
import { quote, suggest } from '../../shared/text';
import { isObject, valueAt } from '../../shared/values';
import type { JsonSchema } from '../chat';
import { RunSetupError } from '../errors';
import { compileJsonSchema } from '../json-schema';
import { type AnswerStyle, arrangeChoices, type Choice } from './choices';
import { allTexts, type Entry, RowError, type Source, toWordings, visibleTexts } from './entry';

/** What a reply is graded against. */
export type AnswerKey =
  | { kind: 'free_response'; correct: string[]; incorrect: string[] }
  | { kind: 'multiple_choice'; choices: Choice[] }
  | { kind: 'true_false'; truth: boolean }
  | { kind: 'json'; schema?: JsonSchema; expected?: unknown };

export interface Question {
  /** The wordings that may be sent. */
  wordings: string[];
  key: AnswerKey;
}

/** What the whole file says about a row. */
export interface FileFacts extends Pick<Source, 'references' | 'decimalComma'> {
  styles: Set<AnswerStyle>;
  /** Whether a judge grades free responses, so that an answer may have several lines. */
  isJudged: boolean;
}

const KINDS: [AnswerKey['kind'], RegExp][] = [
  ['free_response', /^(?:free(?:_?(?:response|text))?|frq|open(?:_ended)?|short_answer|text)$/],
  ['multiple_choice', /^(?:multiple_?choice|mcq?|choice)$/],
  ['true_false', /^(?:true_?(?:or_)?false|t_?f|bool(?:ean)?|yes_?no)$/],
  ['json', /^json$/],
];

export function readTruth(text: string): boolean | undefined {
  if (/^(?:true|yes|t|y|1)$/i.test(text)) return true;
  return /^(?:false|no|f|n|0)$/i.test(text) ? false : undefined;
}

function kindOf(entry: Entry, { references }: FileFacts): AnswerKey['kind'] {
  const { type, schema, expected, choices, incorrect, correct } = entry;
  if (type !== undefined) {
    const [kind] = KINDS.find(([, names]) => names.test(columnKey(type))) ?? [];
    if (kind) return kind;
    throw new RowError(
      `Unknown type ${quote(type)}. Use ${KINDS.map(([name]) => name).join(', ')}, or map the column with --column NAME=slice.`,
    );
  }
  const isJson =
    typeof expected === 'string'
      ? /^\s*\{/.test(expected) || valueAt(references, expected)
      : isObject(expected);
  if (schema !== undefined || isJson) return 'json';
  if (choices.some(Boolean) || incorrect.length) return 'multiple_choice';
  const answers = correct.length ? correct : toWordings(expected);
  return answers.length === 1 && /^(?:true|false)$/i.test(answers[0]?.text ?? '')
    ? 'true_false'
    : 'free_response';
}

/** Reads a value that is given directly, as JSON text or by the key of a reference. */
function resolveJson(value: unknown, name: string, { references }: FileFacts): unknown {
  if (typeof value !== 'string') return value;
  const reference = valueAt(references, value.trim());
  if (reference) return reference;
  if (/^\s*[a-z_][\w.-]*\s*$/i.test(value))
    throw new RowError(
      `The ${name} ${quote(value)} is not a known reference. Write it as JSON, or define it under "references" in a YAML or JSON question set.${suggest(value, Object.keys(references ?? {}))}`,
    );
  try {
    return parseJsonOrPython(value);
  } catch (error) {
    throw error instanceof FormatError ? new RowError(`The ${name} cannot be read. ${error.reason}`) : error;
  }
}

function toJsonKey(entry: Entry, facts: FileFacts): AnswerKey {
  if (entry.correct.length + Number(entry.expected !== undefined) > 1)
    throw new RowError('A JSON question takes one expected value. Remove the others.');
  const expected = resolveJson(entry.expected ?? entry.correct[0]?.text, 'expected value', facts);
  const schema = resolveJson(entry.schema, 'schema', facts);
  const isEmpty = (value: unknown) => value === undefined || (isObject(value) && !Object.keys(value).length);
  if (isEmpty(schema) && isEmpty(expected))
    throw new RowError('Nothing is required of the JSON reply. Add a schema or an expected value.');
  if (schema === undefined) return { kind: 'json', expected };
  if (!isObject(schema)) throw new RowError('The schema is not an object. Write a JSON Schema.');
  try {
    compileJsonSchema(schema);
  } catch (error) {
    throw error instanceof RunSetupError ? new RowError(error.message) : error;
  }
  return { kind: 'json', schema, expected };
}

/** In a table with decimal commas, the answer "3,5" is also "3.5". */
function withDecimalPoint(answer: string): string[] {
  if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(answer))
    throw new RowError(
      `The answer ${quote(answer)} is ambiguous in a table with decimal commas. Write numbers with a decimal point and no thousands separator.`,
    );
  return /^-?\d+,\d+$/.test(answer) ? [answer.replace(',', '.'), answer] : [answer];
}

export function toAnswerKey(entry: Entry, seed: string, facts: FileFacts): AnswerKey {
  const kind = kindOf(entry, facts);
  if (kind === 'json') return toJsonKey(entry, facts);
  if (entry.schema !== undefined)
    throw new RowError('Only a JSON question takes a schema. Remove it, or change the type.');
  // Outside JSON questions, "expected" is a common name for the answer.
  const correct = entry.correct.length ? entry.correct : toWordings(entry.expected);
  if (kind === 'multiple_choice')
    return { kind, choices: arrangeChoices({ ...entry, correct }, seed, facts.styles) };
  if (entry.choices.some(Boolean) && kind === 'free_response')
    throw new RowError('A free-response question takes no choices. Remove them, or change the type.');
  const [first] = correct;
  if (!first) throw new RowError('The answer is empty. Add one.');
  if (kind === 'true_false') {
    const truth = readTruth(first.text);
    if (truth !== undefined && correct.every(({ text }) => readTruth(text) === truth)) return { kind, truth };
    throw new RowError(
      `The answer must be either true or false, but is ${quote(correct.map(({ text }) => text).join(', '))}.`,
    );
  }
  // The first answer is displayed, so paraphrases come before their originals.
  const answers = [...new Set([...correct.flatMap(visibleTexts), ...correct.map(({ text }) => text)])];
  if (!facts.isJudged && answers.some((text) => text.includes('\n')))
    throw new RowError(
      'The answer has several lines, so no ANSWER line can match it. Keep only the final answer, or use --match judge.',
    );
  const incorrect = entry.incorrect.flatMap(allTexts);
  const twin = incorrect.find((text) => answers.includes(text));
  if (twin) throw new RowError(`${quote(twin)} is both a correct and an incorrect answer. Remove one.`);
  return { kind, correct: facts.decimalComma ? answers.flatMap(withDecimalPoint) : answers, incorrect };
}
