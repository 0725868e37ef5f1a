/** Refuses rows that would be misread as data. */
import { FormatError } from '../../../parsing/error';
import type { Table } from '../../../parsing/table';
import { cellText } from '../../../parsing/table/cells';
import { type Column, withRole } from './columns';
import { nameKey, roleOfName } from './roles';
import { cellError, columnOption, textAt } from './values';

const SUMMARY_LABEL = /^(?:total|mean|average|avg|overall|sum)$/i;

/** For a table with a row for each example. */
export function rejectTotalRow({ rows }: Table, columns: Column[]): void {
  const [column] = withRole(columns, 'id', 'input');
  const last = rows.at(-1);
  if (!column || column.isGiven || !last || !SUMMARY_LABEL.test(textAt(last, column) ?? '')) return;
  throw cellError(
    last,
    column,
    `The row looks like a total. Remove it, or pass ${columnOption(column.name, column.role ?? 'id')} if it is an example.`,
  );
}

function countKnownNames(cells: readonly unknown[]): number {
  const roles = cells.map((cell) => roleOfName(nameKey(cellText(cell) ?? '')));
  return roles.filter((role) => role && role !== 'ignore').length;
}

export function rejectSecondHeader({ columns, rows: [first] }: Table): void {
  if (first && countKnownNames(columns) === 0 && countKnownNames(first.cells) > 1)
    throw new FormatError(`${first.where} looks like the header. Remove the row above it.`);
}
