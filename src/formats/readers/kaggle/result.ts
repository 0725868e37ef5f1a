// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
/** Converts a Kaggle task's return value to trial scores. Protobuf JSON omits fields that are zero. */
import { type TrialInput, TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { FormatError } from '../../../parsing/error';
import { toId } from '../../../shared/text';
import {
  asArray,
  asBoolean,
  asNumber,
  asObject,
  asString,
  isObject,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';
import { frozenNonNumericWarning } from '../../warnings';

export interface KaggleGrade extends Pick<TrialInput, 'outcome' | 'reward' | 'rewards'> {
  /** Returned values that are not scores. */
  details?: UnknownObject;
  /** The names of the scores that were NaN, infinite or null. */
  failed?: string[];
  warnings?: string[];
}

/** Returns the task function's return annotation, without spaces. The source is matched as text and never run. */
function returnType(run: unknown): string | undefined {
  const source = asString(valueAt(run, 'taskVersion', 'definition')) ?? '';
  const start = source.search(/^[ \t]*(?:async )?def /m);
  if (start < 0) return undefined;
  const [, annotation] = /\)\s*(?:->([^:]{1,100}))?:/.exec(source.slice(start)) ?? [];
  return annotation?.replace(/\s|typing\./g, '').toLowerCase();
}

/** A merged run copies the definition of its subruns, and lists them without timestamps. */
const isMerged = (run: unknown) =>
  asArray(valueAt(run, 'subruns')).some(
    (part) =>
      !valueAt(part, 'startTime') &&
      valueAt(part, 'taskVersion', 'name') === valueAt(run, 'taskVersion', 'name'),
  );

function numericGrade(numeric: UnknownObject, run: unknown): KaggleGrade {
  const value = asNumber(numeric.value ?? 0);
  if (value === undefined)
    return {
      failed: ['score'],
      warnings: frozenNonNumericWarning([`score (${JSON.stringify(numeric.value)})`]),
    };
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

/** Flattens a dict to its numbers and booleans, joining nested keys with dots. */
const flattenNumbers = (dict: UnknownObject, prefix = ''): [string, number][] =>
  Object.entries(dict).flatMap(([key, value]): [string, number][] => {
    if (isObject(value)) return flattenNumbers(value, `${prefix}${key}.`);
    const number = typeof value === 'boolean' ? Number(value) : asNumber(value);
    return number === undefined ? [] : [[toId(prefix + key), number]];
  });

const NON_FINITE_VALUES: unknown[] = [null, 'NaN', 'Infinity', '-Infinity'];

const findFailedScores = (dict: UnknownObject, prefix = ''): string[] =>
  Object.entries(dict).flatMap(([key, value]) => {
    if (isObject(value)) return findFailedScores(value, `${prefix}${key}.`);
    return NON_FINITE_VALUES.includes(value) ? [toId(prefix + key)] : [];
  });

function resultGrade(result: unknown, run: unknown): KaggleGrade {
  const numeric = asObject(valueAt(result, 'numericResult'));
  if (numeric) return numericGrade(numeric, run);
  const dict = asObject(valueAt(result, 'dictResult'));
  if (dict)
    return {
      rewards: Object.fromEntries(flattenNumbers(dict)),
      failed: findFailedScores(dict),
      details: { result: dict },
    };
  const flag = asBoolean(valueAt(result, 'booleanResult'));
  if (flag === undefined) {
    throw new FormatError(
      'The run has a result that is not a boolean, number or dict. Copy the Kaggle run again.',
    );
  }
  // A failed `assert` ends the task early, but the run is still marked as completed.
  const endedEarly = !flag && !isMerged(run) && /^(?:int|float|tuple|dict)\b/.test(returnType(run) ?? '');
  const warnings = endedEarly ? ['A run gave false where its task returns numbers. It counts as 0.'] : [];
  return { reward: Number(flag), warnings };
}

/** Reads the scores of a completed run. Scores of a split are prefixed with its name, as in `public.score`. */
export function readGrade(run: unknown): KaggleGrade {
  const results = asArray(valueAt(run, 'results'));
  const splitName = (result: unknown) =>
    /^(?:PUBLIC|PRIVATE)$/.exec(asString(valueAt(result, 'type')) ?? '')?.[0];
  const overall = results.find((result) => !splitName(result));
  const grade = overall === undefined ? {} : resultGrade(overall, run);
  const named = Object.entries(grade.rewards ?? {});
  const warnings = grade.warnings ?? [];
  const failed = grade.failed ?? [];
  for (const result of results) {
    const split = splitName(result)?.toLowerCase();
    if (!split) continue;
    const part = resultGrade(result, run);
    named.push(...flattenNumbers({ score: part.reward, ...part.rewards }, `${split}.`));
    for (const name of part.failed ?? []) failed.push(`${split}.${name}`);
    warnings.push(...(part.warnings ?? []));
  }
  return { ...grade, rewards: named.length ? Object.fromEntries(named) : undefined, failed, warnings };
}
