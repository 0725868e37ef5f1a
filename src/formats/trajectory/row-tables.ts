import { FormatError } from '../../parsing/error';
import { parseTable } from '../../parsing/table';
import { columnKey } from '../../parsing/table/cells';
import { quote } from '../../shared/text';
import type { UnknownObject } from '../../shared/values';

/** A row's cells by column name, and a label for the row in messages. */
export interface NamedRow {
  cells: UnknownObject;
  where: string;
}

const ROW_COLUMNS = [
  'predicted_trajectory',
  'reference_trajectory',
  'id',
  'prompt',
  'latency_in_seconds',
  'failure',
];

/** Parses a table, and keeps the columns that describe a trajectory. */
export function parseNamedRows(content: Uint8Array | string): { rows: NamedRow[]; notes: string[] } {
  const { columns, rows, notes } = parseTable(content, undefined, { isTable: true, allowShortRows: true });
  // Fields such as `_id` are a database's own, and are not the row's `id`.
  const keys = columns.map((name) => (name.startsWith('_') ? name : columnKey(name)));
  if (keys.length > 0 && !keys.includes('predicted_trajectory'))
    throw new FormatError(
      `The header ${quote(columns.join(','))} has no column predicted_trajectory. Put the predicted calls in a column or field with that name.`,
    );
  const named = rows.map(({ cells, where }) => {
    const row: NamedRow = { cells: {}, where };
    keys.forEach((key, index) => {
      if (cells[index] === undefined || !ROW_COLUMNS.includes(key)) return;
      if (key in row.cells)
        throw new FormatError(`${where} has the column ${quote(key)} twice. Remove one of them.`);
      row.cells[key] = cells[index];
    });
    return row;
  });
  return { rows: named, notes };
}
