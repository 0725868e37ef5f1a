import {
  type ComparisonRow,
  ComparisonVerdict,
  type UnmatchedResult,
} from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { type Difference, incomparable, testDifference } from './difference';
import type { Evidence } from './evidence';
import { compareResults, resultKey } from './results';
import { holmAdjust } from './statistics/tests';

const ALPHA = 0.05;

/** Matches two sides' results. Where each has just one filter for a task and metric, the filters may differ. */
export function matchResults(baseline: readonly Evidence[], candidate: readonly Evidence[]) {
  const measure = ({ task, metric }: Evidence) => resultKey({ task, metric });
  const [before, after] = [groupBy(baseline, measure), groupBy(candidate, measure)];
  const pairs = candidate.toSorted(compareResults).flatMap((result): [Evidence, Evidence][] => {
    const rivals = before.get(measure(result)) ?? [];
    const isOnly = rivals.length === 1 && after.get(measure(result))?.length === 1;
    const rival = rivals.find(({ filter }) => isOnly || filter === result.filter);
    return rival ? [[rival, result]] : [];
  });
  const unmatched = (results: readonly Evidence[], side: 0 | 1): UnmatchedResult[] => {
    const matched = new Set(pairs.map((pair) => pair[side]));
    return results
      .filter((result) => !matched.has(result))
      .sort(compareResults)
      .map(({ task, metric, filter, value }) => ({ task, metric, filter, value }));
  };
  return { pairs, only_baseline: unmatched(baseline, 0), only_candidate: unmatched(candidate, 1) };
}

/** Whether one run is partial and the other covers more or less of the task. */
const coverUnevenly = (a: Evidence, b: Evidence) =>
  Boolean(a.partial || b.partial) && !(a.partial && b.partial && a.n === b.n);

/**
 * One row of a comparison, with its verdict before any correction. Two kinds are `unknown`, with a note:
 *
 * - Runs with different shots or task versions, which are not tested.
 * - A partial run against one of another extent, unless their examples pair. It is tested, but a partial run is
 *   often the task's first examples, which need not be as hard as the rest, so the gap may not be the model's.
 */
export function comparePair(baseline: Evidence, candidate: Evidence): ComparisonRow {
  const { task, metric, filter, direction } = candidate;
  const { stderr: _, ...tested } = testDifference(baseline, candidate, { alpha: ALPHA });
  const obstacle = incomparable(baseline, candidate);
  const { significant, note, ...difference }: Difference = obstacle
    ? { delta: tested.delta, note: obstacle }
    : tested;
  const isUneven = !difference.flips && coverUnevenly(baseline, candidate);
  const isJudged = difference.p_value !== undefined && !isUneven;
  const notes = [
    (baseline.partial || candidate.partial) && 'A run covered only part of the task.',
    isUneven && 'The gap may come from the choice of examples. Run the same ones on both sides.',
    note,
    isJudged && significant && candidate.direction_guessed && "The metric's direction is a guess.",
  ];
  return {
    task,
    metric,
    filter,
    baseline_filter: baseline.filter === filter ? undefined : (baseline.filter ?? 'none'),
    direction,
    baseline: baseline.value,
    candidate: candidate.value,
    ...difference,
    verdict: isJudged ? (significant ?? ComparisonVerdict.NoClearDifference) : ComparisonVerdict.Unknown,
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

/** Applies Holm's correction across the rows that were tested, and withdraws the verdicts that do not survive it. */
export function correctRows(rows: readonly ComparisonRow[]): ComparisonRow[] {
  const adjusted = holmAdjust(rows.flatMap(({ p_value }) => p_value ?? [])).values();
  return rows.map((row) => {
    if (row.p_value === undefined) return row;
    const adjusted_p_value = adjusted.next().value ?? 1;
    return {
      ...row,
      adjusted_p_value,
      verdict:
        adjusted_p_value < ALPHA || row.verdict === ComparisonVerdict.Unknown
          ? row.verdict
          : ComparisonVerdict.NoClearDifference,
    };
  });
}
