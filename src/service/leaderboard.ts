import type { Leaderboard } from '../../api-models/typescript/axios/models';
import { buildLeaderboard } from '../core/leaderboard';
import { resultKey, type SourcedResult } from '../core/results';
import { coveredTaskMetrics, type ResultSelection } from '../core/selection';
import { type PageRequest, pagination, slice } from '../shared/paging';
import { choosePolicy, metricDefinitions } from './definitions';
import type { Source } from './source';

export interface LeaderboardRequest extends ResultSelection, PageRequest {
  policy_id?: string;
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
  const { columns, entries } = buildLeaderboard(byModel, metrics);
  const page = slice(entries, request);
  return {
    policy_id: covered.size ? policy?.id : undefined,
    columns,
    entries: page.items,
    pagination: pagination(page, request),
  };
}
