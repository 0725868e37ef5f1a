import type { Comparison, Gate } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import {
  COMPARISON_COLUMNS,
  comparisonRows,
  comparisonSections,
  comparisonTally,
  comparisonTitle,
} from '../comparison';
import { CHECK_COLUMNS, gateRows, gateTitle, reasons, tally } from '../gate-rows';
import { forestPlotter } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { htmlTable, linked, listSection, pill, type View } from './parts';

export function gateView(gate: Gate): View {
  const table = htmlTable('Checks', gateRows(gate), [
    { title: 'Decision', cell: ({ decision }) => pill(decision) },
    ...CHECK_COLUMNS,
  ]);
  const content = html`<h1>Gate: ${pill(gate.decision)}</h1><p>${gateTitle(gate)} <span class="soft">(${tally(gate)})</span></p>
${table}${listSection('Why', reasons(gate))}${listSection('Reports', [...gate.report_ids, ...(gate.baseline_report_ids ?? []).map((id) => `${id} (baseline)`)])}`;
  return { title: `Gate: ${gate.decision}`, content };
}

/** A comparison as a forest plot. On a server, `controls` stand under its heading. */
export function comparisonView(comparison: Comparison, links?: Links, controls?: Content): View {
  const side = (id: string) => linked(id.includes('/') ? links?.model(id) : links?.report(id), id);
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
  const content = html`<h1>${side(comparison.candidate)}</h1><p>against the baseline <b>${side(comparison.baseline)}</b></p>${controls}
<p>${comparisonTally(comparison)}</p>${table}
${table && html`<p class="soft">Each line is a difference with its 95% interval. Scores within ±1 share one scale; any other has its own. Verdicts follow Holm's correction across the rows.</p>`}
${comparisonSections(comparison).map(([title, lines]) => listSection(title, lines))}`;
  return { title: comparisonTitle(comparison), content };
}

/** Asks for the two sides of a comparison, offering some models. */
export function comparisonForm(sides: { baseline: string; candidate: string }, modelIds: string[]): Content {
  const field = (name: keyof typeof sides, label: string) =>
    html`<label>${label} <input name="${name}" list="models" size="30" required value="${sides[name]}"></label>`;
  return html`<form class="row">${field('baseline', 'Baseline')}${field('candidate', 'Candidate')}<button>Compare</button><datalist id="models">${modelIds.map((id) => html`<option value="${id}"></option>`)}</datalist></form>`;
}
