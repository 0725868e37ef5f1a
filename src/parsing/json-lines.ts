import { FormatError } from './error';
import { parseJson } from './json';

/** Two objects with no comma between them cannot be one JSON document. */
export function isJsonLines(text: string): boolean {
  const start = text.search(/\S/);
  const end = text.indexOf('\n', start);
  return (
    text[start] === '{' &&
    end !== -1 &&
    text.slice(start, end).trimEnd().endsWith('}') &&
    text.slice(end).trimStart().startsWith('{')
  );
}

function parseLine(text: string, line: number): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(error.reason, { place: { line, column: error.place?.column ?? 1 } });
  }
}

/** Yields the value of each line that is not blank, with its 1-based line number. */
export function* parseJsonLines(text: string): Generator<{ value: unknown; line: number }> {
  for (let start = 0, line = 1; start < text.length; line += 1) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak === -1 ? text.length : lineBreak;
    // Concatenated files keep their BOMs.
    const content = text.slice(start, end).replace(/^\uFEFF/, '');
    if (content.trim()) yield { value: parseLine(content, line), line };
    start = end + 1;
  }
}
