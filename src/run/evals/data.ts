import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { types } from 'node:util';
import { readFileBytes } from '../../catalog/files';
import { toExampleId } from '../../formats/example-scores';
import { categoryFields, pickSlices } from '../../formats/slices';
import { FormatError } from '../../parsing/error';
import { compareText, quote } from '../../shared/text';
import { asLabel, asObject, isObject, type UnknownObject, valueAt } from '../../shared/values';
import { RunSetupError } from '../errors';
import type { Example } from '../task';
import type { Eval } from './define';

export const hashText = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Keeps what JSON would drop, so that rows which differ never get one hash. */
function keepContent(_: string, value: unknown): unknown {
  if (typeof value === 'bigint' || typeof value === 'function' || types.isRegExp(value)) return String(value);
  if (types.isMap(value) || types.isSet(value)) return [...value];
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)));
}

export const describeRow = (row: unknown) =>
  typeof row === 'string' ? row : (JSON.stringify(row, keepContent) ?? '');

async function readTable(file: string, onNotice?: (notice: string) => void): Promise<UnknownObject[]> {
  const { parseTable } = await import('../../parsing/table/index');
  const { columns, rows, notes } = parseTable(readFileBytes(file), file, { isTable: true });
  const repeated = columns.find((name, index) => name && columns.indexOf(name) < index);
  if (repeated) throw new FormatError(`Two columns are named ${quote(repeated)}. Rename one.`, { file });
  for (const note of notes) onNotice?.(`${file}: ${note}`);
  return rows.map(({ cells }) =>
    Object.fromEntries(columns.flatMap((name, index) => (name ? [[name, cells[index]]] : []))),
  );
}

async function collect(data: AsyncIterable<unknown>, name: string): Promise<unknown[]> {
  const rows: unknown[] = [];
  try {
    for await (const row of data) rows.push(row);
  } catch (cause) {
    throw new RunSetupError(`Failed to read the data of ${quote(name)}. ${String(cause)}`, { cause });
  }
  return rows;
}

// A generator can be read only once, and an eval may be run many times.
const collected = new WeakMap<object, Promise<unknown[]>>();

export function readRows<Row>(
  definition: Eval<Row>,
  onNotice?: (notice: string) => void,
): Promise<readonly Row[]>;
export async function readRows(
  { name, data, folder }: Eval,
  onNotice?: (notice: string) => void,
): Promise<readonly unknown[]> {
  if (typeof data === 'string') return readTable(resolve(folder, data), onNotice);
  if (Array.isArray(data)) return data;
  if (!isObject(data) || !(Symbol.asyncIterator in data))
    throw new RunSetupError(
      `The \`data\` of ${quote(name)} must be an array, a file's path or an async iterable.`,
    );
  const rows = collected.get(data) ?? collect(data, name);
  collected.set(data, rows);
  return rows;
}

/** A row is identified by its `id`, or else by its content, so that runs pair in any order. */
export function toExamples(rows: readonly unknown[], name: string): Example[] {
  const positions = new Map<string, number>();
  const picked = pickSlices(
    rows.map((row) => ({
      metadata: { ...categoryFields(row), ...asObject(valueAt(row, 'metadata')) },
      target: valueAt(row, 'target'),
    })),
  );
  return rows.map((row, index) => {
    const slices = picked[index];
    const doc_hash = hashText(describeRow(row));
    const id = asLabel(valueAt(row, 'id'));
    const example_id = id === undefined ? doc_hash : toExampleId(id);
    const earlier = positions.get(example_id);
    if (earlier !== undefined) {
      const problem =
        id === undefined
          ? 'are identical. Remove one, and use epochs to repeat rows'
          : `have the same id, ${quote(id)}. Give each its own`;
      throw new RunSetupError(`Rows ${earlier + 1} and ${index + 1} of ${quote(name)} ${problem}.`);
    }
    positions.set(example_id, index);
    // The journal keeps the target, so that the run can be judged or labelled later.
    const target = asLabel(valueAt(row, 'target'));
    return { example_id, doc_hash, ...(target !== undefined && { target }), ...(slices && { slices }) };
  });
}
