import { listFirst, quote } from '../../shared/text';
import { FormatError } from '../error';
import { gridToTable } from './grid';
import { checkTableSize, type TableContent, type TableRow, toCell } from './table';
import { formatNumber } from './xlsx-formats';
import {
  corruptWorkbookError,
  isTrue,
  openWorkbook,
  type Sheet,
  unescapeText,
  type Workbook,
} from './xlsx-workbook';

const MAX_SHEETS_TRIED = 20;

interface RawCell {
  type: string;
  style: number;
  text: string;
  hasFormula: boolean;
}

/** "B3" gives row 2 and column 1. */
function parseReference(reference: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters) throw corruptWorkbookError();
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

function cellValue({ type, style, text }: RawCell, { strings, kinds, startsIn1904 }: Workbook): unknown {
  if (!text.trim()) return undefined;
  if (type === 'b') return isTrue(text.trim());
  // An error stays text, such as "#DIV/0!", as in the CSV that Excel saves.
  if (type !== 's' && type !== 'n') return unescapeText(text);
  const number = Number(text);
  if (!Number.isFinite(number) || (type === 's' && strings[number] === undefined))
    throw corruptWorkbookError();
  return type === 's' ? strings[number] : formatNumber(number, kinds[style] ?? 'number', startsIn1904);
}

/** openpyxl leaves a formula's result empty, and XlsxWriter writes 0. */
const lacksResult = ({ hasFormula, type, text }: RawCell, { needsCalculation }: Workbook) =>
  hasFormula && type === 'n' && (text === '' || (needsCalculation && text === '0'));

function readGrid(sheet: Sheet, workbook: Workbook): TableRow[] {
  const { budget } = workbook;
  const grid: TableRow[] = [];
  let [row, column, isText, isPhonetic] = [-1, -1, false, false];
  let cell: RawCell | undefined;

  function put(rowIndex: number, columnIndex: number, value: unknown): void {
    if (value === undefined) return;
    checkTableSize(rowIndex, 1);
    checkTableSize(1, columnIndex + 1);
    while (grid.length <= rowIndex) grid.push({ cells: [], where: `Row ${grid.length + 1}` });
    const cells = grid[rowIndex]?.cells;
    if (!cells) throw corruptWorkbookError();
    budget.addCells(Math.max(columnIndex + 1 - cells.length, 1));
    if (typeof value === 'string') budget.addText(value.length);
    while (cells.length < columnIndex) cells.push(undefined);
    cells[columnIndex] = value;
  }

  /** A cell that spans several rows belongs to each. pandas writes a repeated index that way. */
  function fillDown(range: string): void {
    const [first, last] = range.split(':', 2).map(parseReference);
    if (!first || last?.column !== first.column) return;
    const value = grid[first.row]?.cells[first.column];
    if (value === undefined) return;
    for (let at = first.row + 1; at <= last.row && at < grid.length; at += 1) put(at, first.column, value);
  }

  workbook.visit(sheet.path, {
    open(name, { r: reference, t: type = 'n', s: style = '0', ref: range }) {
      isText = name === 'v' || name === 't';
      isPhonetic ||= name === 'rPh';
      if (name === 'row') [row, column] = [reference ? Number(reference) - 1 : row + 1, -1];
      else if (name === 'c') {
        ({ row, column } = reference ? parseReference(reference) : { row, column: column + 1 });
        cell = { type, style: Number(style), text: '', hasFormula: false };
      } else if (name === 'f' && cell) cell.hasFormula = true;
      else if (name === 'mergeCell' && range) fillDown(range);
    },
    text(piece) {
      if (cell && isText && !isPhonetic) cell.text += piece;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'c' || !cell) return;
      if (lacksResult(cell, workbook))
        throw new FormatError(
          `Row ${row + 1}, column ${column + 1} of the sheet ${quote(sheet.name)} has a formula that was never calculated. Recalculate and save the workbook in a spreadsheet program, or write values.`,
        );
      put(row, column, toCell(cellValue(cell, workbook)));
      cell = undefined;
    },
  });
  // As in CSV, all rows are equally wide, which the search for the header relies on.
  const width = grid.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const { cells } of grid) {
    if (!cells.length) continue;
    budget.addCells(width - cells.length);
    while (cells.length < width) cells.push(undefined);
  }
  return grid;
}

/** Prefers a sheet with several columns, since a cover sheet has one. */
function findTable(workbook: Workbook): { sheet: Sheet; table: TableContent } | undefined {
  let fallback: ReturnType<typeof findTable>;
  for (const sheet of workbook.sheets.filter(({ isHidden }) => !isHidden).slice(0, MAX_SHEETS_TRIED)) {
    const table = gridToTable(readGrid(sheet, workbook));
    if (table.rows.length > 0 && table.columns.length > 1) return { sheet, table };
    if (!fallback?.table.rows.length) fallback = { sheet, table };
  }
  return fallback;
}

/** Parses the first visible sheet that holds a table, and names the other sheets in a note. */
export function parseXlsx(bytes: Uint8Array): TableContent {
  const workbook = openWorkbook(bytes);
  const found = findTable(workbook);
  if (!found) throw new FormatError('The workbook has no visible sheet. Unhide the sheet with the table.');
  const others = workbook.sheets.filter((sheet) => sheet !== found.sheet).map(({ name }) => quote(name));
  if (others.length)
    found.table.notes.unshift(
      `Only the sheet ${quote(found.sheet.name)} was read, not ${listFirst(others, 5)}. To read another sheet, save it as its own file.`,
    );
  return found.table;
}
