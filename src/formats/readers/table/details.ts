/** The text and slices of a table with a row for each example. */
import type { Sample } from '../../../../api-models/typescript/axios/models';
import type { TableRow } from '../../../parsing/table';
import { listFirst, quote } from '../../../shared/text';
import type { LazyText } from '../../example-text';
import { toSampleDetails } from '../../sample-details';
import { pickSlices, SlicePicker } from '../../slices';
import { type Column, withRole } from './columns';
import type { ResultTable } from './layout';
import { cellError, columnOption, textAt } from './values';

const fieldsOf = (row: TableRow, columns: Column[], nameOf = ({ name }: Column) => name) =>
  Object.fromEntries(columns.map((column) => [nameOf(column), textAt(row, column)]));

/** Returns a function that gives the text of a row. Several columns with one role are given under their names. */
export function createRowText({ roles }: ResultTable): (row: TableRow) => LazyText | undefined {
  const [input = [], output = [], target = []] = (['input', 'output', 'target'] as const).map((role) =>
    withRole(roles, role),
  );
  const read = (row: TableRow, columns: Column[]) =>
    columns.length > 1 ? fieldsOf(row, columns) : textAt(row, columns[0]);
  if (!input.length && !output.length && !target.length) return () => undefined;
  return (row) => () => ({ input: read(row, input), output: read(row, output), target: read(row, target) });
}

function requireLabel(row: TableRow, column: Column): void {
  const label = textAt(row, column);
  if (label !== undefined && !toSampleDetails({ slices: { label } }).slices)
    throw cellError(
      row,
      column,
      'A slice must be one line of at most 100 characters. Choose another column.',
    );
}

/** The slices of each row. A column that is a slice only by its name must also hold categories. */
export function readSlices(table: ResultTable, rows: TableRow[], notes: string[]): Sample['slices'][] {
  const columns = withRole(table.roles, 'slice');
  if (!columns.length) return [];
  const [given, named] = [
    columns.filter(({ isGiven }) => isGiven),
    columns.filter(({ isGiven }) => !isGiven),
  ];
  const targets = withRole(table.roles, 'target');
  const keyOf = ({ key, name }: Column) => key || name;
  const picked = pickSlices(
    rows.map((row) => ({
      metadata: fieldsOf(row, named, keyOf),
      target: targets.map((column) => textAt(row, column)),
    })),
    new SlicePicker(() => true),
  );
  const unused = named.filter((column) => !picked.some((slices) => slices?.[keyOf(column)]));
  for (const { name } of unused.slice(0, 1))
    notes.push(
      `Not clearly categories, so not read as slices: ${listFirst(
        unused.map(({ name }) => quote(name)),
        5,
      )}. To read one, pass ${columnOption(name, 'slice')}.`,
    );
  if (!given.length) return picked;
  return rows.map((row, index) => {
    for (const column of given) requireLabel(row, column);
    return toSampleDetails({ slices: { ...fieldsOf(row, given, keyOf), ...picked[index] } }).slices;
  });
}
