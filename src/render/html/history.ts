import type { HistoryPoint } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import { groupBy } from '../../shared/collections';
import { listFirst } from '../../shared/text';
import { historyChart } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { date, firstFew, htmlTable, linked } from './parts';

/** A chart for each result that was measured twice, and the newest reports. `points` are the newest of `total`. */
export function historySection(points: HistoryPoint[], total: number, links: Links): Content {
  const series = [...groupBy(points, resultLabel)].filter(([, own]) => own.length > 1);
  const charts = series.map(
    ([label, own]) =>
      html`<section class="panel"><h3>${label}</h3>${historyChart(own, ({ report_ref }) => links.report(report_ref.id))}</section>`,
  );
  const note =
    total > points.length
      ? `The newest ${points.length} of ${total} results.`
      : !series.length && 'Nothing has been measured twice yet.';
  const legend = series.length > 0 && 'Each line is a 95% interval, and a hollow point is a partial run.';
  const reports = [...groupBy(points, ({ report_ref }) => report_ref.id)].reverse().slice(0, 20);
  return html`<h2>History</h2><p class="soft">${note} ${legend}</p>${firstFew(charts, 6, (some) => html`<div class="grid">${some}</div>`)}
${htmlTable('Newest reports', reports, [
  { title: 'Date', cell: ([, [first]]) => first && date(first.created_at) },
  { title: 'Report', cell: ([id]) => linked(links.report(id), id) },
  {
    title: 'Tasks',
    cell: ([, own]) => listFirst([...new Set(own.map(({ task }) => task))], 1),
  },
])}`;
}
