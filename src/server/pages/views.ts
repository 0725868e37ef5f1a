import { comparisonForm, comparisonView } from '../../render/html/decisions';
import { html } from '../../render/html/html';
import { leaderboardView } from '../../render/html/leaderboard';
import type { Links } from '../../render/html/links';
import { modelsView, modelView } from '../../render/html/models';
import type { View } from '../../render/html/parts';
import { reportView } from '../../render/html/report';
import { trialView } from '../../render/html/trial';
import { getModelCard } from '../../service/card';
import { compare } from '../../service/compare';
import { getModelHistory } from '../../service/history';
import { getLeaderboard } from '../../service/leaderboard';
import type { Source } from '../../service/source';
import { parseSubject } from '../../service/subject';
import { RequestError } from '../../shared/errors';
import { ALL_ITEMS, pagination } from '../../shared/paging';
import type { Database } from '../../store/db/tables';
import { listModels } from '../../store/definitions/models';
import { listRegistrations } from '../../store/registrations';
import { getTrajectory, getTrial, listTrials } from '../../store/reports/trials';

const SUGGESTED_MODELS = 100;
const HISTORY_POINTS = 2000;

/** What a page is built from: the data, and the parameters in its URL. */
export interface PageContext {
  db: Database;
  source: Source;
  links: Links;
  /** A query parameter, trimmed. It is empty when absent. */
  query(name: string): string;
  policy_id: string | undefined;
  model: string;
  id: string;
  offset: number;
}

export const VIEWS = {
  async models({ db, source, query, offset, links }) {
    const search = query('search');
    const request = { limit: 25, offset };
    const page = await listModels(db, { search }, request);
    const cards = await Promise.all(page.items.map(({ id }) => getModelCard(source, { model: id })));
    return modelsView(cards, pagination(page, request), search, links);
  },

  async model({ db, source, model, policy_id, links }) {
    const card = await getModelCard(source, { model }, { policy_id });
    const history = (limit: number, offset: number) => getModelHistory(source, model, { limit, offset });
    const pointCount = (await history(1, 0)).pagination?.total ?? 0;
    const { results: points } = await history(HISTORY_POINTS, Math.max(0, pointCount - HISTORY_POINTS));
    const { items: registrations } = await listRegistrations(db, { model_id: card.model.id }, ALL_ITEMS);
    const policies = await source.definitions('policy');
    return modelView({ card, policies, points, pointCount, registrations }, links);
  },

  leaderboard: async ({ source, policy_id, offset, links }) =>
    leaderboardView(
      await getLeaderboard(source, { policy_id, limit: 50, offset }),
      await source.definitions('policy'),
      links,
    ),

  async compare({ db, source, query, links }) {
    const [baseline, candidate] = [query('baseline'), query('candidate')];
    const models = await listModels(db, {}, { limit: SUGGESTED_MODELS, offset: 0 });
    const form = comparisonForm(
      { baseline, candidate },
      models.items.map(({ id }) => id),
    );
    let hint = 'Each side is a model, or one or more report ids separated by commas.';
    try {
      if (baseline && candidate) {
        const request = { baseline: parseSubject(baseline), candidate: parseSubject(candidate) };
        return comparisonView(await compare(source, request), links, form);
      }
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      hint = error.message;
    }
    return { title: 'Compare', content: html`<h1>Compare</h1><p>${hint}</p>${form}` };
  },

  async report({ db, source, id, offset, links }) {
    const report = await source.getReport(id);
    const request = { limit: 100, offset };
    const page = await listTrials(db, { report_id: id }, request);
    return reportView(report, { trials: page.items, pagination: pagination(page, request) }, links);
  },

  async trial({ db, id, links }) {
    const trial = await getTrial(db, id);
    return trialView(trial, trial.has_trajectory ? await getTrajectory(db, id) : undefined, links);
  },
} satisfies Record<string, (context: PageContext) => Promise<View>>;
