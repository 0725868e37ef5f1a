import Papa from 'papaparse';
import type { Leaderboard } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { CSV_OPTIONS } from './csv';
import { printable } from './terminal';

const FIXED_HEADERS = ['rank', 'model_id', 'score', 'measured'];
// These follow the results, so that a reader can rely on the results' positions.
const TRAILING_HEADERS = ['best_rank', 'worst_rank', 'partial', 'not_counted', 'uncalibrated'];

/**
 * Renders a leaderboard as CSV at full precision, with all user-supplied text quoted. Imputed cells are empty,
 * so that nobody mistakes them for measurements.
 */
export function leaderboardCsv({ columns, entries }: Leaderboard): string {
  const labels = columns.map((column) => printable(resultLabel(column)));
  const header = Papa.unparse([[...FIXED_HEADERS, ...labels, ...TRAILING_HEADERS]], {
    ...CSV_OPTIONS,
    quotes: (_, column) => labels[column - FIXED_HEADERS.length] !== undefined,
  });
  const labelsWhere = (test: (index: number) => unknown) =>
    labels.filter((_, index) => test(index)).join('; ') || null;
  const rows = entries.map(({ rank, best_rank, worst_rank, model_id, score, measured, cells }) => [
    rank,
    printable(model_id),
    score,
    measured,
    ...cells.map(({ value, filled }) => (filled ? null : value)),
    best_rank,
    worst_rank,
    labelsWhere((index) => cells[index]?.partial),
    labelsWhere((index) => columns[index]?.ranked === false || cells[index]?.note),
    labelsWhere((index) => cells[index]?.calibration?.labels === 0),
  ]);
  if (!rows.length) return header;
  return `${header}\n${Papa.unparse(rows, { ...CSV_OPTIONS, quotes: (value) => typeof value === 'string' })}`;
}
