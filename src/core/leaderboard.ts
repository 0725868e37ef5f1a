import {
  Direction,
  type Leaderboard,
  type LeaderboardCell,
  type Metric,
} from '../../api-models/typescript/axios/models';
import { groupBy, indexById } from '../shared/collections';
import { compareText } from '../shared/text';
import { metricOf } from './derive';
import { compareResults, currentResults, resultKey, type SourcedResult } from './results';
import { average } from './statistics/average';

const TIE = 1e-9;

/** The median of a column's values, and the scale on which its best value is 100. */
function scaleOf(values: number[], direction: Direction) {
  const sorted = Float64Array.from(values).sort();
  const at = (index: number) => sorted.at(index) ?? 0;
  const [best, zero] = direction === Direction.LowerIsBetter ? [at(0), at(-1)] : [at(-1), Math.min(0, at(0))];
  // Halved, so that the largest scores cannot overflow.
  return {
    median: at(Math.floor((sorted.length - 1) / 2)) / 2 + at(Math.floor(sorted.length / 2)) / 2,
    scoreOf: (value: number) =>
      at(0) === at(-1) ? 100 : Math.abs((value / 2 - zero / 2) / (best / 2 - zero / 2)) * 100,
  };
}

/**
 * Ranks models by the mean of their scaled current results. A model that lacks a column gets its median.
 * A model with no result is left out.
 */
export function buildLeaderboard(
  resultsByModel: ReadonlyMap<string, readonly SourcedResult[]>,
  metrics: readonly Metric[] = [],
): Pick<Leaderboard, 'columns' | 'entries'> {
  const defined = indexById(metrics);
  const models = [...resultsByModel]
    .map(([model_id, all]) => ({ model_id, results: currentResults(all) }))
    .filter(({ results }) => results.length);
  const everything = models.flatMap(({ results }) => results).sort(compareResults);
  const columns = [...groupBy(everything, resultKey)].flatMap(([key, results]) => {
    const [first] = results;
    if (!first) return [];
    const { task, metric, filter } = first;
    const { direction } = metricOf(results.find((result) => result.direction) ?? first, defined);
    return {
      key,
      heading: { task, metric, filter, direction },
      ...scaleOf(
        results.map(({ value }) => value),
        direction,
      ),
    };
  });

  const unranked = models.map(({ model_id, results }) => {
    const own = new Map(results.map((result) => [resultKey(result), result]));
    const cells = columns.map(({ key, median, scoreOf }): LeaderboardCell => {
      const { value = median, partial, report } = own.get(key) ?? {};
      return { value, score: scoreOf(value), filled: !report, partial, report_id: report?.id };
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
      if (leader.score - entry.score > TIE) leader = { rank: index + 1, score: entry.score };
      return { rank: leader.rank, ...entry };
    });
  return { columns: columns.map(({ heading }) => heading), entries };
}
