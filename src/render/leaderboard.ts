import type {
  Leaderboard,
  LeaderboardCell,
  LeaderboardEntry,
} from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { enumLabel, formatNumber } from './format';
import { escapeMarkdown, markdownTable } from './markdown';
import { calibrationMark, UNCALIBRATED_NOTE } from './result-marks';
import { type Colours, type Column, printable, section, table, withUpperCaseTitles } from './terminal';

export const EMPTY_LEADERBOARD = 'No model has any results to rank.';

/** Whether any column counts. Without one, the ranks and scores mean nothing. */
export const hasRanking = ({ columns }: Leaderboard) => columns.some(({ ranked }) => ranked !== false);

const rankRange = ({ rank, best_rank = rank, worst_rank = rank }: LeaderboardEntry) =>
  best_rank === worst_rank ? String(best_rank) : `${best_rank} to ${worst_rank}`;

export function rankingColumns(board: Leaderboard) {
  const ifRanked = (title: string, cell: (entry: LeaderboardEntry) => string) => ({
    title,
    cell: hasRanking(board) ? cell : () => '-',
    alignRight: true,
  });
  return {
    rank: ifRanked('Rank', ({ rank }) => String(rank)),
    model: { title: 'Model', cell: ({ model_id }) => model_id },
    score: ifRanked('Score', ({ score }) => score.toFixed(1)),
    range: ifRanked('Could rank', rankRange),
    measured: {
      title: 'Measured',
      cell: ({ measured }) => `${measured} of ${board.columns.length}`,
      alignRight: true,
    },
  } satisfies Record<string, Column<LeaderboardEntry>>;
}

export function formatCell(cell: LeaderboardCell | undefined): string {
  if (!cell) return '';
  const value = formatNumber(cell.value);
  if (cell.filled) return `(${value})`;
  const marks = [
    cell.partial && 'partial',
    cell.calibration && calibrationMark(cell.calibration),
    cell.note && 'not counted',
  ].filter(Boolean);
  return marks.length ? `${value} (${marks.join(', ')})` : value;
}

const valueColumn = (title: string, index: number): Column<LeaderboardEntry> => ({
  title,
  alignRight: true,
  cell: ({ cells }) => formatCell(cells[index]),
});

/** Explains the marks in the table, and each column or result that does not count. */
export function leaderboardNotes(board: Leaderboard): string[] {
  const { columns, entries } = board;
  const cells = entries.flatMap((entry) => entry.cells);
  return [
    !hasRanking(board) && 'No column can be ranked, so the models are listed by name.',
    ...columns.map(
      (column) => column.ranked === false && `Not ranked: ${resultLabel(column)}. ${column.note}`,
    ),
    ...entries.flatMap((entry) =>
      columns.map((column, index) => {
        const note = entry.cells[index]?.note;
        return note !== undefined && `Not counted: ${entry.model_id} on ${resultLabel(column)}. ${note}`;
      }),
    ),
    cells.some(({ partial }) => partial) && 'A partial run covered only part of its task.',
    cells.some(({ calibration }) => calibration?.labels === 0) && UNCALIBRATED_NOTE,
    cells.some(({ filled }) => filled) &&
      "A value in parentheses was not measured: it is the column's median.",
  ].filter((note) => typeof note === 'string');
}

/** Renders a leaderboard for the terminal. Result columns are numbered, because their names are too wide. */
export function leaderboardText(board: Leaderboard, paint: Colours): string {
  if (!board.entries.length) return EMPTY_LEADERBOARD;
  const values = board.columns.map((_, index) => valueColumn(`[${index + 1}]`, index));
  const legend = board.columns.map((column, index) =>
    printable(`[${index + 1}] ${resultLabel(column)}, ${enumLabel(column.direction)}`),
  );
  return [
    table(board.entries, withUpperCaseTitles([...Object.values(rankingColumns(board)), ...values]), paint),
    ...section('Columns', legend, paint),
    ...leaderboardNotes(board).map(printable),
  ].join('\n\n');
}

export function leaderboardMarkdown(board: Leaderboard): string {
  if (!board.entries.length) return EMPTY_LEADERBOARD;
  const values = board.columns.map((column, index) => valueColumn(resultLabel(column), index));
  return [
    markdownTable(board.entries, [...Object.values(rankingColumns(board)), ...values]),
    ...leaderboardNotes(board).map(escapeMarkdown),
  ].join('\n\n');
}
