import type { Comparison, ComparisonRow, UnmatchedResult } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { listFirst } from '../shared/text';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';
import { type Colours, type Column, inCapitals, printable, section, table } from './terminal';
import { countWords, formatInterval, formatNumber, formatSigned, inWords } from './words';

const ORDER = ['worse', 'better', 'no_clear_difference', 'unknown'];
const SHOWN_EXAMPLES = 10;

const formatP = (p: number | undefined) => (p === undefined ? '' : p < 0.0001 ? '<0.0001' : p.toFixed(4));

export const comparisonRows = ({ rows }: Comparison) =>
  rows.toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));

const VERDICT_COLUMN: Column<ComparisonRow> = { title: 'Verdict', cell: ({ verdict }) => inWords(verdict) };

export const COMPARISON_COLUMNS: Column<ComparisonRow>[] = [
  { title: 'Result', cell: resultLabel },
  { title: 'Baseline', cell: ({ baseline }) => formatNumber(baseline), alignRight: true },
  { title: 'Candidate', cell: ({ candidate }) => formatNumber(candidate), alignRight: true },
  { title: 'Delta', cell: ({ delta }) => formatSigned(delta), alignRight: true },
  { title: '95% interval', cell: ({ ci }) => formatInterval(ci) },
  { title: 'Adjusted p', cell: ({ adjusted_p_value }) => formatP(adjusted_p_value), alignRight: true },
  { title: 'Test', cell: ({ test = '' }) => test },
];

export const comparisonTally = ({ rows }: Comparison) =>
  countWords(
    ORDER,
    rows.map(({ verdict }) => verdict),
  ) || 'They have no result in common.';

function examples(count: number, what: string, ids: string[]): string {
  return `${count} ${what}${ids.length ? ` (${listFirst(ids, SHOWN_EXAMPLES, { total: count })})` : ''}`;
}

function flipped({ flips }: ComparisonRow): string | undefined {
  if (!flips || flips.regressed + flips.improved === 0) return undefined;
  const regressed = examples(flips.regressed, 'regressed', flips.regressed_examples);
  return `${regressed}; ${examples(flips.improved, 'improved', flips.improved_examples)}`;
}

/** The lists under the table, as plain text. Any may be empty. */
export function comparisonSections(comparison: Comparison): [title: string, lines: string[]][] {
  const remarks = (remarkOf: (row: ComparisonRow) => string | undefined) =>
    comparisonRows(comparison)
      .filter(remarkOf)
      .map((row) => `${resultLabel(row)}: ${remarkOf(row)}`);
  const lone = (result: UnmatchedResult) => `${resultLabel(result)}: ${formatNumber(result.value)}`;
  return [
    ['Examples that flipped', remarks(flipped)],
    ['Notes', remarks(({ note }) => note)],
    ['Only in the baseline', comparison.only_baseline.map(lone)],
    ['Only in the candidate', comparison.only_candidate.map(lone)],
  ];
}

export const comparisonTitle = ({ baseline, candidate }: Comparison) =>
  `${candidate} against the baseline ${baseline}`;

/** A comparison for a terminal: what got worse, then what got better, then the rest. */
export function comparisonText(comparison: Comparison, paint: Colours): string {
  const rows = comparisonRows(comparison);
  const paintVerdict = (text: string, { verdict }: ComparisonRow) =>
    (verdict === 'worse' ? paint.red : verdict === 'better' ? paint.green : paint.dim)(text);
  const columns = inCapitals([{ ...VERDICT_COLUMN, paint: paintVerdict }, ...COMPARISON_COLUMNS]);
  return [
    `${paint.bold(printable(comparisonTitle(comparison)))}\n${comparisonTally(comparison)}`,
    ...(rows.length ? [table(rows, columns, paint)] : []),
    ...comparisonSections(comparison).flatMap(([title, lines]) =>
      section(title, lines.map(printable), paint),
    ),
  ].join('\n\n');
}

/** The same, as a comment on a pull request. */
export function comparisonMarkdown(comparison: Comparison): string {
  const rows = comparisonRows(comparison);
  const isBold = ({ verdict }: ComparisonRow) => verdict === 'worse' || verdict === 'better';
  return [
    `## ${escapeMarkdown(comparisonTitle(comparison))}`,
    comparisonTally(comparison),
    ...(rows.length ? [markdownTable(rows, [{ ...VERDICT_COLUMN, isBold }, ...COMPARISON_COLUMNS])] : []),
    ...comparisonSections(comparison).flatMap(([title, lines]) => markdownSection(title, lines)),
  ].join('\n\n');
}
