import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { isObject } from '../../shared/values';
import { FormatError } from '../error';
import { MAX_DEPTH, tooDeepError } from '../limits';
import { checkPages, corruptParquetError, readRowGroup } from './parquet-columns';
import { type Budget, checkTableSize, createBudget, type TableContent, type TableRow, toCell } from './table';

const PANDAS_INDEX = /^__index_level_\d+__$/;

/** Gives the value that the same table would have in JSON. */
function toJsonValue(value: unknown, budget: Budget, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw tooDeepError();
  if (typeof value === 'string') budget.addText(value.length);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  // A large id stays text, since rounding could make two of them equal.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array) return toJsonValue(Buffer.from(value).toString('hex'), budget);
  const convert = (item: unknown) => toJsonValue(item, budget, depth + 1);
  if (Array.isArray(value)) return value.map(convert);
  if (!isObject(value)) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convert(item)]));
}

function readTable(file: ArrayBuffer, only?: readonly string[]): TableContent {
  const metadata = parquetMetadata(file, { geoparquet: false });
  const isWanted = (path: string[] = []) =>
    only?.some((name) => name === path[0] || name === path.slice(0, 2).join('.')) ?? true;
  const root = parquetSchema(metadata);
  const children = root.children.flatMap((column) => {
    if (isWanted(column.path)) return column;
    const fields = column.children.filter(({ path }) => isWanted(path));
    return fields.length ? { ...column, children: fields } : [];
  });
  const schema = { ...root, children };
  const groups = metadata.row_groups
    .filter(({ num_rows }) => num_rows > 0)
    .map((group) => ({
      ...group,
      columns: group.columns.filter(({ meta_data }) => isWanted(meta_data?.path_in_schema)),
    }));
  const count = groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
  if (count !== Number(metadata.num_rows)) throw corruptParquetError();
  checkTableSize(count, schema.children.length);
  const budget = createBudget();
  for (const group of groups) checkPages(file, group, budget);
  const rows: TableRow[] = [];
  for (const group of groups) {
    const columns = readRowGroup(file, group, schema);
    for (let index = 0; index < Number(group.num_rows); index += 1) {
      const cells = columns.map((values) => toCell(toJsonValue(values[index], budget)));
      rows.push({ cells, where: `Row ${rows.length + 1}` });
    }
  }
  // pandas' index has no name in its CSV either.
  const columns = schema.children.map(({ element }) => element.name.replace(PANDAS_INDEX, ''));
  return { columns, rows, notes: [] };
}

/** `only` names the columns to decode, or their fields, as in `column.field`. By default, all are. */
export function parseParquet(bytes: Uint8Array, only?: readonly string[]): TableContent {
  try {
    return readTable(new Uint8Array(bytes).buffer, only);
  } catch (error) {
    throw error instanceof FormatError ? error : corruptParquetError();
  }
}
