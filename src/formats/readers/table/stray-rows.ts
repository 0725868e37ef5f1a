/** Refuses rows that would be misread as data. */
import { FormatError } from '../../../parsing/error';
import type { Table } from '../../../parsing/table';
import { cellText } from '../../../parsing/table/cells';
import { type Column, withRole } from './columns';
import { nameKey, roleOfName } from './roles';
import { cellError, columnOption, isScoreText, numbersOf, textAt } from './values';

const SUMMARY_LABEL =
  /^(?:(?:grand )?totals?|mean|average|avg|overall|sum|summary|accuracy|pass rate)(?: (?:score|correct|passed|accuracy))?:?$/i;
/** A sheet may end with several rows of statistics. */
const MAX_SUMMARY_ROWS = 5;

function rejectLabelledTotal({ rows }: Table, columns: Column[]): void {
  const [column] = withRole(columns, 'id', 'input');
  if (!column || column.isGiven) return;
  const total = rows.slice(-MAX_SUMMARY_ROWS).find((row) => SUMMARY_LABEL.test(textAt(row, column) ?? ''));
  if (!total) return;
  throw cellError(
    total,
    column,
    `The row looks like a total. Remove it, or pass ${columnOption(column.name, column.role ?? 'id')} if it is an example.`,
  );
}

/** Whatever its label, a last row that adds up a column of scores from 0 to 1 is not an example. */
function rejectSum(table: Table, column: Column): void {
  const last = table.rows.at(-1);
  if (!last || !isScoreText(textAt(last, column) ?? '')) return;
  const scores = numbersOf(table, column);
  const total = scores.pop() ?? 0;
  const sum = scores.reduce((a, b) => a + b, 0);
  // A short column of ratings such as 1, 1, 2 adds up by chance.
  if (total > 2 && Math.abs(total - sum) < 0.01 && scores.every((score) => score >= 0 && score <= 1))
    throw cellError(last, column, 'The row looks like a total: it is the sum of the rows above. Remove it.');
}

/** For a table with a row for each example. */
export function rejectTotalRow(table: Table, columns: Column[]): void {
  rejectLabelledTotal(table, columns);
  for (const column of withRole(columns, 'metric', 'value', undefined)) rejectSum(table, column);
}

function countKnownNames(cells: readonly unknown[]): number {
  const roles = cells.map((cell) => roleOfName(nameKey(cellText(cell) ?? '')));
  return roles.filter((role) => role && role !== 'ignore').length;
}

export function rejectSecondHeader({ columns, rows: [first] }: Table): void {
  if (first && countKnownNames(columns) === 0 && countKnownNames(first.cells) > 1)
    throw new FormatError(`${first.where} looks like the header. Remove the row above it.`);
}
