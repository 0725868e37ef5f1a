import Papa from 'papaparse';
import type { Leaderboard } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { printable } from './terminal';

const FIXED_HEADERS = ['rank', 'model_id', 'score', 'measured'];

// Spreadsheets run text that starts with one of these as a formula. Papa's default omits the full-width forms.
const FORMULA_START = /^[=+\-@＝＋－＠]/;

const OPTIONS = { newline: '\n', escapeFormulae: FORMULA_START };

/**
 * Renders a leaderboard as CSV at full precision, with all user-supplied text quoted. Imputed cells are empty,
 * so that nobody mistakes them for measurements.
 */
export function leaderboardCsv({ columns, entries }: Leaderboard): string {
  const header = Papa.unparse(
    [[...FIXED_HEADERS, ...columns.map((column) => printable(resultLabel(column)))]],
    { ...OPTIONS, quotes: (_, column) => column >= FIXED_HEADERS.length },
  );
  const rows = entries.map(({ rank, model_id, score, measured, cells }) => [
    rank,
    printable(model_id),
    score,
    measured,
    ...cells.map(({ value, filled }) => (filled ? null : value)),
  ]);
  if (!rows.length) return header;
  return `${header}\n${Papa.unparse(rows, { ...OPTIONS, quotes: (value) => typeof value === 'string' })}`;
}
