import type { Comparison, ComparisonRow, Gate } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import {
  comparisonRows,
  comparisonSections,
  comparisonTitle,
  NUMBER_COLUMNS,
  verdictSummary,
} from '../comparison';
import { blockingSummary, checkLabel, gateSections, gateTitle } from '../gate-rows';
import { gateDates, gateTables } from '../gate-tables';
import { foldedItems, type GroupedRow, groupedColumn } from '../grouped-rows';
import { forestPlotter } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { type HtmlColumn, htmlTable, listSection, optionalLink, pill, type View } from './parts';

/** Renders grouped rows, and below them a collapsed table of the subtasks that were folded. */
function groupedTable<Item>(
  title: string,
  rows: GroupedRow<Item>[],
  columns: HtmlColumn<GroupedRow<Item>>[],
  label: (item: Item) => string,
): Content {
  const folded = foldedItems(rows).map((item) => ({ label: label(item), items: [item] }));
  return [
    htmlTable(title, rows, columns),
    folded.length > 0 &&
      html`<details><summary>Show ${folded.length} subtask results</summary>${htmlTable('Subtasks', folded, columns)}</details>`,
  ];
}

export function gateView(gate: Gate): View {
  const tables = gateTables(gate).map(({ title, rows, columns }) =>
    groupedTable(
      title,
      rows,
      [{ title: 'Decision', cell: ({ items: [check] }) => check && pill(check.decision) }, ...columns],
      checkLabel,
    ),
  );
  const content = html`<h1>Gate: ${pill(gate.decision)}</h1><p>${gateTitle(gate)} <span class="soft">(${blockingSummary(gate)})</span></p>
${gateDates(gate).map((dates) => html`<p class="soft">${dates}</p>`)}${tables}${gateSections(gate).map(([title, lines]) => listSection(title, lines))}${listSection('Reports', [...gate.report_ids, ...(gate.baseline_report_ids ?? []).map((id) => `${id} (baseline)`)])}`;
  return { title: `Gate: ${gate.decision}`, content };
}

/** Renders a comparison as a forest plot. On a server, `controls` appear below the heading. */
export function comparisonView(comparison: Comparison, links?: Links, controls?: Content): View {
  const modelOrReportLink = (id: string) =>
    optionalLink(id.includes('/') ? links?.model(id) : links?.report(id), id);
  const rows = comparisonRows(comparison);
  const plot = forestPlotter(comparison.rows);
  const plotCell = ({ label, items: [row, ...others] }: GroupedRow<ComparisonRow>) => {
    const single = others.length ? undefined : row;
    return html`<div class="row">${row && pill(row.verdict)}<span>${label}</span>${single?.direction === 'lower_is_better' && html`<span class="soft">lower is better</span>`}</div>${single && plot(single)}`;
  };
  const columns = [
    {
      title: html`<span class="row"><span>← worse</span><span class="end">better →</span></span>`,
      cell: plotCell,
    },
    ...NUMBER_COLUMNS.map((column) => groupedColumn({ ...column, alignRight: true })),
  ];
  const table = rows.length > 0 && groupedTable('Differences', rows, columns, resultLabel);
  const content = html`<h1>${modelOrReportLink(comparison.candidate)}</h1><p>against the baseline <b>${modelOrReportLink(comparison.baseline)}</b></p>${controls}
<p>${verdictSummary(comparison)}</p>${table}
${table && html`<p class="soft">Each line is a difference with its 95% interval. Scores within ±1 share one scale; every other row has its own. Verdicts use Holm's correction, in which a group counts once.</p>`}
${comparisonSections(comparison).map(([title, lines]) => listSection(title, lines))}`;
  return { title: comparisonTitle(comparison), content };
}

/** A form for choosing the baseline and the candidate, with `modelIds` as suggestions. */
export function comparisonForm(values: { baseline: string; candidate: string }, modelIds: string[]): Content {
  const field = (name: keyof typeof values, label: string) =>
    html`<label>${label} <input name="${name}" list="models" size="30" required value="${values[name]}"></label>`;
  return html`<form class="row">${field('baseline', 'Baseline')}${field('candidate', 'Candidate')}<button>Compare</button><datalist id="models">${modelIds.map((id) => html`<option value="${id}"></option>`)}</datalist></form>`;
}
