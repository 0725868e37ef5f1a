import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../shared/text';
import { FormatError, placeAt } from './error';
import { MAX_DEPTH, tooDeep } from './limits';

/** The offset just past the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes += 1;
    if (backslashes % 2 === 0) return end + 1;
  }
  return text.length;
}

/** Refuses deep nesting before anything is built, and rewrites the bare NaN and Infinity that Python writes. */
function prepare(text: string, rewrite: (token: string) => string) {
  const marks = /["[\]{}:]|NaN|-?Infinity/g;
  let prepared = '';
  let copied = 0;
  let depth = 0;
  let keys = 0;
  // `test` makes no match object, and a mark's last letter tells it from the others.
  while (marks.test(text)) {
    const last = marks.lastIndex - 1;
    const mark = text[last];
    if (mark === '"') marks.lastIndex = endOfString(text, last);
    else if (mark === ':') keys += 1;
    else if (mark === ']' || mark === '}') depth -= 1;
    else if (mark === '[' || mark === '{') depth += 1;
    else {
      const word = mark === 'N' ? 'NaN' : text.endsWith('-Infinity', last + 1) ? '-Infinity' : 'Infinity';
      prepared += text.slice(copied, last + 1 - word.length) + rewrite(word);
      copied = marks.lastIndex;
    }
    if (depth > MAX_DEPTH) throw tooDeep(placeAt(text, last));
  }
  return { prepared: prepared + text.slice(copied), keys };
}

/** The text as strict JSON in which everything keeps its place. */
const aligned = (text: string) => prepare(text, (token) => '1'.repeat(token.length)).prepared;

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const children = Array.isArray(value) ? value : Object.values(value);
  let count = Array.isArray(value) ? 0 : children.length;
  for (const child of children) count += countKeys(child);
  return count;
}

// JSON.parse keeps the last of two equal keys, and says nothing.
function refuseRepeatedKey(text: string): void {
  const open: Set<string>[] = [];
  visit(aligned(text), {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) {
        throw new FormatError(`The key ${quote(key)} stands twice in one object. Keep one.`, {
          place: placeAt(text, offset),
        });
      }
      open.at(-1)?.add(key);
    },
  });
}

// V8's own message may give no position, and may quote the text around it, secrets included.
function syntaxError(text: string): FormatError {
  const onError = (code: number, offset: number, length: number) => {
    const fault = printParseErrorCode(code)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    const isCutOff =
      !/[}\]]\s*$/.test(text.slice(-1000)) || (length === 0 && offset >= text.trimEnd().length);
    const reason =
      isCutOff && offset + length >= text.trimEnd().length
        ? 'The JSON ends too soon, like a cut-off download or an unfinished run. Fetch or write it again.'
        : `It is not valid JSON (${fault}). Mend it at this place.`;
    throw new FormatError(reason, { place: placeAt(text, offset) });
  };
  try {
    visit(aligned(text), { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof FormatError) return error;
  }
  return new FormatError('It is not valid JSON. Write it again.');
}

/** Parses JSON. A bare `NaN`, `Infinity` or `-Infinity` becomes a string of the same letters. */
export function parseJson(text: string): unknown {
  const { prepared, keys } = prepare(text, (token) => `"${token}"`);
  let value: unknown;
  try {
    value = JSON.parse(prepared);
  } catch {
    throw syntaxError(text);
  }
  if (countKeys(value) !== keys) refuseRepeatedKey(text);
  return value;
}
