import Papa from 'papaparse';
import { FormatError, placeAt } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { quote } from '../../shared/text';
import { at, type Fields, isFields } from '../../shared/values';

/** A row's cells by column, and how to name the row in a message. */
export interface TableRow {
  cells: Fields;
  where: string;
}

const COLUMNS = [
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

function rowOf(entries: [string, unknown][], where: string): TableRow {
  const cells: Fields = {};
  for (const [header, value] of entries) {
    const name = columnName(header);
    if (!COLUMNS.includes(name)) continue;
    if (name in cells) throw new FormatError(`${where} has the column ${quote(name)} twice. Keep one.`);
    cells[name] = value;
  }
  return { cells, where };
}

function jsonRow(row: unknown, where: string): TableRow {
  if (isFields(row)) return rowOf(Object.entries(row), where);
  throw new FormatError(`${where} is not an object. Give each row a predicted_trajectory.`);
}

function jsonLine(line: string, index: number): TableRow[] {
  try {
    return line.trim() ? [jsonRow(parseJson(line), `Line ${index + 1}`)] : [];
  } catch (error) {
    if (!(error instanceof FormatError && error.place)) throw error;
    throw new FormatError(error.reason, { place: { ...error.place, line: index + 1 } });
  }
}

function jsonRows(text: string): TableRow[] {
  // In one JSON document a comma always stands between two objects.
  if (/^\s*\{.*\}[ \t]*\n\s*\{/.test(text)) return text.split('\n').flatMap(jsonLine);
  const document = parseJson(text);
  const rows = at(document, 'rows') ?? document;
  return (Array.isArray(rows) ? rows : [rows]).map((row, index) => jsonRow(row, `Row ${index + 1}`));
}

const isFilled = (cell: string) => cell.trim() !== '';

function csvRows(whole: string): TableRow[] {
  const [hint = '', stated] = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  // Cells of JSON are full of commas, so only the header tells the separator.
  const opening = /^[\s,;"]*.*/.exec(text)?.[0] ?? '';
  const splitsHeader = (delimiter: string) =>
    Papa.parse<string[]>(opening, { delimiter })
      .data.flat()
      .some((cell) => columnName(cell) === 'predicted_trajectory');
  const delimiter = stated ?? [',', ';', '\t', '|'].find(splitsHeader) ?? ',';
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const [header, ...body] = data
    .map((cells, index) => ({ cells, where: `Row ${index + 1}` }))
    .filter(({ cells }) => cells.some(isFilled));
  const names = header?.cells ?? [];
  if (!names.map(columnName).includes('predicted_trajectory')) {
    throw new FormatError(
      `Its header, ${quote(names.join(delimiter))}, has no column predicted_trajectory. Name the columns in the first row.`,
    );
  }
  if (errors[0]) {
    throw new FormatError('A quoted cell does not close. Put each list in quotes, and double those within.', {
      place: placeAt(whole, hint.length + (errors[0].index ?? 0)),
    });
  }
  return body.map(({ cells, where }) => {
    if (cells.slice(names.length).some(isFilled))
      throw new FormatError(`${where} has more cells than the header. Put each list of calls in quotes.`);
    return rowOf(
      names.map((name, index) => [name, cells[index]]),
      where,
    );
  });
}

/** The rows of JSON, JSON Lines or CSV, told apart by their content. */
export function tableRows(content: string): TableRow[] {
  const text = content.replace(/\r\n?/g, '\n');
  if (!text.trim()) return [];
  return /^\s*[[{]/.test(text) ? jsonRows(text) : csvRows(text);
}
