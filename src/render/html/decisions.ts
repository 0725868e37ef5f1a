import type { Comparison, Gate } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import {
  COMPARISON_COLUMNS,
  comparisonRows,
  comparisonSections,
  comparisonTitle,
  verdictSummary,
} from '../comparison';
import { blockingSummary, CHECK_COLUMNS, gateReasons, gateRows, gateTitle } from '../gate-rows';
import { forestPlotter } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { htmlTable, listSection, optionalLink, pill, type View } from './parts';

export function gateView(gate: Gate): View {
  const table = htmlTable('Checks', gateRows(gate), [
    { title: 'Decision', cell: ({ decision }) => pill(decision) },
    ...CHECK_COLUMNS,
  ]);
  const content = html`<h1>Gate: ${pill(gate.decision)}</h1><p>${gateTitle(gate)} <span class="soft">(${blockingSummary(gate)})</span></p>
${table}${listSection('Why', gateReasons(gate))}${listSection('Reports', [...gate.report_ids, ...(gate.baseline_report_ids ?? []).map((id) => `${id} (baseline)`)])}`;
  return { title: `Gate: ${gate.decision}`, content };
}

/** Renders a comparison as a forest plot. On a server, `controls` appear below the heading. */
export function comparisonView(comparison: Comparison, links?: Links, controls?: Content): View {
  const modelOrReportLink = (id: string) =>
    optionalLink(id.includes('/') ? links?.model(id) : links?.report(id), id);
  const rows = comparisonRows(comparison);
  const plot = forestPlotter(rows);
  const table = htmlTable('Differences', rows, [
    {
      title: html`<span class="row"><span>← worse</span><span class="end">better →</span></span>`,
      cell: (row) =>
        html`<div class="row">${pill(row.verdict)}<span>${resultLabel(row)}</span>${row.direction === 'lower_is_better' && html`<span class="soft">lower is better</span>`}</div>${plot(row)}`,
    },
    ...COMPARISON_COLUMNS.filter(({ title }) => title !== 'Result' && title !== 'Test').map((column) => ({
      ...column,
      alignRight: true,
    })),
  ]);
  const content = html`<h1>${modelOrReportLink(comparison.candidate)}</h1><p>against the baseline <b>${modelOrReportLink(comparison.baseline)}</b></p>${controls}
<p>${verdictSummary(comparison)}</p>${table}
${table && html`<p class="soft">Each line is a difference with its 95% interval. Scores within ±1 share one scale; every other row has its own. Verdicts use Holm's correction across the rows.</p>`}
${comparisonSections(comparison).map(([title, lines]) => listSection(title, lines))}`;
  return { title: comparisonTitle(comparison), content };
}

/** A form for choosing the baseline and the candidate, with `modelIds` as suggestions. */
export function comparisonForm(values: { baseline: string; candidate: string }, modelIds: string[]): Content {
  const field = (name: keyof typeof values, label: string) =>
    html`<label>${label} <input name="${name}" list="models" size="30" required value="${values[name]}"></label>`;
  return html`<form class="row">${field('baseline', 'Baseline')}${field('candidate', 'Candidate')}<button>Compare</button><datalist id="models">${modelIds.map((id) => html`<option value="${id}"></option>`)}</datalist></form>`;
}
