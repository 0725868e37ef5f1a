import {
  Direction,
  type ReportResult,
  type ReportTask,
  type UnscoredResult,
} from '../../api-models/typescript/axios/models';
import { resultKey, resultLabel } from '../core/results';
import { quote, toId, truncate } from '../shared/text';
import { asDecimal, asLabel, asObject, asTimestamp } from '../shared/values';
import type { Reading } from './format';
import { isFailedScore, listUnscored } from './unscored';
import { nonNumericWarning } from './warnings';

/** A result as written in a document, before its value is checked. */
export interface RawScore extends Omit<ReportResult, 'value'> {
  value: unknown;
  /** Values that can distinguish scores with the same task, metric and filter, in order of preference. */
  qualifiers?: (string | undefined)[];
  taskInfo?: Omit<ReportTask, 'task_ref'>;
}

interface CollectOptions {
  dates?: unknown[];
  warnNonNumeric?: (labels: string[]) => string[];
}

const MAX_QUALIFIER_LENGTH = 200;

export const toDirection = (isHigherBetter: boolean | undefined) =>
  isHigherBetter === undefined
    ? undefined
    : isHigherBetter
      ? Direction.HigherIsBetter
      : Direction.LowerIsBetter;

/** Joins the parts of a filter. Returns `undefined` if all are empty. */
export const toFilter = (...parts: (string | undefined)[]) =>
  truncate(toId(parts.filter(Boolean).join(' ')), MAX_QUALIFIER_LENGTH) || undefined;

/** The mean in text such as `197.02 +/- 73.63`. The second number is a spread, not a standard error. */
export const withoutSpread = (value: unknown) =>
  (typeof value === 'string' && /^\s*(-?[\d.]+)\s*(?:\+\/?-|±)\s*[\d.]+\s*$/.exec(value)?.[1]) || value;

/** Arguments as `name=value` pairs. */
export const describeArguments = (args: unknown) =>
  asLabel(args) ??
  Object.entries(asObject(args) ?? {})
    .flatMap(([name, value]) => (value === null ? [] : `${name}=${asLabel(value) ?? JSON.stringify(value)}`))
    .join(' ');

/** Appends a qualifier to the filter of scores that have the same key but differ in that qualifier. */
function disambiguate(scores: RawScore[], position: number): RawScore[] {
  const seen = new Map<string, Set<string | undefined>>();
  for (const score of scores) {
    const key = resultKey(score);
    seen.set(key, (seen.get(key) ?? new Set<string | undefined>()).add(score.qualifiers?.[position]));
  }
  return scores.map((score) => {
    const text = truncate(score.qualifiers?.[position] ?? '', MAX_QUALIFIER_LENGTH);
    if (!text || seen.get(resultKey(score))?.size === 1) return score;
    return { ...score, filter: toId(`${score.filter ?? ''} ${text}`) };
  });
}

/**
 * Converts raw scores to results and tasks, with warnings for skipped values. `created_at` is the latest of
 * `dates`, and `warnNonNumeric` builds the warning about values that are not numbers.
 */
export function collectResults(
  given: RawScore[],
  { dates = [], warnNonNumeric = nonNumericWarning }: CollectOptions = {},
): Pick<Reading, 'created_at' | 'tasks' | 'results' | 'unscored' | 'warnings'> {
  let scores = given.map(
    (score): RawScore => ({
      ...score,
      task: toId(score.task),
      metric: toId(score.metric),
      filter: score.filter && score.filter !== 'none' ? toId(score.filter) : undefined,
    }),
  );
  for (let position = 0; position < (given[0]?.qualifiers?.length ?? 0); position += 1)
    scores = disambiguate(scores, position);

  const tasks = new Map<string, ReportTask>();
  const results = new Map<string, ReportResult>();
  const skipped: string[] = [];
  const failed: UnscoredResult[] = [];
  for (const { qualifiers, taskInfo, value: raw, ...result } of scores) {
    const known = tasks.get(result.task) ?? { task_ref: result.task, ...taskInfo };
    tasks.set(result.task, known.n_shot === taskInfo?.n_shot ? known : { ...known, n_shot: undefined });
    const value = asDecimal(raw);
    if (value === undefined) {
      skipped.push(`${resultLabel(result)} is ${typeof raw === 'string' ? quote(raw) : 'not a number'}`);
      if (isFailedScore(raw)) failed.push(result);
    } else {
      // Exact duplicates are merged. Conflicting values are both kept, so that validation rejects the report.
      results.set(resultKey(result) + value, {
        ...result,
        value: value + 0,
        partial: result.partial || undefined,
      });
    }
  }
  const invalidDate = dates.map(asLabel).find((date) => date && !asTimestamp(date));
  return {
    created_at: dates
      .flatMap((date) => asTimestamp(date) ?? [])
      .sort()
      .at(-1),
    tasks: [...tasks.values()],
    results: [...results.values()],
    unscored: listUnscored(failed, [...results.values()]),
    warnings: [
      ...warnNonNumeric(skipped),
      ...(invalidDate
        ? [
            `Ignored the unrecognised date ${quote(invalidDate)}. Use the format 2026-01-31 or 2026-01-31T12:00:00Z.`,
          ]
        : []),
    ],
  };
}
