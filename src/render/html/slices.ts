import type {
  Comparison,
  ComparisonRow,
  Report,
  ResultSlices,
  SliceComparison,
  SliceScore,
} from '../../../api-models/typescript/axios/models';
import { resultKey, resultLabel } from '../../core/results';
import { plural } from '../../shared/text';
import { formatInterval, formatNumber, formatP, formatSigned } from '../format';
import { FOREST_HEADING, forestPlotter, scorePlotter } from './charts';
import { type Content, html } from './html';
import type { Links } from './links';
import { pageOf } from './paging';
import { type HtmlColumn, htmlTable, optionalLink, pill } from './parts';

const RESULTS_PER_PAGE = 10;
const SHOWN_SLICES = 12;

type Slice = Pick<SliceScore, 'name' | 'value'>;

const sliceLabel = ({ name, value }: Slice) => `${name}: ${value}`;
const sliceFilter = ({ name, value }: Slice) => `${name}=${value}`;

/** One result's slices. The first few are shown, and the rest are collapsed. */
function slicePanel<Row>(
  { label, note, isOpen }: { label: string; note: string | undefined; isOpen: boolean },
  slices: readonly Row[],
  columns: HtmlColumn<Row>[],
): Content {
  const table = (rows: readonly Row[]) => htmlTable(`Slices of ${label}`, rows, columns, false);
  const rest = slices.slice(SHOWN_SLICES);
  return html`<details class="panel"${isOpen && html` open`}><summary><b>${label}</b> <span class="soft">${plural(slices.length, 'slice')}</span></summary>
${note && html`<p class="soft">${note}</p>`}${table(slices.slice(0, SHOWN_SLICES))}${rest.length > 0 && html`<details><summary>${rest.length} more</summary>${table(rest)}</details>`}</details>`;
}

const number = <Row>(title: string, cell: (row: Row) => Content) => ({ title, cell, alignRight: true });

/** Draws the score of each slice of a report's results. */
export function reportSlices(report: Report, results: readonly ResultSlices[], links: Links): Content {
  const overall = new Map(report.results.map((result) => [resultKey(result), result.value]));
  const { items, pages } = pageOf(results, 'slices', links, RESULTS_PER_PAGE);
  const panels = items.map((result, index) => {
    const scores = result.slices.map(({ score, ci }) => ({ value: score, ci }));
    const plot = scorePlotter(scores, overall.get(resultKey(result)));
    const examples = (slice: Slice) => links.examples(report.id, { ...result, slice: sliceFilter(slice) });
    return slicePanel<SliceScore>(
      { label: resultLabel(result), note: result.note, isOpen: index === 0 },
      result.slices,
      [
        {
          title: 'Slice',
          cell: (slice) =>
            html`<div class="plotted">${optionalLink(examples(slice), sliceLabel(slice))}${plot(slice.score, slice.ci)}</div>`,
        },
        number('Score', ({ score }) => formatNumber(score)),
        number('Interval', ({ ci }) => formatInterval(ci)),
        number('Examples', ({ n }) => n),
      ],
    );
  });
  return (
    results.length > 0 &&
    html`<h2 id="slices">Slices</h2><p class="soft">Weakest first. The dashed line is the overall score. A result's intervals hold together at 95%.</p>${panels}${pages}`
  );
}

const hasWorseSlice = ({ slices = [] }: ComparisonRow) => slices.some(({ verdict }) => verdict === 'worse');

/** Draws the difference on each slice of a comparison's rows, starting with the rows that have a worse slice. */
export function comparisonSlices(comparison: Comparison, links: Links | undefined): Content {
  const rows = comparison.rows
    .filter(({ slices }) => slices?.length)
    .sort((a, b) => Number(hasWorseSlice(b)) - Number(hasWorseSlice(a)));
  const { items, pages } = pageOf(rows, 'slices', links, RESULTS_PER_PAGE);
  const panels = items.map((row, index) => {
    const { slices = [], direction } = row;
    const plot = forestPlotter(slices.map((slice) => ({ ...slice, direction })));
    const examples = (slice: Slice) => links?.examples(comparison, { ...row, slice: sliceFilter(slice) });
    const isOpen = index === 0 || hasWorseSlice(row);
    return slicePanel<SliceComparison>({ label: resultLabel(row), note: row.slices_note, isOpen }, slices, [
      {
        title: FOREST_HEADING,
        cell: (slice) =>
          html`<div class="row">${pill(slice.verdict)}<span>${optionalLink(examples(slice), sliceLabel(slice))}</span></div>${plot({ ...slice, direction })}`,
      },
      number('Baseline', ({ baseline }) => formatNumber(baseline)),
      number('Candidate', ({ candidate }) => formatNumber(candidate)),
      number('Delta', ({ delta }) => formatSigned(delta)),
      number('95% interval', ({ ci }) => formatInterval(ci)),
      number('Adjusted p', ({ adjusted_p_value }) => formatP(adjusted_p_value)),
      number('Examples', ({ n }) => n),
    ]);
  });
  return (
    rows.length > 0 &&
    html`<h2 id="slices">Slices</h2><p class="soft">Largest losses first. Verdicts are corrected for the number of slices, and intervals are not.</p>${panels}${pages}`
  );
}
