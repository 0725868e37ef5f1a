import type { Leaderboard, LeaderboardEntry } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { enumLabel, formatNumber } from './format';
import { escapeMarkdown, markdownTable } from './markdown';
import { type Colours, type Column, printable, section, table, withUpperCaseTitles } from './terminal';

export const IMPUTED_VALUE_NOTE = "A value in parentheses was not measured: it is the column's median.";
export const EMPTY_LEADERBOARD = 'No model has any results to rank.';

const rankingColumns = ({ columns }: Leaderboard): Column<LeaderboardEntry>[] => [
  { title: 'Rank', cell: ({ rank }) => String(rank), alignRight: true },
  { title: 'Model', cell: ({ model_id }) => model_id },
  { title: 'Score', cell: ({ score }) => score.toFixed(1), alignRight: true },
  { title: 'Measured', cell: ({ measured }) => `${measured} of ${columns.length}`, alignRight: true },
];

const valueColumn = (title: string, index: number): Column<LeaderboardEntry> => ({
  title,
  alignRight: true,
  cell({ cells }) {
    const { value = 0, filled } = cells[index] ?? {};
    return filled ? `(${formatNumber(value)})` : formatNumber(value);
  },
});

const notes = ({ columns, entries }: Leaderboard) =>
  entries.some(({ measured }) => measured < columns.length) ? [IMPUTED_VALUE_NOTE] : [];

/** Renders a leaderboard for the terminal. Result columns are numbered, because their names are too wide. */
export function leaderboardText(board: Leaderboard, paint: Colours): string {
  if (!board.entries.length) return EMPTY_LEADERBOARD;
  const values = board.columns.map((_, index) => valueColumn(`[${index + 1}]`, index));
  const legend = board.columns.map((column, index) =>
    printable(`[${index + 1}] ${resultLabel(column)}, ${enumLabel(column.direction)}`),
  );
  return [
    table(board.entries, withUpperCaseTitles([...rankingColumns(board), ...values]), paint),
    ...section('Columns', legend, paint),
    ...notes(board),
  ].join('\n\n');
}

export function leaderboardMarkdown(board: Leaderboard): string {
  if (!board.entries.length) return EMPTY_LEADERBOARD;
  const values = board.columns.map((column, index) => valueColumn(resultLabel(column), index));
  return [
    markdownTable(board.entries, [...rankingColumns(board), ...values]),
    ...notes(board).map(escapeMarkdown),
  ].join('\n\n');
}
