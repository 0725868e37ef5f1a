/** What a Kaggle task returned, as a trial's scores. Protobuf JSON leaves zeros out. */
import { type TrialInput, TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { FormatError } from '../../../parsing/error';
import { toId } from '../../../shared/text';
import {
  asFields,
  asFlag,
  asList,
  asNumber,
  asText,
  at,
  type Fields,
  isFields,
} from '../../../shared/values';
import { leftOutWarning } from '../../format';

export interface Grade extends Pick<TrialInput, 'outcome' | 'reward' | 'rewards'> {
  /** What was returned and is no score. */
  details?: Fields;
  warnings?: string[];
}

/** The return annotation of the task's function, without spaces. Its source is only ever matched as text. */
function returnType(run: unknown): string | undefined {
  const source = asText(at(run, 'taskVersion', 'definition')) ?? '';
  const start = source.search(/^[ \t]*(?:async )?def /m);
  if (start < 0) return undefined;
  const [, annotation] = /\)\s*(?:->([^:]{1,100}))?:/.exec(source.slice(start)) ?? [];
  return annotation?.replace(/\s|typing\./g, '').toLowerCase();
}

/** A merged run copies the definition of its parts, and lists them without their times. */
const isMerged = (run: unknown) =>
  asList(at(run, 'subruns')).some(
    (part) => !at(part, 'startTime') && at(part, 'taskVersion', 'name') === at(run, 'taskVersion', 'name'),
  );

function numericGrade(numeric: Fields, run: unknown): Grade {
  const value = asNumber(numeric.value ?? 0);
  if (value === undefined) return { warnings: leftOutWarning([`score (${JSON.stringify(numeric.value)})`]) };
  const scored = { outcome: TrialOutcome.Scored, reward: value };
  const second = asNumber(numeric.confidenceInterval);
  if (!second) return scored;
  const type = isMerged(run) ? 'tuple[float,float]' : returnType(run);
  if (type === 'tuple[int,int]') return { reward: value / second, details: { passed: value, total: second } };
  const mayBeCounts = Number.isInteger(value) && Number.isInteger(second) && value >= 0 && value <= second;
  if (type === 'tuple[float,float]' || !mayBeCounts)
    return { ...scored, details: { confidence_interval: second } };
  return {
    ...scored,
    details: { interval_or_total: second },
    warnings: [
      "A pair of numbers may be (value, interval) or (passed, total). The first is the score, and the second is in the trial's metadata as interval_or_total. To tell them apart, keep the task's definition, with its `-> tuple[int, int]` or `-> tuple[float, float]`.",
    ],
  };
}

/** The numbers and booleans of a dict, with nested keys joined by dots. */
const numbersOf = (dict: Fields, prefix = ''): [string, number][] =>
  Object.entries(dict).flatMap(([key, value]): [string, number][] => {
    if (isFields(value)) return numbersOf(value, `${prefix}${key}.`);
    const number = typeof value === 'boolean' ? Number(value) : asNumber(value);
    return number === undefined ? [] : [[toId(prefix + key), number]];
  });

function resultGrade(result: unknown, run: unknown): Grade {
  const numeric = asFields(at(result, 'numericResult'));
  if (numeric) return numericGrade(numeric, run);
  const dict = asFields(at(result, 'dictResult'));
  if (dict) return { rewards: Object.fromEntries(numbersOf(dict)), details: { result: dict } };
  const flag = asFlag(at(result, 'booleanResult'));
  if (flag === undefined) {
    throw new FormatError('It has a result that is no boolean, number or dict. Copy the Kaggle run again.');
  }
  // A failed `assert` ends the task, yet the run counts as completed.
  const isCutShort = !flag && !isMerged(run) && /^(?:int|float|tuple|dict)\b/.test(returnType(run) ?? '');
  const warnings = isCutShort ? ['A run gave false where its task returns numbers. It counts as 0.'] : [];
  return { reward: Number(flag), warnings };
}

/** The scores of a completed run. A split task's parts are named like `public.score`. */
export function gradeOf(run: unknown): Grade {
  const results = asList(at(run, 'results'));
  const splitOf = (result: unknown) => /^(?:PUBLIC|PRIVATE)$/.exec(asText(at(result, 'type')) ?? '')?.[0];
  const whole = results.find((result) => !splitOf(result));
  const grade = whole === undefined ? {} : resultGrade(whole, run);
  const named = Object.entries(grade.rewards ?? {});
  const warnings = grade.warnings ?? [];
  for (const result of results) {
    const split = splitOf(result)?.toLowerCase();
    if (!split) continue;
    const part = resultGrade(result, run);
    named.push(...numbersOf({ score: part.reward, ...part.rewards }, `${split}.`));
    warnings.push(...(part.warnings ?? []));
  }
  return { ...grade, rewards: named.length ? Object.fromEntries(named) : undefined, warnings };
}
