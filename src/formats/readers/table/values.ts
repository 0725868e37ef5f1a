/** Reads the cells of a column. */
import { toMetricId } from '../../../core/trials';
import { FormatError } from '../../../parsing/error';
import { maskText } from '../../../parsing/secrets';
import type { Table, TableRow } from '../../../parsing/table';
import { cellNumber, cellText } from '../../../parsing/table/cells';
import { isNumberText } from '../../../parsing/table/numbers';
import { quote } from '../../../shared/text';

export interface Header {
  name: string;
  /** The name with its letter case, punctuation and MLflow prefix folded. */
  key: string;
  index: number;
}

const MISSING = /^(?:nan|-?inf(?:inity)?|n\/?a|<na>|#n\/a|#div\/0!|null|none|error|skipped|[-–—]+)$/i;
const TRUE = /^(?:true|yes|pass|passed|correct|wahr|vrai|verdadero)$/i;
const FALSE = /^(?:false|no|fail|failed|incorrect|wrong|falsch|faux|falso)$/i;

export const textAt = (row: TableRow, column: Header | undefined) =>
  column && cellText(row.cells[column.index]);

/** A name from the file as a task, metric or filter id. */
export const toSafeId = (text: string) => toMetricId(maskText(text));

export const isMissing = (text: string | undefined) => text === undefined || MISSING.test(text);
export const toFlag = (text = '') => (TRUE.test(text) ? true : FALSE.test(text) ? false : undefined);
export const isScoreText = (text: string) => isNumberText(text) || toFlag(text) !== undefined;

/** The cells of a column that hold something other than a mark for a missing value. */
export const filledTexts = ({ rows }: Table, column: Header) =>
  rows.map((row) => textAt(row, column) ?? '').filter((text) => text && !isMissing(text));

/** The `--column` option that gives a column a role, for messages. */
export const columnOption = (name: string, role: string) => `--column ${quote(`${maskText(name)}=${role}`)}`;

export const cellError = (row: TableRow, { name }: Header, problem: string) =>
  new FormatError(`${row.where}, column ${quote(maskText(name))}: ${problem}`);

/** A cell's number, with a pass as 1 and a failure as 0. Undefined if the cell is empty or marked as missing. */
export function numberAt(table: Table, row: TableRow, column: Header | undefined): number | undefined {
  const text = textAt(row, column);
  if (!column || text === undefined || isMissing(text)) return undefined;
  const flag = toFlag(text);
  if (flag !== undefined) return Number(flag);
  let value: number | undefined;
  try {
    value = cellNumber(row.cells[column.index], table);
  } catch (error) {
    throw error instanceof FormatError ? cellError(row, column, error.reason) : error;
  }
  if (value !== undefined) return value;
  throw cellError(
    row,
    column,
    `${quote(maskText(text))} is not a number. Correct or empty the cell, or pass ${columnOption(column.name, 'ignore')}.`,
  );
}

/** The numbers of a column, without its text. */
export const numbersOf = (table: Table, column: Header) =>
  table.rows.flatMap((row) =>
    isScoreText(textAt(row, column) ?? '') ? (numberAt(table, row, column) ?? []) : [],
  );
