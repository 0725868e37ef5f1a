import type { Comparison, ComparisonRow, Gate } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import { groupBy } from '../../shared/collections';
import { listFirst, plural } from '../../shared/text';
import {
  comparisonRows,
  comparisonSections,
  comparisonTitle,
  FLIPPED_EXAMPLES,
  NUMBER_COLUMNS,
  VERDICT_ORDER,
  verdictSummary,
  WHY_UNKNOWN,
} from '../comparison';
import { enumLabel } from '../format';
import { blockingSummary, checkLabel, gateSections, gateTitle } from '../gate-rows';
import { gateDates, gateTables } from '../gate-tables';
import { foldedItems, type GroupedRow, groupedColumn } from '../grouped-rows';
import { FOREST_HEADING, forestPlotter } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { listName, pagedSection, pageOf } from './paging';
import { collapsibleList, type HtmlColumn, htmlTable, optionalLink, pill, type View } from './parts';
import { comparisonSlices } from './slices';

/** Renders grouped rows, and below them a collapsed table of the subtasks that were folded. */
function groupedTable<Item>(
  title: string,
  rows: GroupedRow<Item>[],
  columns: HtmlColumn<GroupedRow<Item>>[],
  label: (item: Item) => string,
  links: Links | undefined,
): Content {
  const name = listName(title);
  const { items, pages } = pageOf(rows, name, links);
  const folded = foldedItems(rows).map((item) => ({ label: label(item), items: [item] }));
  const subtasksName = `${name}_subtasks`;
  const subtasks = pageOf(folded, subtasksName, links);
  return [
    html`<div id="${name}">${htmlTable(title, items, columns)}${pages}</div>`,
    // A browser opens the details when a link leads to an element inside them.
    folded.length > 0 &&
      html`<details><summary>Show ${folded.length} subtask results</summary><div id="${subtasksName}">${htmlTable('Subtasks', subtasks.items, columns)}${subtasks.pages}</div></details>`,
  ];
}

/** Says why results have no verdict, starting with the most common reason. */
function unknownPanel({ rows }: Comparison, links: Links | undefined): Content {
  const unknown = rows.filter(({ verdict }) => verdict === 'unknown');
  const reasons = [...groupBy(unknown, ({ note = 'The difference could not be tested.' }) => note)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(
      ([note, alike]) =>
        html`<p>${pill('', plural(alike.length, 'result'))} ${listFirst(alike.map(resultLabel), 3)}: ${note}</p>`,
    );
  const { items, pages } = pageOf(reasons, 'reasons', links);
  return (
    unknown.length > 0 &&
    html`<section class="panel notice" id="reasons"><h2>Why unknown</h2>${collapsibleList(items, 3)}${pages}${links && html`<p class="soft">To compare although settings differ, enter their names under "Change what is compared".</p>`}</section>`
  );
}

/** Renders a gate's decision and checks. On a server, `controls` appear below the heading. */
export function gateView(gate: Gate, links?: Links, controls?: Content): View {
  const tables = gateTables(gate).map(({ title, rows, columns }) =>
    groupedTable(
      title,
      rows,
      [{ title: 'Decision', cell: ({ items: [check] }) => check && pill(check.decision) }, ...columns],
      checkLabel,
      links,
    ),
  );
  const reportLink = (id: string) => optionalLink(links?.report(id), id);
  const reports = [
    ...gate.report_ids.map(reportLink),
    ...(gate.baseline_report_ids ?? []).map((id) => html`${reportLink(id)} (baseline)`),
  ];
  const content = html`<h1>Gate: ${pill(gate.decision)}</h1><p>${gateTitle(gate)} <span class="soft">(${blockingSummary(gate)})</span></p>
${gateDates(gate).map((dates) => html`<p class="soft">${dates}</p>`)}${controls}${tables}${gateSections(gate).map(([title, lines]) => pagedSection(title, lines, links))}${pagedSection('Reports', reports, links)}`;
  return { title: `Gate: ${gate.decision}`, content };
}

/** Renders a comparison as a forest plot. On a server, `controls` appear below the heading. */
export function comparisonView(comparison: Comparison, links?: Links, controls?: Content): View {
  const modelOrReportLink = (id: string) =>
    optionalLink(id.includes('/') ? links?.model(id) : links?.report(id), id);
  const rows = comparisonRows(comparison);
  const plot = forestPlotter(comparison.rows);
  const flipsLink = (row: ComparisonRow) => {
    const { regressed = 0, improved = 0 } = row.flips ?? {};
    const text = `${regressed} regressed, ${improved} improved`;
    return (
      links &&
      regressed + improved > 0 &&
      html`<span class="soft end">${optionalLink(links.examples(comparison, row), text)}</span>`
    );
  };
  const plotCell = ({ label, items: [row, ...others] }: GroupedRow<ComparisonRow>) => {
    const single = others.length ? undefined : row;
    return html`<div class="row">${row && pill(row.verdict)}<span>${label}</span>${single?.direction === 'lower_is_better' && html`<span class="soft">lower is better</span>`}${single && flipsLink(single)}</div>${single && plot(single)}`;
  };
  const columns = [
    {
      title: FOREST_HEADING,
      cell: plotCell,
    },
    ...NUMBER_COLUMNS.map((column) => groupedColumn({ ...column, alignRight: true })),
  ];
  const table = rows.length > 0 && groupedTable('Differences', rows, columns, resultLabel, links);
  // On a server, each row links to its examples.
  const shownAbove = links ? [WHY_UNKNOWN, FLIPPED_EXAMPLES] : [WHY_UNKNOWN];
  const byVerdict = groupBy(comparison.rows, ({ verdict }): string => verdict);
  const verdicts = VERDICT_ORDER.flatMap((verdict) => {
    const count = byVerdict.get(verdict)?.length;
    return count ? pill(verdict, `${count} ${enumLabel(verdict)}`) : [];
  });
  const content = html`<h1>${modelOrReportLink(comparison.candidate)}</h1><p>against the baseline <b>${modelOrReportLink(comparison.baseline)}</b></p>${controls}
<p class="row">${verdicts.length ? verdicts : verdictSummary(comparison)}</p>${unknownPanel(comparison, links)}${table}
${table && html`<p class="soft">Each line is a difference with its 95% interval. Scores within ±1 share one scale; every other row has its own. Verdicts use Holm's correction, in which a group counts once.</p>`}${comparisonSlices(comparison, links)}
${comparisonSections(comparison).map(([title, lines]) => !shownAbove.includes(title) && pagedSection(title, lines, links))}`;
  return { title: comparisonTitle(comparison), content };
}
