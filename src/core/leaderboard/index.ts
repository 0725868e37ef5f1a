import type {
  Leaderboard,
  LeaderboardCell,
  LeaderboardColumn,
  Metric,
} from '../../../api-models/typescript/axios/models';
import { groupBy, indexById } from '../../shared/collections';
import { resolveMetric } from '../derive';
import type { Evidence } from '../evidence';
import { cardInterval } from '../interval';
import { compareResults, currentResults, resultKey, type SourcedResult } from '../results';
import { average } from '../statistics/average';
import { rangeOf } from '../statistics/bounds';
import { checkColumn } from './comparable';
import { type CellMargins, meanMargins, rankEntries } from './ranks';
import { columnScale, median } from './scale';

interface Column {
  key: string;
  heading: LeaderboardColumn;
  /** A model's cell. It has margins if the column is ranked. */
  cellFor(result: Evidence | undefined): { cell: LeaderboardCell; margins?: CellMargins };
}

function marginsAround(score: number, ends: number[]) {
  const { low, high } = rangeOf([score, ...ends]);
  return { below: score - low, above: high - score };
}

function buildColumn(key: string, results: Evidence[], defined: ReadonlyMap<string, Metric>): Column[] {
  const isPercentage = results.some(({ metric }) => defined.get(metric)?.type === 'percentage');
  const { problem, excluded } = checkColumn(results, isPercentage);
  const counted = results.filter((result) => !excluded.has(result));
  const [first] = counted;
  if (!first) return [];
  const { task, metric, filter } = first;
  const definition = resolveMetric(counted.find((result) => !result.direction_guessed) ?? first, defined);
  const values = counted.map(({ value }) => value);
  const [toScore, imputed] = [columnScale(values, definition), median(values)];
  const imputedMargins = marginsAround(toScore(imputed), values.map(toScore));

  const cellFor: Column['cellFor'] = (result) => {
    const { value = imputed, partial, calibration, report } = result ?? {};
    const note = result && excluded.get(result);
    const score = problem ? 0 : toScore(note ? imputed : value);
    const cell = { value, score, filled: !result, partial, calibration, note, report_id: report?.id };
    if (problem) return { cell };
    if (!result || note) return { cell, margins: imputedMargins };
    const { low = value, high = value } = cardInterval(result) ?? {};
    const benchmark = result.groups?.at(-1) ?? task;
    return { cell, margins: { ...marginsAround(score, [low, high].map(toScore)), benchmark } };
  };
  const heading = { task, metric, filter, direction: definition.direction, ranked: !problem, note: problem };
  return [{ key, heading, cellFor }];
}

/**
 * Ranks models by the mean of their scaled current results. A result that is missing, or was measured differently
 * from the rest of its column, is imputed with the column's median. Models with no results are omitted.
 */
export function buildLeaderboard(
  resultsByModel: ReadonlyMap<string, readonly SourcedResult[]>,
  metrics: readonly Metric[] = [],
): Pick<Leaderboard, 'columns' | 'entries'> {
  const defined = indexById(metrics);
  function withDirection(result: SourcedResult): Evidence {
    const { direction, direction_guessed } = resolveMetric(result, defined);
    return { direction_guessed, ...result, direction };
  }
  const models = [...resultsByModel]
    .map(([model_id, all]) => ({ model_id, results: currentResults(all).map(withDirection) }))
    .filter(({ results }) => results.length);
  const allResults = models.flatMap(({ results }) => results).sort(compareResults);
  const columns = [...groupBy(allResults, resultKey)].flatMap(([key, results]) =>
    buildColumn(key, results, defined),
  );

  const entries = models.map(({ model_id, results }) => {
    const resultsByKey = new Map(results.map((result) => [resultKey(result), result]));
    const row = columns.map(({ key, cellFor }) => cellFor(resultsByKey.get(key)));
    const scores = row.filter(({ margins }) => margins).map(({ cell }) => cell.score);
    const cells = row.map(({ cell }) => cell);
    return {
      model_id,
      score: scores.length ? average(scores) : 0,
      measured: cells.filter(({ filled, note }) => !filled && !note).length,
      cells,
      margins: meanMargins(row.flatMap(({ margins }) => margins ?? [])),
    };
  });
  return { columns: columns.map(({ heading }) => heading), entries: rankEntries(entries) };
}
