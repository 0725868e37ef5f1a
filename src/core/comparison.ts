import {
  type ComparisonRow,
  ComparisonVerdict,
  type UnmatchedResult,
} from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { type Difference, setupMismatch, testDifference } from './difference';
import type { Evidence } from './evidence';
import { compareResults, resultKey } from './results';
import { holmAdjust } from './statistics/tests';

const ALPHA = 0.05;

/**
 * Pairs baseline and candidate results. If each has only one filter for a task and metric, the filters may
 * differ.
 */
export function matchResults(baseline: readonly Evidence[], candidate: readonly Evidence[]) {
  const taskMetricKey = ({ task, metric }: Evidence) => resultKey({ task, metric });
  const [before, after] = [groupBy(baseline, taskMetricKey), groupBy(candidate, taskMetricKey)];
  const pairs = candidate.toSorted(compareResults).flatMap((result): [Evidence, Evidence][] => {
    const baselineMatches = before.get(taskMetricKey(result)) ?? [];
    const hasSingleFilter = baselineMatches.length === 1 && after.get(taskMetricKey(result))?.length === 1;
    const match = baselineMatches.find(({ filter }) => hasSingleFilter || filter === result.filter);
    return match ? [[match, result]] : [];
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

/** Whether at least one run is partial, and the two runs cover different amounts of the task. */
const hasUnequalCoverage = (a: Evidence, b: Evidence) =>
  Boolean(a.partial || b.partial) && !(a.partial && b.partial && a.n === b.n);

/**
 * Builds one row of a comparison, with its verdict before correction for multiple tests. In two cases the
 * verdict is `unknown`, with a note:
 *
 * - The runs have different shot counts or task versions. They are not tested.
 * - A partial run is compared with a run of a different size, and their examples cannot be paired. The
 *   difference is tested, but a partial run often uses the task's first examples, which may be easier or
 *   harder than the rest.
 */
export function comparePair(baseline: Evidence, candidate: Evidence): ComparisonRow {
  const { task, metric, filter, direction } = candidate;
  const { stderr: _, ...tested } = testDifference(baseline, candidate, { alpha: ALPHA });
  const mismatch = setupMismatch(baseline, candidate);
  const { significant, note, ...difference }: Difference = mismatch
    ? { delta: tested.delta, note: mismatch }
    : tested;
  const isUnequal = !difference.flips && hasUnequalCoverage(baseline, candidate);
  const hasVerdict = difference.p_value !== undefined && !isUnequal;
  const notes = [
    (baseline.partial || candidate.partial) && 'A run covered only part of the task.',
    isUnequal &&
      'The difference may be caused by the choice of examples. Use the same examples in both runs.',
    note,
    hasVerdict && significant && candidate.direction_guessed && "The metric's direction was guessed.",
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
    verdict: hasVerdict ? (significant ?? ComparisonVerdict.NoClearDifference) : ComparisonVerdict.Unknown,
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

/** Applies Holm's correction across the tested rows, and clears verdicts that are no longer significant. */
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
