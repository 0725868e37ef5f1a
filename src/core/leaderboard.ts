import {
  Direction,
  type Leaderboard,
  type LeaderboardCell,
  type Metric,
} from '../../api-models/typescript/axios/models';
import { groupBy, indexById } from '../shared/collections';
import { compareText } from '../shared/text';
import { resolveMetric } from './derive';
import { compareResults, currentResults, resultKey, type SourcedResult } from './results';
import { average } from './statistics/average';

const TIE_TOLERANCE = 1e-9;

/** Returns a column's median, and a function that scales its values so that the best is 100. */
function columnScale(values: number[], direction: Direction) {
  const sorted = Float64Array.from(values).sort();
  const at = (index: number) => sorted.at(index) ?? 0;
  const [best, zero] = direction === Direction.LowerIsBetter ? [at(0), at(-1)] : [at(-1), Math.min(0, at(0))];
  // Values are halved first, so that very large scores cannot overflow.
  return {
    median: at(Math.floor((sorted.length - 1) / 2)) / 2 + at(Math.floor(sorted.length / 2)) / 2,
    toScore: (value: number) =>
      at(0) === at(-1) ? 100 : Math.abs((value / 2 - zero / 2) / (best / 2 - zero / 2)) * 100,
  };
}

/**
 * Ranks models by the mean of their scaled current results. A missing value is imputed with the column's
 * median. Models with no results are omitted.
 */
export function buildLeaderboard(
  resultsByModel: ReadonlyMap<string, readonly SourcedResult[]>,
  metrics: readonly Metric[] = [],
): Pick<Leaderboard, 'columns' | 'entries'> {
  const defined = indexById(metrics);
  const models = [...resultsByModel]
    .map(([model_id, all]) => ({ model_id, results: currentResults(all) }))
    .filter(({ results }) => results.length);
  const allResults = models.flatMap(({ results }) => results).sort(compareResults);
  const columns = [...groupBy(allResults, resultKey)].flatMap(([key, results]) => {
    const [first] = results;
    if (!first) return [];
    const { task, metric, filter } = first;
    const { direction } = resolveMetric(results.find((result) => result.direction) ?? first, defined);
    return {
      key,
      heading: { task, metric, filter, direction },
      ...columnScale(
        results.map(({ value }) => value),
        direction,
      ),
    };
  });

  const unranked = models.map(({ model_id, results }) => {
    const resultsByKey = new Map(results.map((result) => [resultKey(result), result]));
    const cells = columns.map(({ key, median, toScore }): LeaderboardCell => {
      const { value = median, partial, report } = resultsByKey.get(key) ?? {};
      return { value, score: toScore(value), filled: !report, partial, report_id: report?.id };
    });
    return {
      model_id,
      score: average(cells.map(({ score }) => score)),
      measured: results.length,
      cells,
    };
  });
  let leader = { rank: 0, score: Infinity };
  const entries = unranked
    .sort((a, b) => b.score - a.score || compareText(a.model_id, b.model_id))
    .map((entry, index) => {
      if (leader.score - entry.score > TIE_TOLERANCE) leader = { rank: index + 1, score: entry.score };
      return { rank: leader.rank, ...entry };
    });
  return { columns: columns.map(({ heading }) => heading), entries };
}
