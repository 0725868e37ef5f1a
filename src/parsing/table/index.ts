import { isZip, rangesOf } from '../byte-ranges';
import { decodeLegacyText, decompress } from '../decode';
import { FormatError, otherKindError, withFileName } from '../error';
import { rejectPlaceholder } from '../placeholder';
import { parseCsv } from './csv';
import { parseJsonTable } from './json';
import { detectDecimalStyle } from './numbers';
import { parseParquet } from './parquet';
import type { Table, TableContent } from './table';
import { parseXlsx } from './xlsx';

export type { Table, TableRow } from './table';

export interface TableOptions {
  /** Set where the file can only be a table. Then a single column, or a single JSON object, is one too. */
  isTable?: boolean;
  /** Whether a CSV row may leave out its last cells. */
  allowShortRows?: boolean;
}

const JSON_START = /^\s*(?:\{(?!\{)|\[\s*(?:[[\]{"]|$|\S[^\n]*\]\s*$))/;

const toTable = ({ columns, rows, notes }: TableContent, prefersPoint = true): Table => ({
  columns,
  rows,
  notes,
  ...detectDecimalStyle(rows, prefersPoint),
});

function parseText(content: string, name: string, { isTable = false, allowShortRows }: TableOptions): Table {
  rejectPlaceholder(content);
  if (content.includes('\0')) throw otherKindError('The file is not a table. Save it as CSV.');
  // Python's csv module writes CR CR LF on Windows, unless the file is opened with newline="".
  const text = content.replace(/\r(?:\r?\n)?/g, '\n');
  if (JSON_START.test(text))
    return toTable(parseJsonTable(text, isTable || /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(name)));
  const table = parseCsv(text, { isTable: isTable || /\.[ct]sv(?:\.gz)?$/i.test(name), allowShortRows });
  return toTable(table, table.separator === ',');
}

function parseBinary(bytes: Uint8Array): TableContent | undefined {
  if (isZip(rangesOf(bytes))) return parseXlsx(bytes);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  // A CSV header may start with the same letters, but text has no zero bytes.
  if ((start === 'PAR1' || start === 'PARE') && bytes.includes(0)) return parseParquet(bytes);
  if (start === '\xd0\xcf\x11\xe0')
    throw new FormatError(
      'The file is an old Excel workbook (.xls), or has a password. Save it as .xlsx or CSV, without a password.',
    );
  return undefined;
}

/**
 * Parses a table. The format is detected from the content, and `name` is only a hint.
 *
 * @throws {@link FormatError}, with `isOtherKind` if the content is not a table at all.
 */
export function parseTable(content: Uint8Array | string, name?: string, options: TableOptions = {}): Table {
  return withFileName(name, () => {
    const plain = typeof content === 'string' ? content : decompress(content);
    const binary = typeof plain === 'string' ? undefined : parseBinary(plain);
    if (binary) return toTable(binary);
    const { text, isGuessed } = decodeLegacyText(plain);
    const table = parseText(text, name ?? '', options);
    if (isGuessed) table.notes.unshift('The file is not UTF-8, so it was read as Windows-1252.');
    return table;
  });
}
