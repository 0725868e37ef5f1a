// Finds the table in the rows of a CSV file or a sheet.

import { quote } from '../../shared/text';
import { cellText } from './cells';
import { isNumberText } from './numbers';
import { checkTableSize, type TableContent, type TableRow } from './table';

const MAX_TITLE_ROWS = 10;
/** The number of rows that decide the header and the separator. */
export const SAMPLE_ROWS = 50;

const isFilled = (cell: unknown) => cell !== undefined;
const isValue = (cell: unknown) => isFilled(cell) && (typeof cell !== 'string' || isNumberText(cell));
const countFilled = ({ cells }: TableRow) => cells.filter(isFilled).length;
export const hasContent = ({ cells }: TableRow) => cells.some(isFilled);

/** The number of cells up to the last filled one. */
export function filledWidth({ cells }: TableRow): number {
  let width = cells.length;
  while (width > 0 && !isFilled(cells[width - 1])) width -= 1;
  return width;
}

function isTitleOf(title: TableRow, header: TableRow, body: TableRow[]): boolean {
  if (/^#\s/.test(String(title.cells[0])) && title.cells.length !== header.cells.length) return true;
  if (filledWidth(title) >= filledWidth(header) || countFilled(title) >= countFilled(header)) return false;
  if (countFilled(title) === 1) return true;
  // A row of several cells may be a header that lacks a name, so the next row must clearly be the header.
  return header.cells.some(
    (name, index) => isFilled(name) && body.some(({ cells }) => isValue(cells[index])),
  );
}

/** Returns the index of the header among rows that all have content. */
export function findHeader(rows: TableRow[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const index = sample.slice(0, MAX_TITLE_ROWS + 1).findIndex((header, at) => {
    const body = sample.slice(at + 1);
    const isMostlyNames = header.cells.filter(isValue).length * 2 < countFilled(header);
    return (
      at > 0 &&
      body.length > 0 &&
      isMostlyNames &&
      body.filter((row) => filledWidth(row) > header.cells.length).length * 2 <= body.length &&
      sample.slice(0, at).every((title) => isTitleOf(title, header, body))
    );
  });
  return Math.max(index, 0);
}

/** Drops titles, empty rows, and columns that have neither a name nor a value. Reuses the rows. */
export function gridToTable(
  grid: TableRow[],
  checkRow?: (row: TableRow, header: TableRow) => void,
): TableContent {
  const filled = grid.filter(hasContent);
  const headerIndex = findHeader(filled);
  const header = filled[headerIndex];
  if (!header) return { columns: [], rows: [], notes: [] };
  let rows = filled.slice(headerIndex + 1);
  const isUsed = Array.from(header.cells, isFilled);
  for (const row of rows) {
    checkRow?.(row, header);
    row.cells.forEach((cell, index) => {
      if (isFilled(cell)) isUsed[index] = true;
    });
  }
  const used = isUsed.flatMap((flag, index) => (flag ? [index] : []));
  // In a single column, an empty row between two values is a missing value.
  const last = rows.at(-1);
  if (used.length === 1 && last) rows = grid.slice(grid.indexOf(rows[0] ?? last), grid.indexOf(last) + 1);
  checkTableSize(rows.length, used.length);
  for (const row of rows)
    if (row.cells.length !== used.length || isUsed.length !== used.length)
      row.cells = used.map((index) => row.cells[index]);
  return {
    columns: used.map((index) => cellText(header.cells[index]) ?? ''),
    rows,
    notes: filled
      .slice(0, headerIndex)
      .map(
        ({ cells, where }) => `${where} was skipped as a title: ${quote(cells.filter(isFilled).join(' '))}.`,
      ),
  };
}
