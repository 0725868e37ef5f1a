import Papa from 'papaparse';
import { plural } from '../../shared/text';
import { FormatError, otherKindError, positionAt } from '../error';
import { filledWidth, findHeader, gridToTable, hasContent, SAMPLE_ROWS } from './grid';
import { isNumberText } from './numbers';
import { checkTableSize, MAX_CELLS, MAX_COLUMNS, type TableContent, type TableRow, toCell } from './table';

/** In order of preference, since commas also occur in numbers and text. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** ASCII's unit separator, for a file with one column. */
const NO_SEPARATOR = '\x1f';
const SAMPLE_LENGTH = 1024 * 1024;

export interface CsvOptions {
  /** Whether the text is known to be a table, from the file's name or its use. */
  isTable: boolean;
  /** Whether a row may leave out its last cells. */
  allowShortRows?: boolean;
}

interface Dialect {
  separator: string;
  /** False for tab-separated text in which a quote is an ordinary character. */
  hasQuoting: boolean;
}

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at !== -1; at = text.indexOf(character, at + 1)) found += 1;
  return found;
}

/** Calls `visit` with each row, and the offset of any misplaced quote in it, until it returns false. */
function visitRows(
  text: string,
  { separator, hasQuoting }: Dialect,
  visit: (row: TableRow, badQuote?: number) => boolean,
): void {
  let line = 1;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    quoteChar: hasQuoting ? '"' : '\0',
    // The fast mode splits the whole text before the first row can be checked.
    fastMode: false,
    step({ data, errors: [error], meta }, parser) {
      checkTableSize(0, data.length);
      const row = { cells: data.map(toCell), where: `Line ${line}` };
      if (!visit(row, error && (error.index ?? start))) parser.abort();
      line += count(text.slice(start, meta.cursor), '\n');
      start = meta.cursor;
    },
  });
}

/** The share of the first rows that are as wide as the header, or 0 if the header has one cell. */
function measureFit(sample: string, dialect: Dialect): number {
  const rows: TableRow[] = [];
  let broken = 0;
  visitRows(sample, dialect, (row, badQuote) => {
    if (badQuote !== undefined) broken += 1;
    else if (hasContent(row)) rows.push(row);
    return broken === 0 && rows.length < SAMPLE_ROWS;
  });
  const table = rows.slice(findHeader(rows));
  const [header] = table;
  if (!header || header.cells.length < 2) return 0;
  const fitting = table.filter(
    (row) => row.cells.length >= filledWidth(header) && filledWidth(row) <= header.cells.length,
  );
  return fitting.length / (table.length + broken);
}

function detectDialect(text: string): Dialect & { fit: number } {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const dialects = SEPARATORS.map((separator) => ({ separator, hasQuoting: true }));
  return [...dialects, { separator: '\t', hasQuoting: false }]
    .map((dialect) => ({ ...dialect, fit: measureFit(sample, dialect) }))
    .reduce((best, next) => (next.fit > best.fit ? next : best), {
      separator: NO_SEPARATOR,
      hasQuoting: true,
      fit: 0,
    });
}

/** One enormous row would be split whole before its width could be checked. */
function checkSeparatorCount(text: string, separator: string): void {
  if (text.length > MAX_CELLS && count(text, separator) > 2 * MAX_CELLS)
    checkTableSize(MAX_CELLS, MAX_COLUMNS);
}

function readGrid(text: string, dialect: Dialect): TableRow[] {
  const grid: TableRow[] = [];
  let cells = 0;
  checkSeparatorCount(text, dialect.separator);
  visitRows(text, dialect, (row, badQuote) => {
    if (badQuote !== undefined)
      throw new FormatError(
        'A quoted cell has no closing quote. Put the whole cell in quotes, and double any quotes inside it.',
        { place: positionAt(text, badQuote) },
      );
    cells += row.cells.length;
    // The header and the end of the last line are not rows of the table.
    checkTableSize(grid.length - 1, grid.length && Math.floor(cells / (grid.length + 1)));
    grid.push(row);
    return true;
  });
  return grid;
}

function checkRowWidth(row: TableRow, header: TableRow, { allowShortRows }: CsvOptions): void {
  if (row.cells.length > header.cells.length && filledWidth(row) > header.cells.length)
    throw new FormatError(
      `${row.where} has more cells than the header. Put each cell that contains the separator in quotes.`,
    );
  if (!allowShortRows && row.cells.length < filledWidth(header))
    throw new FormatError(
      `${row.where} has ${plural(row.cells.length, 'cell')}, but the header has ${filledWidth(header)}. Add the missing cells, or remove the line.`,
    );
}

const isColumnOfValues = (text: string) =>
  text.trim().includes('\n') &&
  text
    .trim()
    .split('\n', SAMPLE_ROWS)
    .slice(1)
    .every((line) => isNumberText(line) || /^(?:true|false|""|)$/i.test(line.trim()));

/** Parses separated values. `content` has LF line breaks. */
export function parseCsv(content: string, options: CsvOptions): TableContent & { separator: string } {
  const [hint = '', declared] = /^"?sep=([^"\n])"?[,;\t]*(?=\n)/i.exec(content) ?? [];
  // The hint's line break stays, so that line numbers are those of the file.
  const text = content.slice(hint.length);
  const dialect = declared ? { separator: declared, hasQuoting: true, fit: 1 } : detectDialect(text);
  const isTable = options.isTable || dialect.fit > 0.5 || (dialect.fit === 0 && isColumnOfValues(text));
  if (!isTable) throw otherKindError('The text is not a table. Put the column names in the first row.');
  const table = gridToTable(readGrid(text, dialect), (row, header) => checkRowWidth(row, header, options));
  return { ...table, separator: dialect.separator };
}
