import { asNumber } from '../../shared/values';
import { FormatError } from '../error';
import { parseJson } from '../json';
import { type DecimalStyle, parseNumberText } from './numbers';
import { parsePythonLiteral } from './python-literal';
import { toCell } from './table';

/** Folds case, spaces and punctuation: "Model Name", "model-name" and "MODEL_NAME" all give `model_name`. */
export const columnKey = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');

/** Returns trimmed text, or `undefined` for an empty cell. A list or an object is written as JSON. */
export function cellText(cell: unknown): string | undefined {
  if (toCell(cell) === undefined) return undefined;
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell).trim();
}

/**
 * Returns the cell's number, or `undefined` for anything else, including a boolean. "57,5 %" gives 0.575.
 *
 * @throws {@link FormatError} if nothing in the table settles what a number such as "1,234" means.
 */
export const cellNumber = (cell: unknown, table: DecimalStyle): number | undefined =>
  typeof cell === 'string' ? parseNumberText(cell, table) : asNumber(cell);

/** Parses JSON or, failing that, a printed Python value. */
export function parseJsonOrPython(text: string): unknown {
  if (/^[\s[{(]*'/.test(text)) return parsePythonLiteral(text);
  try {
    return parseJson(text);
  } catch (jsonError) {
    try {
      // Python reads ["a" "b"] as one string and NumPy prints two strings that way, so it stays an error.
      if (/'|\b(?:True|False|None|nan|inf|np)\b|^[^"]*$/.test(text)) return parsePythonLiteral(text);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
    throw jsonError;
  }
}

/** Returns the items of a list, which may be JSON or Python text. Anything else gives `undefined`. */
export function cellList(cell: unknown): unknown[] | undefined {
  if (typeof cell !== 'string') return Array.isArray(cell) ? cell : undefined;
  if (!/^\[.*\]$/s.test(cell.trim())) return undefined;
  try {
    const value = parseJsonOrPython(cell);
    return Array.isArray(value) ? value : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
