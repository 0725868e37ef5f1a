import {
  type ComparisonRow,
  ComparisonVerdict,
  type UnmatchedResult,
} from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import type { Evidence } from './evidence';
import { adjustPValues, assignGroups, type Scenario, type TestedPair } from './pair';
import { compareResults, resultKey } from './results';

export const COMPARISON_ALPHA = 0.05;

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

/** The rows of a comparison, with Holm's correction applied to their verdicts. */
export function comparisonRows(pairs: readonly TestedPair[]): ComparisonRow[] {
  const groups = assignGroups(pairs);
  const adjusted = {
    observed: adjustPValues(pairs, 'observed'),
    worst: adjustPValues(pairs, 'worst'),
    best: adjustPValues(pairs, 'best'),
  };
  function verdictIf(pair: TestedPair, scenario: Scenario): ComparisonVerdict {
    const p = adjusted[scenario].get(pair);
    if (p === undefined) return ComparisonVerdict.Unknown;
    return (p < COMPARISON_ALPHA && pair[scenario].significant) || ComparisonVerdict.NoClearDifference;
  }

  return pairs.map((pair) => {
    const { baseline, candidate, problem, ungraded } = pair;
    const { task, metric, filter, direction } = candidate;
    const { stderr, significant, note, ...difference } = pair.observed;
    const verdict = verdictIf(pair, ungraded ? 'worst' : 'observed');
    const isUndecided = ungraded !== undefined && verdict !== verdictIf(pair, 'best');
    const notes = [
      problem,
      ...pair.notes,
      ...(candidate.runNotes ?? []),
      note,
      !problem && ungraded,
      isUndecided && 'The verdict depends on the scores that they would have had.',
      significant && candidate.direction_guessed && "The metric's direction is a guess.",
    ];
    return {
      task,
      metric,
      filter,
      baseline_filter: baseline.filter === filter ? undefined : (baseline.filter ?? 'none'),
      direction,
      baseline: baseline.value,
      candidate: candidate.value,
      calibration: candidate.calibration,
      baseline_calibration: baseline.calibration,
      ...difference,
      verdict: isUndecided ? ComparisonVerdict.Unknown : verdict,
      group: groups.get(pair),
      note: notes.filter(Boolean).join(' ') || undefined,
      adjusted_p_value: adjusted.observed.get(pair),
    };
  });
}
