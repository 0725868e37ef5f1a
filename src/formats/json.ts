import { printParseErrorCode, visit } from 'jsonc-parser';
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
function prepare(text: string, rewrite: (token: string) => string): string {
  const marks = /["[\]{}]|NaN|-?Infinity/g;
  let prepared = '';
  let copied = 0;
  let depth = 0;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark] = match;
    if (mark === '"') marks.lastIndex = endOfString(text, match.index);
    else if (mark === ']' || mark === '}') depth -= 1;
    else if (mark === '[' || mark === '{') depth += 1;
    else {
      prepared += text.slice(copied, match.index) + rewrite(mark);
      copied = marks.lastIndex;
    }
    if (depth > MAX_DEPTH) throw tooDeep(placeAt(text, match.index));
  }
  return prepared + text.slice(copied);
}

// V8's own message may give no position, and may quote the text around it, secrets included.
function syntaxError(text: string): FormatError {
  const aligned = prepare(text, (token) => '1'.repeat(token.length));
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
    visit(aligned, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof FormatError) return error;
  }
  return new FormatError('It is not valid JSON. Write it again.');
}

/** Parses JSON. A bare `NaN`, `Infinity` or `-Infinity` becomes a string of the same letters. */
export function parseJson(text: string): unknown {
  const prepared = prepare(text, (token) => `"${token}"`);
  try {
    return JSON.parse(prepared);
  } catch {
    throw syntaxError(text);
  }
}
