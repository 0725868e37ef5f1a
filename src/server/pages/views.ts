import { comparisonForm, comparisonView } from '../../render/html/decisions';
import { html } from '../../render/html/html';
import { leaderboardView } from '../../render/html/leaderboard';
import type { Links } from '../../render/html/links';
import { modelsView, modelView } from '../../render/html/models';
import type { View } from '../../render/html/parts';
import { reportView } from '../../render/html/report';
import { trialView } from '../../render/html/trial';
import { RequestError } from '../../shared/errors';
import { handlers as api } from '../handlers';
import type { Admitted, Service } from '../http/exchange';
import type { PageName } from './routes';

/** The API's cap on a page is checked before its handlers, so it does not hold here. */
const ALL = { limit: Number.MAX_SAFE_INTEGER, offset: 0 };
const SUGGESTED_MODELS = 100;
const HISTORY_POINTS = 2000;

/** One request for a page, from which it asks the API's own handlers for its bodies. */
export function visitOf({ db, auth }: Service, { request, address }: Admitted, links: Links) {
  const ask = <Params>(params: Params) => ({
    db,
    auth,
    address,
    headers: request.raw.headers,
    params,
    body: undefined,
  });
  const query = (name: string) => request.query(name)?.trim() ?? '';
  const policy_id = query('policy_id') || undefined;
  const model_id = [request.param('namespace'), request.param('name')].filter(Boolean).join('/');
  return {
    ask,
    query,
    policy_id,
    model_id,
    id: request.param('id') ?? '',
    links,
    offset: Number(/^\d{1,9}$/.exec(query('offset')) ?? 0),
    card: async () => (await api.getModelCard(ask({ model_id, policy_id }))).body,
    policies: async () => (await api.listPolicies(ask(ALL))).body.policies,
  };
}

/** What each page shows. */
export const VIEWS: Record<
  Exclude<PageName, 'badge'>,
  (visit: ReturnType<typeof visitOf>) => Promise<View>
> = {
  async models({ ask, query, offset, links }) {
    const search = query('search');
    const { models, pagination } = (await api.listModels(ask({ search, limit: 25, offset }))).body;
    const cards = await Promise.all(
      models.map(async ({ id }) => (await api.getModelCard(ask({ model_id: id }))).body),
    );
    return modelsView(cards, pagination, search, links);
  },

  async model({ ask, model_id, links, card, policies }) {
    const history = async (limit: number, offset: number) =>
      (await api.getModelHistory(ask({ model_id, limit, offset }))).body;
    const pointCount = (await history(1, 0)).pagination?.total ?? 0;
    const { results: points } = await history(HISTORY_POINTS, Math.max(0, pointCount - HISTORY_POINTS));
    const { registrations } = (await api.listRegistrations(ask({ model_name: model_id, ...ALL }))).body;
    return modelView(
      { card: await card(), policies: await policies(), points, pointCount, registrations },
      links,
    );
  },

  leaderboard: async ({ ask, policy_id, offset, policies, links }) =>
    leaderboardView(
      (await api.getLeaderboard(ask({ policy_id, limit: 50, offset }))).body,
      await policies(),
      links,
    ),

  async compare({ ask, query, links }) {
    const sides = { baseline: query('baseline'), candidate: query('candidate') };
    const { models } = (await api.listModels(ask({ limit: SUGGESTED_MODELS, offset: 0 }))).body;
    const form = comparisonForm(
      sides,
      models.map(({ id }) => id),
    );
    let hint = 'Each side is a model, or the id of a report.';
    try {
      if (sides.baseline && sides.candidate)
        return comparisonView((await api.getComparison(ask(sides))).body, links, form);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      hint = error.message;
    }
    return { title: 'Compare', content: html`<h1>Compare</h1><p>${hint}</p>${form}` };
  },

  async report({ ask, id: report_id, offset, links }) {
    const { body } = await api.getReport(ask({ report_id }));
    return reportView(body, (await api.listTrials(ask({ report_id, limit: 100, offset }))).body, links);
  },

  async trial({ ask, id: trial_id, links }) {
    const { body } = await api.getTrial(ask({ trial_id }));
    return trialView(
      body,
      body.has_trajectory ? (await api.getTrajectory(ask({ trial_id }))).body : undefined,
      links,
    );
  },
};
