import type { Comparison, ComparisonRow, UnmatchedResult } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import type { ExamplePreview } from './example-rows';
import { previewsMarkdown, previewsText } from './examples';
import {
  allowedDifferencesNote,
  enumLabel,
  formatCounts,
  formatInterval,
  formatNumber,
  formatP,
  formatSigned,
} from './format';
import {
  foldedHint,
  foldedItems,
  type GroupedRow,
  groupedColumn,
  groupRows,
  linesByText,
} from './grouped-rows';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';
import { calibrationNotes } from './result-marks';
import { sliceSummary, worseSliceLines } from './slices';
import { type Colours, type Column, printable, section, table, withUpperCaseTitles } from './terminal';

export const FLIPPED_EXAMPLES = 'Examples that flipped';
export const WHY_UNKNOWN = 'Why unknown';
export const VERDICT_ORDER = ['worse', 'better', 'no_clear_difference', 'unknown'];

export const comparisonRows = ({ rows }: Comparison) =>
  groupRows<ComparisonRow>(
    rows.toSorted((a, b) => VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict)),
    {
      label: resultLabel,
      foldKey: ({ verdict }) => (verdict === 'worse' || verdict === 'better' ? undefined : verdict),
    },
  );

type Row = GroupedRow<ComparisonRow>;

const verdictOf = ({ items }: Row) => items[0]?.verdict ?? '';

const VERDICT_COLUMN: Column<Row> = { title: 'Verdict', cell: (row) => enumLabel(verdictOf(row)) };

export const NUMBER_COLUMNS: Column<ComparisonRow>[] = [
  { title: 'Baseline', cell: ({ baseline }) => formatNumber(baseline), alignRight: true },
  { title: 'Candidate', cell: ({ candidate }) => formatNumber(candidate), alignRight: true },
  { title: 'Delta', cell: ({ delta }) => formatSigned(delta), alignRight: true },
  { title: '95% interval', cell: ({ ci }) => formatInterval(ci) },
  { title: 'Adjusted p', cell: ({ adjusted_p_value }) => formatP(adjusted_p_value), alignRight: true },
];

const COMPARISON_COLUMNS: Column<Row>[] = [
  { title: 'Result', cell: ({ label }) => label },
  ...NUMBER_COLUMNS.map(groupedColumn),
  groupedColumn<ComparisonRow>({ title: 'Test', cell: ({ test = '' }) => test }),
];

export const verdictSummary = ({ rows }: Comparison) =>
  formatCounts(
    VERDICT_ORDER,
    rows.map(({ verdict }) => verdict),
  ) || 'The baseline and the candidate have no results in common.';

const summaryWithSlices = (comparison: Comparison) =>
  [verdictSummary(comparison), sliceSummary(comparison)].filter(Boolean).join('; ');

function describeFlips({ flips }: ComparisonRow): string | undefined {
  if (!flips || flips.regressed + flips.improved === 0) return undefined;
  return `${flips.regressed} regressed, ${flips.improved} improved`;
}

/** The plain-text sections below the table. A section may have no lines. */
export function comparisonSections(comparison: Comparison): [title: string, lines: string[]][] {
  const rows = comparisonRows(comparison);
  const folded = new Set(foldedItems(rows));
  const flips = rows
    .flatMap(({ items }) => items)
    .filter((row) => !folded.has(row) && describeFlips(row))
    .map((row) => `${resultLabel(row)}: ${describeFlips(row)}`);
  const notes = (areUnknown: boolean) =>
    linesByText(rows, resultLabel, ({ note, verdict }) =>
      note && (verdict === 'unknown') === areUnknown ? [note] : [],
    );
  const describeUnmatched = (result: UnmatchedResult) =>
    `${resultLabel(result)}: ${formatNumber(result.value)}`;
  return [
    ['Slices that got worse', worseSliceLines(comparison)],
    [WHY_UNKNOWN, notes(true)],
    [FLIPPED_EXAMPLES, flips],
    [
      'Notes',
      [
        ...linesByText(rows, resultLabel, calibrationNotes),
        ...notes(false),
        ...linesByText(rows, resultLabel, ({ slices_note }) => (slices_note ? [slices_note] : [])),
        ...allowedDifferencesNote(comparison.allowed_differences),
      ],
    ],
    ['Only in the baseline', comparison.only_baseline.map(describeUnmatched)],
    ['Only in the candidate', comparison.only_candidate.map(describeUnmatched)],
  ];
}

export const comparisonTitle = ({ baseline, candidate }: Comparison) =>
  `${candidate} against the baseline ${baseline}`;

/** Renders a comparison for the terminal: regressions first, then improvements, then the rest. */
export function comparisonText(
  comparison: Comparison,
  paint: Colours,
  previews: ExamplePreview[] = [],
): string {
  const rows = comparisonRows(comparison);
  const paintVerdict = (text: string, row: Row) =>
    (verdictOf(row) === 'worse' ? paint.red : verdictOf(row) === 'better' ? paint.green : paint.dim)(text);
  const columns = withUpperCaseTitles([{ ...VERDICT_COLUMN, paint: paintVerdict }, ...COMPARISON_COLUMNS]);
  return [
    `${paint.bold(printable(comparisonTitle(comparison)))}\n${summaryWithSlices(comparison)}`,
    ...(rows.length ? [[table(rows, columns, paint), ...foldedHint(rows).map(paint.dim)].join('\n')] : []),
    ...comparisonSections(comparison).flatMap(([title, lines]) =>
      section(title, lines.map(printable), paint),
    ),
    ...previewsText(previews, paint),
  ].join('\n\n');
}

/** Renders a comparison as Markdown, for a pull request comment. */
export function comparisonMarkdown(comparison: Comparison, previews: ExamplePreview[] = []): string {
  const rows = comparisonRows(comparison);
  const isBold = (row: Row) => ['worse', 'better'].includes(verdictOf(row));
  return [
    `## ${escapeMarkdown(comparisonTitle(comparison))}`,
    summaryWithSlices(comparison),
    ...(rows.length ? [markdownTable(rows, [{ ...VERDICT_COLUMN, isBold }, ...COMPARISON_COLUMNS])] : []),
    ...foldedHint(rows),
    ...comparisonSections(comparison).flatMap(([title, lines]) => markdownSection(title, lines)),
    ...previewsMarkdown(previews),
  ].join('\n\n');
}
