import type { Pagination, Report } from '../../../api-models/typescript/axios/models';
import { modelOf } from '../../core/model-name';
import { listFirst } from '../../shared/text';
import { html } from './html';
import type { Links } from './links';
import { htmlTable, optionalLink, pager, type View } from './parts';

/** When a report's run took place, to the minute, which tells apart two runs of one day. */
export const runTime = ({ created_at, undated }: Report) =>
  undated
    ? 'undated'
    : html`<time datetime="${created_at}">${new Date(created_at).toISOString().slice(0, 16).replace('T', ' ')} UTC</time>`;

/** Renders a page of reports, in a form that compares two of them. */
export function reportsView(reports: Report[], pagination: Pagination, model: string, links: Links): View {
  const choice = (name: string, title: string) => ({
    title,
    cell: ({ id }: Report) =>
      reports.length > 1 &&
      html`<input type="radio" name="${name}" value="${id}" aria-label="${id} as the ${name}" required>`,
  });
  const table = htmlTable('Reports', reports, [
    { title: 'Report', cell: ({ id }) => html`<a class="id" href="${links.report(id)}">${id}</a>` },
    { title: 'Model', cell: (report) => optionalLink(links.model(modelOf(report)), modelOf(report)) },
    { title: 'Tasks', cell: ({ results }) => listFirst([...new Set(results.map(({ task }) => task))], 1) },
    { title: 'Format', cell: ({ report_type }) => html`<span class="id">${report_type}</span>` },
    { title: 'Date', cell: runTime },
    choice('baseline', 'Baseline'),
    choice('candidate', 'Candidate'),
  ]);
  const search = html`<form class="row" role="search"><label for="model">Model</label><input id="model" name="model" type="search" size="16" value="${model}"><button>Filter</button></form>`;
  const list = table
    ? html`<form class="list" action="${links.to('/compare')}">${table}${reports.length > 1 && html`<button>Compare the selected reports</button>`}</form>`
    : html`<p>${model ? 'No report has this model. Enter its full name or an alias.' : 'No reports.'}</p>`;
  return {
    title: 'Reports',
    content: html`<h1>Reports</h1>${search}${list}${pager(pagination, (offset) => links.here({ offset }))}`,
  };
}
