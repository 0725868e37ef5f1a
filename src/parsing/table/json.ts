import { quote } from '../../shared/text';
import { isObject, isObjectOfObjects, type UnknownObject, valueAt } from '../../shared/values';
import { FormatError, otherKindError } from '../error';
import { parseJson } from '../json';
import { isJsonLines, parseJsonLines } from '../json-lines';
import { cellText } from './cells';
import { checkTableSize, type TableContent, toCell } from './table';

const rowLabel = (index: number) => `Row ${index + 1}`;

const notTableError = () =>
  otherKindError(
    'The JSON is not a table. Write a list with one object for each row, as pandas does with orient="records".',
  );

function fromRecords(records: unknown[], label = rowLabel): TableContent {
  checkTableSize(records.length, 1);
  const names = new Set<string>();
  records.forEach((record, index) => {
    if (!isObject(record))
      throw new FormatError(`${label(index)} is not an object. Write each row as an object.`, {
        isOtherKind: !records.some(isObject),
      });
    for (const name of Object.keys(record)) names.add(name);
    checkTableSize(records.length, names.size);
  });
  const columns = [...names];
  const rows = records.map((record, index) => ({
    cells: columns.map((name) => toCell(valueAt(record, name))),
    where: label(index),
  }));
  return { columns, rows, notes: [] };
}

/** Keeps pandas' index as an unnamed first column, as in its CSV, unless it only counts the rows. */
function withIndex(table: TableContent, index: unknown[]): TableContent {
  if (index.every((label, position) => String(label) === String(position))) return table;
  const rows = table.rows.map(({ cells, where }, at) => ({ cells: [toCell(index[at]), ...cells], where }));
  return { ...table, columns: ['', ...table.columns], rows };
}

function fromSplit(columns: unknown[], data: unknown[], index: unknown): TableContent {
  checkTableSize(data.length, columns.length);
  const rows = data.map((cells, at) => {
    if (Array.isArray(cells) && cells.length === columns.length)
      return { cells: cells.map(toCell), where: rowLabel(at) };
    throw new FormatError(
      `${rowLabel(at)} is not a list of ${columns.length} cells. Give one for each column.`,
    );
  });
  const table = { columns: columns.map((name) => cellText(name) ?? ''), rows, notes: [] };
  return Array.isArray(index) ? withIndex(table, index) : table;
}

const areRowNumbers = (keys: string[]) => keys.length > 0 && keys.every((key) => /^\d+$/.test(key));

/** Only row numbers show which level holds the rows: `{a: {b: 1}}` could be either way round. */
function fromNested(document: Record<string, UnknownObject>): TableContent {
  const outer = Object.keys(document);
  const inner = Object.values(document);
  const labels = new Set<string>();
  for (const values of inner) for (const label of Object.keys(values)) labels.add(label);
  const index = [...labels];
  if (areRowNumbers(index)) {
    checkTableSize(index.length, outer.length);
    const data = index.map((label) => inner.map((column) => column[label]));
    return fromSplit(outer, data, index);
  }
  if (areRowNumbers(outer)) return withIndex(fromRecords(inner), outer);
  throw notTableError();
}

function fromDocument(document: unknown, isTable: boolean): TableContent {
  if (Array.isArray(document)) return fromRecords(document);
  if (!isObject(document)) throw notTableError();
  const { columns, data, index, rows, schema } = document;
  if (Array.isArray(columns) && Array.isArray(data)) return fromSplit(columns, data, index);
  if (Array.isArray(valueAt(schema, 'fields')) && Array.isArray(data)) return fromRecords(data);
  if (Array.isArray(rows)) {
    const others = Object.keys(document).filter((key) => key !== 'rows');
    const notes = others.length ? [`Only "rows" was read, not ${quote(others.join(', '))}.`] : [];
    return { ...fromRecords(rows), notes };
  }
  try {
    if (isObjectOfObjects(document)) return fromNested(document);
    throw notTableError();
  } catch (error) {
    if (isTable && error instanceof FormatError && error.isOtherKind) return fromRecords([document]);
    throw error;
  }
}

/** With `isTable`, an object that has no table's shape is read as a single row. */
export function parseJsonTable(text: string, isTable: boolean): TableContent {
  if (!isJsonLines(text)) return fromDocument(parseJson(text), isTable);
  const values: unknown[] = [];
  const lines: number[] = [];
  for (const { value, line } of parseJsonLines(text)) {
    checkTableSize(values.push(value), 1);
    lines.push(line);
  }
  return fromRecords(values, (index) => `Line ${lines[index]}`);
}
