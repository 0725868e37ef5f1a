import { Direction, type ReportResult, type ReportTask } from '../../api-models/typescript/axios/models';
import { resultKey, resultLabel } from '../core/results';
import { quote, toId, truncate } from '../shared/text';
import { asDecimal, asInstant, asLabel } from '../shared/values';
import { leftOutWarning, type Reading } from './format';

/** A result as a document gives it. */
export interface Score extends Omit<ReportResult, 'value'> {
  value: unknown;
  /** What may tell it from another score of the same task, metric and filter, most telling first. */
  traits?: (string | undefined)[];
  about?: Omit<ReportTask, 'task_ref'>;
}

const MAX_TRAIT_LENGTH = 200;

export const directionIf = (isHigherBetter: boolean | undefined) =>
  isHigherBetter === undefined
    ? undefined
    : isHigherBetter
      ? Direction.HigherIsBetter
      : Direction.LowerIsBetter;

/** Adds a trait to the filters of the scores that share an identity and differ in that trait. */
function tellApart(scores: Score[], trait: number): Score[] {
  const seen = new Map<string, Set<string | undefined>>();
  for (const score of scores) {
    const key = resultKey(score);
    seen.set(key, (seen.get(key) ?? new Set<string | undefined>()).add(score.traits?.[trait]));
  }
  return scores.map((score) => {
    const text = truncate(score.traits?.[trait] ?? '', MAX_TRAIT_LENGTH);
    if (!text || seen.get(resultKey(score))?.size === 1) return score;
    return { ...score, filter: toId(`${score.filter ?? ''} ${text}`) };
  });
}

/** The results and tasks of some scores, dated by the latest of `dates`, with warnings for what is left out. */
export function collect(
  given: Score[],
  dates: unknown[] = [],
): Pick<Reading, 'created_at' | 'tasks' | 'results' | 'warnings'> {
  let scores = given.map(
    (score): Score => ({
      ...score,
      task: toId(score.task),
      metric: toId(score.metric),
      filter: score.filter && score.filter !== 'none' ? toId(score.filter) : undefined,
    }),
  );
  for (let trait = 0; trait < (given[0]?.traits?.length ?? 0); trait += 1) scores = tellApart(scores, trait);

  const tasks = new Map<string, ReportTask>();
  const results = new Map<string, ReportResult>();
  const leftOut: string[] = [];
  for (const { traits, about, value: written, ...result } of scores) {
    const known = tasks.get(result.task) ?? { task_ref: result.task, ...about };
    tasks.set(result.task, known.n_shot === about?.n_shot ? known : { ...known, n_shot: undefined });
    const value = asDecimal(written);
    if (value === undefined) {
      leftOut.push(
        `${resultLabel(result)} is ${typeof written === 'string' ? quote(written) : 'not a number'}`,
      );
    } else {
      // A score that is only repeated counts once. Two that disagree stay, and the report is refused.
      results.set(resultKey(result) + value, {
        ...result,
        value: value + 0,
        partial: result.partial || undefined,
      });
    }
  }
  const unclear = dates.map(asLabel).find((date) => date && !asInstant(date));
  return {
    created_at: dates
      .flatMap((date) => asInstant(date) ?? [])
      .sort()
      .at(-1),
    tasks: [...tasks.values()],
    results: [...results.values()],
    warnings: [
      ...leftOutWarning(leftOut),
      ...(unclear
        ? [`Left out the date ${quote(unclear)}. Write it as 2026-01-31 or 2026-01-31T12:00:00Z.`]
        : []),
    ],
  };
}
