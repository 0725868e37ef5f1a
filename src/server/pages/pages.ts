import { createHash } from 'node:crypto';
import { asText, at } from '../../formats/values';
import { badge } from '../../render/html/badge';
import { comparisonView } from '../../render/html/decisions';
import { html } from '../../render/html/html';
import { Links } from '../../render/html/links';
import { comparisonForm, leaderboardView, modelsView, modelView } from '../../render/html/models';
import { htmlDocument, type View } from '../../render/html/parts';
import { reportView } from '../../render/html/report';
import { STYLE } from '../../render/html/style';
import { trialView } from '../../render/html/trial';
import { Refusal } from '../../store/errors';
import type { Admitted, Service } from '../exchange';
import { handlers as api } from '../handlers';
import type { Reply } from '../reply';
import type { PageName } from './routes';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'private, no-cache',
};

const FIRST_HUNDRED = { limit: 100, offset: 0 };
const HISTORY_POINTS = 2000;

const linksOf = ({ auth }: Service) => new Links(auth.publicUrl?.pathname);

/** One request for a page, from which it asks the API's own handlers for its bodies. */
function visitOf(service: Service, { request, address }: Admitted) {
  const { db, auth } = service;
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
    links: linksOf(service),
    offset: Number(/^\d{1,9}$/.exec(query('offset')) ?? 0),
    card: async () => (await api.getModelCard(ask({ model_id, policy_id }))).body,
    policies: async () => (await api.listPolicies(ask(FIRST_HUNDRED))).body.policies,
  };
}

const VIEWS: Record<Exclude<PageName, 'badge'>, (visit: ReturnType<typeof visitOf>) => Promise<View>> = {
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
    const { registrations } = (await api.listRegistrations(ask({ model_name: model_id, ...FIRST_HUNDRED })))
      .body;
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

  async compare({ ask, query }) {
    const sides = { baseline: query('baseline'), candidate: query('candidate') };
    const { models } = (await api.listModels(ask(FIRST_HUNDRED))).body;
    const form = comparisonForm(
      sides,
      models.map(({ id }) => id),
    );
    let hint = 'Each side is a model, or the id of a report.';
    try {
      if (sides.baseline && sides.candidate)
        return comparisonView((await api.getComparison(ask(sides))).body, form);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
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

const page = (view: View, links: Links, status = 200, headers: Record<string, string> = {}) =>
  new Response(htmlDocument(view, links), {
    status,
    headers: { ...HEADERS, ...headers, 'Content-Type': 'text/html; charset=utf-8' },
  });

export async function answerPage(name: PageName, service: Service, admitted: Admitted): Promise<Response> {
  const visit = visitOf(service, admitted);
  if (name !== 'badge') return page(await VIEWS[name](visit), visit.links);
  return new Response(badge(await visit.card()), {
    headers: { ...HEADERS, 'Content-Type': 'image/svg+xml' },
  });
}

/** An error for a person. A 401 brings up the browser's own prompt. */
export function errorPage(service: Service, { status, body, headers }: Reply): Response {
  const isLocked = status === 401;
  const title = isLocked ? 'Sign in' : status === 404 ? 'Not found' : `Error ${status}`;
  const message = isLocked
    ? 'Reload this page, and give an API key as the password. Any user name will do.'
    : asText(at(body, 'error'));
  const challenge = isLocked && { 'WWW-Authenticate': 'Basic realm="EvalGuard", charset="UTF-8"' };
  return page({ title, content: html`<h1>${title}</h1><p>${message}</p>` }, linksOf(service), status, {
    ...headers,
    ...challenge,
  });
}
