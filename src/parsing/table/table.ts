import { FormatError } from '../error';

export interface TableRow {
  /** One cell for each column. An empty cell is `undefined`. */
  cells: unknown[];
  /** "Line 7" or "Row 7", as the user's editor shows it. */
  where: string;
}

export interface Table {
  /** Names can repeat, and an unnamed column has the name `''`. */
  columns: string[];
  rows: TableRow[];
  /** Skipped title lines, sheets not read, a guessed encoding. */
  notes: string[];
  /** Whether most numbers written as text have a decimal comma. */
  decimalComma: boolean;
  /** Whether the table uses exactly one decimal mark, which settles what "1,234" means. */
  hasOneDecimalMark?: boolean;
}

/** What each file format's parser returns. */
export type TableContent = Pick<Table, 'columns' | 'rows' | 'notes'>;

const MAX_ROWS = 1_000_000;
export const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 10_000_000;

const overLimitError = (limit: number, unit: string, fix: string) =>
  new FormatError(`The table exceeds the limit of ${limit.toLocaleString('en-US')} ${unit}. ${fix}`);

/** Empty cells count too, so call this before allocating them. */
export function checkTableSize(rows: number, columns: number): void {
  if (rows > MAX_ROWS) throw overLimitError(MAX_ROWS, 'rows', 'Split it into several files.');
  if (columns > MAX_COLUMNS) throw overLimitError(MAX_COLUMNS, 'columns', 'Remove the unused columns.');
  if (rows * columns > MAX_CELLS) throw overLimitError(MAX_CELLS, 'cells', 'Remove the unused columns.');
}

/** Gives `undefined` for null and for blank text. */
export const toCell = (value: unknown) =>
  value === null || (typeof value === 'string' && value.trim() === '') ? undefined : value;

const MAX_EXPANDED = 256 * 1024 ** 2;

function createCounter(limit: number, createError: () => FormatError): (amount: number) => void {
  let total = 0;
  return (amount) => {
    total += Math.max(amount, 0);
    if (!(total <= limit)) throw createError();
  };
}

/** Counts what a compressed file expands to, since a few bytes can stand for a great many cells. */
export function createBudget() {
  const tooLargeError = () => overLimitError(256, 'MiB when decompressed', 'Remove the unused columns.');
  return {
    addCells: createCounter(MAX_CELLS, () =>
      overLimitError(MAX_CELLS, 'cells', 'Remove the unused columns.'),
    ),
    addBytes: createCounter(MAX_EXPANDED, tooLargeError),
    addText: createCounter(MAX_EXPANDED, tooLargeError),
  };
}

export type Budget = ReturnType<typeof createBudget>;
