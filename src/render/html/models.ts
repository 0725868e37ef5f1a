import type {
  HistoryPoint,
  ModelCard,
  Pagination,
  Policy,
  Registration,
} from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { cardRows, countsLabel } from '../card-rows';
import { cardView } from './card';
import { historySection } from './history';
import { html } from './html';
import type { Links } from './links';
import { pageOf } from './paging';
import { dateElement, htmlTable, optionalLink, pager, policyForm, type View, worstImpactPill } from './parts';

const EMPTY_STATE = html`<div class="panel"><h2>No results yet</h2><p>Add a first report, such as the results file of an lm-evaluation-harness run:</p>
<pre>npx evalguard report push results.json --url THIS_SERVER</pre>
<p>Or put it in the catalog folder, under <code>reports/NAMESPACE/NAME/lm-eval/</code>, and start the server again.</p></div>`;

export function modelsView(
  cards: ModelCard[],
  pagination: Pagination | undefined,
  search: string,
  links: Links,
): View {
  const table = htmlTable('Models', cards, [
    { title: 'Model', cell: ({ model }) => optionalLink(links.model(model.id), model.id) },
    { title: 'Worst impact', cell: ({ summary }) => worstImpactPill(summary.impact) },
    { title: 'Results', cell: (card) => countsLabel(card) || 'none' },
    { title: 'Never measured', cell: ({ summary }) => summary.missing.length || '', alignRight: true },
  ]);
  const form = html`<form class="row" role="search"><label for="search">Search</label><input id="search" name="search" type="search" value="${search}"><button>Find</button></form>`;
  const policy = cards[0]?.policy_id;
  const list = html`${form}${policy && html`<p class="soft">Under the policy ${policy}.</p>`}${table ?? html`<p>No model matches the search.</p>`}${pager(pagination, (offset) => links.to('/', { search, offset }))}`;
  return {
    title: 'Models',
    content: html`<h1>Models</h1>${search || pagination?.total ? list : EMPTY_STATE}`,
  };
}

export interface ModelPage {
  card: ModelCard;
  policies: Policy[];
  points: HistoryPoint[];
  pointCount: number;
  registrations: Registration[];
}

const TASKS_PER_PAGE = 500;

/** A card with one page of its tasks, worst impact first. Its summary still covers all of them. */
function pageOfCard(card: ModelCard, links: Links) {
  // Subtasks stay next to their group.
  const rows = [...groupBy(cardRows(card), ({ task, group = task }) => group).values()].flat();
  const { items, pages } = pageOf([...new Set(rows.map(({ task }) => task))], 'tasks', links, TASKS_PER_PAGE);
  const ids = new Set(items);
  const tasks = Object.fromEntries(Object.entries(card.tasks).filter(([id]) => ids.has(id)));
  return { shown: pages ? { ...card, tasks } : card, pages };
}

/** Renders a model's card, history and registrations. */
export function modelView(
  { card, policies, points, pointCount, registrations }: ModelPage,
  links: Links,
): View {
  const { id } = card.model;
  const controls = html`<div class="row">${policyForm(policies, card.policy_id)}<a class="end" href="${links.to('/compare', { candidate: id })}">Compare</a><a href="${links.to('/gate', { candidate: id })}">Gate</a><a href="${links.to('/reports', { model: id })}">Reports</a><a href="${links.model(id, card.policy_id, '/badge.svg')}">Badge</a></div>`;
  const registered = pageOf(registrations, 'registrations', links, 200);
  const versions = htmlTable('Registrations', registered.items, [
    { title: 'Version', cell: ({ version }) => version },
    { title: 'Date', cell: ({ created_at }) => dateElement(created_at) },
    {
      title: 'Passed',
      cell: ({ benchmark_spec, overrides }) => `${benchmark_spec.name}${overrides ? ', with overrides' : ''}`,
    },
    { title: 'By', cell: ({ registered_by }) => registered_by },
    {
      title: 'Reports',
      cell: ({ report_ids }) =>
        report_ids.map((report) => html`${optionalLink(links.report(report), report)} `),
    },
  ]);
  const { shown, pages } = pageOfCard(card, links);
  const { title, content } = cardView(shown, links, [
    controls,
    pages && html`<div id="tasks" class="row"><span class="soft">Tasks, worst first:</span>${pages}</div>`,
  ]);
  return {
    title,
    content: html`${content}${points.length > 0 && historySection(points, pointCount, links)}${versions && html`<h2 id="registrations">Registrations</h2>${versions}${registered.pages}`}`,
  };
}
