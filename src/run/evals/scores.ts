import { inspect } from 'node:util';
import { quote, toId } from '../../shared/text';
import { isObject } from '../../shared/values';
import type { Criterion } from '../judge/criteria';
import type { AttemptOutcome } from '../task';
import type { Recording } from './recording';

const MAX_NAME_LENGTH = 200;

function toNamedScores(result: unknown): [string, unknown][] {
  if (result === undefined) return [];
  if (typeof result === 'boolean') return [['pass_rate', result]];
  if (typeof result === 'number') return [['score', result]];
  if (isObject(result) && Object.prototype.toString.call(result) === '[object Object]')
    return Object.entries(result);
  throw new TypeError(
    `The eval returned ${inspect(result, { maxStringLength: 80 })}. Return nothing, a boolean, a number or named scores.`,
  );
}

/** Combines what `run` returned with its checks. Any failed check makes `pass_rate` 0. */
export function toScores(
  result: unknown,
  { ratings, failures, hasChecks, judged }: Recording,
  criteria: readonly Criterion[],
): Pick<AttemptOutcome, 'scores' | 'ungraded'> {
  const values = new Map<string, number>();
  for (const [name, value] of toNamedScores(result)) {
    if (!name || name !== toId(name) || name.length > MAX_NAME_LENGTH)
      throw new TypeError(`Invalid score name ${quote(name)}. Use a short name without commas.`);
    if (typeof value !== 'number' && typeof value !== 'boolean')
      throw new TypeError(`The score ${quote(name)} must be a number or a boolean. Use NaN for no score.`);
    values.set(name, Number(value));
  }
  for (const { label } of criteria) {
    const score = judged.get(label)?.score ?? Number.NaN;
    if (values.has(label) && values.get(label) !== score)
      throw new TypeError(`The score ${quote(label)} belongs to the judge. Give yours another name.`);
    values.set(label, score);
  }
  // A question that was never asked must not count as passed.
  const questions = criteria.filter(({ rubric }) => !rubric);
  const isComplete = questions.every(({ label }) => judged.has(label));
  if (failures.length) values.set('pass_rate', 0);
  else if (!values.size && !hasChecks)
    throw new Error('The eval made no check and returned no score. Call `check`, or return a result.');
  else if (!isComplete && values.get('pass_rate') !== 0) values.set('pass_rate', Number.NaN);
  else if ((ratings.length || questions.length) && !values.has('pass_rate')) values.set('pass_rate', 1);
  const ungraded = [...values].filter(([, value]) => !Number.isFinite(value)).map(([name]) => name);
  return {
    scores: Object.fromEntries([...values].filter(([, value]) => Number.isFinite(value))),
    ...(ungraded.length && { ungraded }),
  };
}
