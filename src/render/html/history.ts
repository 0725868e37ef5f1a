import type { HistoryPoint } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import { groupBy } from '../../shared/collections';
import { listFirst } from '../../shared/text';
import { historyChart } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { collapsibleList, dateElement, htmlTable, optionalLink } from './parts';

/**
 * Renders a chart for each result that was measured more than once, and lists the newest reports. `points`
 * holds the newest of `total` results.
 */
export function historySection(points: HistoryPoint[], total: number, links: Links): Content {
  const series = [...groupBy(points, resultLabel)].filter(([, group]) => group.length > 1);
  const charts = series.map(
    ([label, group]) =>
      html`<section class="panel"><h3>${label}</h3>${historyChart(group, ({ report_ref }) => links.report(report_ref.id))}</section>`,
  );
  const note =
    total > points.length
      ? `Showing the newest ${points.length} of ${total} results.`
      : !series.length && 'No result has been measured more than once yet.';
  const legend = series.length > 0 && 'Each line is a 95% interval, and a hollow point is a partial run.';
  const reports = [...groupBy(points, ({ report_ref }) => report_ref.id)].reverse().slice(0, 20);
  return html`<h2>History</h2><p class="soft">${note} ${legend}</p>${collapsibleList(charts, 6, (items) => html`<div class="grid">${items}</div>`)}
${htmlTable('Newest reports', reports, [
  { title: 'Date', cell: ([, [first]]) => first && dateElement(first.created_at) },
  { title: 'Report', cell: ([id]) => optionalLink(links.report(id), id) },
  {
    title: 'Tasks',
    cell: ([, group]) => listFirst([...new Set(group.map(({ task }) => task))], 1),
  },
])}`;
}
