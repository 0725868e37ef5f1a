import { isObject, valueAt } from '../../shared/values';
import { compileJsonSchema, parseJsonReply } from '../json-schema';
import { findAnswer, type StatedAnswer } from './answer-line';
import { type Choice, LETTERS } from './choices';
import { type MatchMode, matchesAnswer } from './match';
import { type AnswerKey, readTruth } from './question';

export interface Grade {
  verdict: 'correct' | 'wrong' | 'unreadable';
  /** Why a JSON reply is wrong. */
  failures?: string[];
}

/** A longer reply without a marker is a sentence, such as a refusal, and not a bare answer. */
const MAX_BARE_WORDS = 3;

const verdictOf = (isCorrect: boolean | undefined): Grade => ({
  verdict: isCorrect === undefined ? 'unreadable' : isCorrect ? 'correct' : 'wrong',
});

const says = ({ text, plain }: StatedAnswer, expected: string, mode?: MatchMode) =>
  matchesAnswer(plain, expected, mode) || matchesAnswer(text, expected);

/** Accepts a whole letter, a letter with its own choice's text, or the text of exactly one choice. */
function findChoice(answer: StatedAnswer, choices: Choice[]): Choice | undefined {
  const [, letter, rest] =
    /^(?:(?:option|choice) )?[([]?([a-z])(?:[)\].:]+|(?= [-(])|$)(?:\s+(?:- )?(.+))?$/i.exec(answer.plain) ??
    [];
  const lettered = letter ? choices[LETTERS.indexOf(letter.toUpperCase())] : undefined;
  if (lettered && (!rest || matchesAnswer(rest, lettered.text))) return lettered;
  const named = choices.filter(({ text }) => says(answer, text));
  return named.length === 1 ? named[0] : undefined;
}

/** An object may have more keys than expected. Lists and other values must be equal. */
function hasValues(value: unknown, expected: unknown): boolean {
  if (Array.isArray(expected))
    return (
      Array.isArray(value) &&
      value.length === expected.length &&
      expected.every((item, at) => hasValues(value[at], item))
    );
  if (!isObject(expected)) return value === expected;
  return (
    isObject(value) && Object.entries(expected).every(([key, item]) => hasValues(valueAt(value, key), item))
  );
}

function gradeJson(reply: string, { schema, expected }: Extract<AnswerKey, { kind: 'json' }>): Grade {
  const value = parseJsonReply(reply.replace(/^\s*ANSWER:/, ''));
  if (value === undefined) return { verdict: 'unreadable' };
  const failures = schema ? compileJsonSchema(schema)(value) : [];
  if (expected !== undefined && !hasValues(value, expected))
    failures.push('The reply lacks the expected values.');
  return failures.length ? { verdict: 'wrong', failures } : { verdict: 'correct' };
}

export function gradeReply(reply: string, key: AnswerKey, mode: MatchMode): Grade {
  if (key.kind === 'json') return gradeJson(reply, key);
  const answer = findAnswer(reply);
  if (!answer) return { verdict: 'unreadable' };
  if (key.kind === 'multiple_choice') return verdictOf(findChoice(answer, key.choices)?.isCorrect);
  if (key.kind === 'true_false') {
    const truth = readTruth(answer.plain.replace(/[.!]$/, ''));
    return verdictOf(truth === undefined ? undefined : truth === key.truth);
  }
  if (key.incorrect.some((text) => says(answer, text)) && !key.correct.includes(answer.plain))
    return verdictOf(false);
  if (key.correct.some((text) => says(answer, text))) return verdictOf(true);
  if (mode === 'contains' && key.correct.some((text) => says(answer, text, mode)))
    return verdictOf(!key.incorrect.some((text) => says(answer, text, mode)));
  return verdictOf(answer.isMarked || answer.plain.split(/\s+/).length <= MAX_BARE_WORDS ? false : undefined);
}
