import Papa from 'papaparse';
import { FormatError, positionAt } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { quote } from '../../shared/text';
import { isObject, type UnknownObject, valueAt } from '../../shared/values';

/** A row's cells by column name, and a label for the row in messages. */
export interface TableRow {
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

const columnName = (header: string) =>
  header
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');

function toTableRow(entries: [string, unknown][], where: string): TableRow {
  const cells: UnknownObject = {};
  for (const [header, value] of entries) {
    const name = columnName(header);
    if (!ROW_COLUMNS.includes(name)) continue;
    if (name in cells)
      throw new FormatError(`${where} has the column ${quote(name)} twice. Remove one of them.`);
    cells[name] = value;
  }
  return { cells, where };
}

function parseJsonRow(row: unknown, where: string): TableRow {
  if (isObject(row)) return toTableRow(Object.entries(row), where);
  throw new FormatError(`${where} is not an object. Each row must be an object with a predicted_trajectory.`);
}

function parseJsonLine(line: string, index: number): TableRow[] {
  try {
    return line.trim() ? [parseJsonRow(parseJson(line), `Line ${index + 1}`)] : [];
  } catch (error) {
    if (!(error instanceof FormatError && error.place)) throw error;
    throw new FormatError(error.reason, { place: { ...error.place, line: index + 1 } });
  }
}

function parseJsonRows(text: string): TableRow[] {
  // Two objects with no comma between them cannot be one JSON document, so this is JSON Lines.
  if (/^\s*\{.*\}[ \t]*\n\s*\{/.test(text)) return text.split('\n').flatMap(parseJsonLine);
  const document = parseJson(text);
  const rows = valueAt(document, 'rows') ?? document;
  return (Array.isArray(rows) ? rows : [rows]).map((row, index) => parseJsonRow(row, `Row ${index + 1}`));
}

const isFilled = (cell: string) => cell.trim() !== '';

function parseCsvRows(content: string): TableRow[] {
  const [hint = '', declaredDelimiter] = /^"?sep=(.)"?[,;\t]*\n/i.exec(content) ?? [];
  const text = content.slice(hint.length);
  // JSON cells are full of commas, so detect the delimiter from the header only.
  const headerLine = /^[\s,;"]*.*/.exec(text)?.[0] ?? '';
  const splitsHeader = (delimiter: string) =>
    Papa.parse<string[]>(headerLine, { delimiter })
      .data.flat()
      .some((cell) => columnName(cell) === 'predicted_trajectory');
  const delimiter = declaredDelimiter ?? [',', ';', '\t', '|'].find(splitsHeader) ?? ',';
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const [header, ...body] = data
    .map((cells, index) => ({ cells, where: `Row ${index + 1}` }))
    .filter(({ cells }) => cells.some(isFilled));
  const names = header?.cells ?? [];
  if (!names.map(columnName).includes('predicted_trajectory')) {
    throw new FormatError(
      `The header ${quote(names.join(delimiter))} has no column predicted_trajectory. Put the column names in the first row.`,
    );
  }
  if (errors[0]) {
    throw new FormatError(
      'A quoted cell has no closing quote. Put each list in quotes, and double any quotes inside it.',
      {
        place: positionAt(content, hint.length + (errors[0].index ?? 0)),
      },
    );
  }
  return body.map(({ cells, where }) => {
    if (cells.slice(names.length).some(isFilled))
      throw new FormatError(`${where} has more cells than the header. Put each list of calls in quotes.`);
    return toTableRow(
      names.map((name, index) => [name, cells[index]]),
      where,
    );
  });
}

/** Parses rows from JSON, JSON Lines or CSV. The format is detected from the content. */
export function parseTableRows(content: string): TableRow[] {
  const text = content.replace(/\r\n?/g, '\n');
  if (!text.trim()) return [];
  return /^\s*[[{]/.test(text) ? parseJsonRows(text) : parseCsvRows(text);
}
