import type { Leaderboard, Metric } from '../../api-models/typescript/axios/models';
import { evidenceFromReport } from '../core/evidence';
import { buildLeaderboard } from '../core/leaderboard';
import { resultKey, type SourcedResult } from '../core/results';
import { coveredTaskMetrics, type ResultSelection } from '../core/selection';
import { groupBy, indexById } from '../shared/collections';
import { type PageRequest, pagination, slice } from '../shared/paging';
import { choosePolicy, metricDefinitions } from './definitions';
import type { Source } from './source';

export interface LeaderboardRequest extends ResultSelection, PageRequest {
  policy_id?: string;
}

/** Adds each result's setup, which only its report has. One report is in memory at a time. */
async function withSetups(source: Source, results: SourcedResult[], metrics: ReadonlyMap<string, Metric>) {
  const loaded: SourcedResult[] = [];
  for (const [id, own] of groupBy(results, ({ report }) => report.id)) {
    const keys = new Set(own.map(resultKey));
    for (const result of evidenceFromReport(await source.getReport(id), metrics))
      if (keys.has(resultKey(result))) loaded.push(result);
  }
  return loaded;
}

/** Ranks the models on the selected results, else on those that the policy covers, else on all. */
export async function getLeaderboard(source: Source, request: LeaderboardRequest): Promise<Leaderboard> {
  const policy = await choosePolicy(source, request.policy_id);
  const hasSelection = request.tasks?.length || request.metrics?.length;
  const covered = new Set(hasSelection ? [] : coveredTaskMetrics(policy).map(resultKey));
  const isRanked = ({ task, metric }: SourcedResult) =>
    covered.size === 0 || covered.has(resultKey({ task, metric }));
  const loaded = await source.currentResultsByModel(
    covered.size ? { tasks: Object.keys(policy?.thresholds ?? {}) } : request,
  );
  const byModel = new Map([...loaded].map(([id, results]) => [id, results.filter(isRanked)]));
  const metrics = await metricDefinitions(source, [...byModel.values()].flat());
  const defined = indexById(metrics);
  for (const [id, results] of byModel) byModel.set(id, await withSetups(source, results, defined));
  const { columns, entries } = buildLeaderboard(byModel, metrics);
  const page = slice(entries, request);
  return {
    policy_id: covered.size ? policy?.id : undefined,
    columns,
    entries: page.items,
    pagination: pagination(page, request),
  };
}
