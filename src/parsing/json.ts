import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../shared/text';
import { FormatError, positionAt } from './error';
import { MAX_DEPTH, tooDeepError } from './limits';

export const TRUNCATED_JSON =
  'Unexpected end of JSON. The download may be incomplete or the run unfinished. Download or regenerate the file.';

/** Returns the offset just after the JSON string that starts at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes += 1;
    if (backslashes % 2 === 0) return end + 1;
  }
  return text.length;
}

/** Checks the depth before parsing, counts the keys, and rewrites Python's bare NaN and Infinity. */
function preprocess(text: string, rewrite: (token: string) => string) {
  const tokens = /["[\]{}:]|NaN|-?Infinity/g;
  let prepared = '';
  let copied = 0;
  let depth = 0;
  let keys = 0;
  // `test` avoids allocating a match object, and the last character is enough to identify the token.
  while (tokens.test(text)) {
    const last = tokens.lastIndex - 1;
    const lastChar = text[last];
    if (lastChar === '"') tokens.lastIndex = endOfString(text, last);
    else if (lastChar === ':') keys += 1;
    else if (lastChar === ']' || lastChar === '}') depth -= 1;
    else if (lastChar === '[' || lastChar === '{') depth += 1;
    else {
      const word = lastChar === 'N' ? 'NaN' : text.endsWith('-Infinity', last + 1) ? '-Infinity' : 'Infinity';
      prepared += text.slice(copied, last + 1 - word.length) + rewrite(word);
      copied = tokens.lastIndex;
    }
    if (depth > MAX_DEPTH) throw tooDeepError(positionAt(text, last));
  }
  return { prepared: prepared + text.slice(copied), keys };
}

/** Converts the text to strict JSON without changing any offset. */
const toStrictJson = (text: string) => preprocess(text, (token) => '1'.repeat(token.length)).prepared;

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const children = Array.isArray(value) ? value : Object.values(value);
  let count = Array.isArray(value) ? 0 : children.length;
  for (const child of children) count += countKeys(child);
  return count;
}

// JSON.parse silently keeps the last of two duplicate keys.
function rejectDuplicateJsonKeys(text: string): void {
  const open: Set<string>[] = [];
  visit(toStrictJson(text), {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) {
        throw new FormatError(`Duplicate key ${quote(key)} in a JSON object. Remove one of them.`, {
          place: positionAt(text, offset),
        });
      }
      open.at(-1)?.add(key);
    },
  });
}

// V8's error message may lack a position, and may quote nearby text that contains secrets.
function syntaxError(text: string): FormatError {
  const onError = (code: number, offset: number, length: number) => {
    const problem = printParseErrorCode(code)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    const isTruncated =
      !/[}\]]\s*$/.test(text.slice(-1000)) || (length === 0 && offset >= text.trimEnd().length);
    const reason =
      isTruncated && offset + length >= text.trimEnd().length ? TRUNCATED_JSON : `Invalid JSON: ${problem}.`;
    throw new FormatError(reason, { place: positionAt(text, offset) });
  };
  try {
    visit(toStrictJson(text), { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof FormatError) return error;
  }
  return new FormatError('Invalid JSON. Regenerate the file.');
}

/** Parses JSON. A bare `NaN`, `Infinity` or `-Infinity` is returned as a string. */
export function parseJson(text: string): unknown {
  const { prepared, keys } = preprocess(text, (token) => `"${token}"`);
  let value: unknown;
  try {
    value = JSON.parse(prepared);
  } catch {
    throw syntaxError(text);
  }
  if (countKeys(value) !== keys) rejectDuplicateJsonKeys(text);
  return value;
}
