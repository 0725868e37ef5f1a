import { leaderboardView } from '../../render/html/leaderboard';
import { modelsView, modelView } from '../../render/html/models';
import type { View } from '../../render/html/parts';
import { pageOfResults, reportView } from '../../render/html/report';
import { reportsView } from '../../render/html/reports';
import { trialView } from '../../render/html/trial';
import { getModelCard } from '../../service/card';
import { getModelHistory } from '../../service/history';
import { getLeaderboard } from '../../service/leaderboard';
import { modelFilter } from '../../service/models';
import { getReportSlices } from '../../service/slices';
import { ALL_ITEMS, pagination } from '../../shared/paging';
import { listModels } from '../../store/definitions/models';
import { listRegistrations } from '../../store/registrations';
import { listArtifacts } from '../../store/reports/artifacts';
import { hasSamples } from '../../store/reports/samples';
import { getTrajectory, getTrial, listTrials } from '../../store/reports/trials';
import type { PageContext } from './context';
import { comparePage, gatePage } from './decisions';
import { comparisonExamplesPage, reportExamplesPage } from './examples';

const HISTORY_POINTS = 2000;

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

  compare: comparePage,
  gate: gatePage,
  reportExamples: reportExamplesPage,
  comparisonExamples: comparisonExamplesPage,

  async reports({ source, query, offset, links }) {
    const request = { limit: 25, offset };
    const model_id = await modelFilter(source, query('model') || undefined);
    const page = await source.listReports({ model_id }, request);
    const reports = await Promise.all(page.items.map(({ id }) => source.getReport(id)));
    return reportsView(reports, pagination(page, request), query('model'), links);
  },

  async report({ db, source, id, offset, links }) {
    const report = await source.getReport(id);
    const request = { limit: 100, offset };
    const page = await listTrials(db, { report_id: id }, request);
    const trials = { trials: page.items, pagination: pagination(page, request) };
    const hasExamples = await hasSamples(db, id);
    const tasks = pageOfResults(report, links).items.map(({ task }) => task);
    const slices = hasExamples ? (await getReportSlices(source, id, { tasks })).results : [];
    return reportView({ report, trials, slices, hasExamples }, links);
  },

  async trial({ db, id, query, offset, links }) {
    const trial = await getTrial(db, id);
    const trajectory = trial.has_trajectory ? await getTrajectory(db, id) : undefined;
    const { items: files } = await listArtifacts(db, id, ALL_ITEMS);
    return trialView({ trial, trajectory, files }, { type: query('step_type'), offset }, links);
  },
} satisfies Record<string, (context: PageContext) => Promise<View>>;
