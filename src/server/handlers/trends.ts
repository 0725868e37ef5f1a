import { metricOf } from '../../core/derive';
import { cardInterval } from '../../core/interval';
import { buildLeaderboard } from '../../core/leaderboard';
import { reportRef, resultKey, type SourcedResult } from '../../core/results';
import { coveredBy } from '../../core/selection';
import { indexById } from '../../shared/collections';
import { pagination, slice } from '../../shared/paging';
import { getModel } from '../../store/definitions/models';
import { metricsOf } from '../../store/definitions/reads';
import { historyOf, resultsByModel } from '../../store/reports/trends';
import { choosePolicy } from './cards';
import { type Handlers, ok } from './handler';

export const trendHandlers = {
  async getLeaderboard({ db, params }) {
    const policy = await choosePolicy(db, params.policy_id);
    const covered = params.tasks?.length || params.metrics?.length ? [] : coveredBy(policy);
    const keys = new Set(covered.map(resultKey));
    const counts = ({ task, metric }: SourcedResult) =>
      keys.size === 0 || keys.has(resultKey({ task, metric }));
    const stored = await resultsByModel(
      db,
      keys.size ? { tasks: Object.keys(policy?.thresholds ?? {}) } : params,
    );
    const byModel = new Map([...stored].map(([id, results]) => [id, results.filter(counts)]));
    const { columns, entries } = buildLeaderboard(byModel, await metricsOf(db, [...byModel.values()].flat()));
    const page = slice(entries, params);
    return ok({
      policy_id: keys.size ? policy?.id : undefined,
      columns,
      entries: page.items,
      pagination: pagination(page, params),
    });
  },

  async getModelHistory({ db, params }) {
    const page = await historyOf(db, (await getModel(db, params.model_id)).id, params, params);
    const metrics = indexById(await metricsOf(db, page.items));
    const results = page.items.map(({ report, ...result }) => ({
      ...result,
      direction: metricOf(result, metrics).direction,
      ci: cardInterval(result),
      created_at: report.created_at,
      report_ref: reportRef(report),
    }));
    return ok({ results, pagination: pagination(page, params) });
  },
} satisfies Partial<Handlers>;
