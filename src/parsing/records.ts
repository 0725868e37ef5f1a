import { type FilePosition, FormatError } from './error';
import { parseJson, TRUNCATED_JSON } from './json';
import { MAX_BYTES, MAX_DEPTH, recordTooLargeError, tooDeepError } from './limits';
import { rejectPlaceholder } from './placeholder';
import { type ByteStream, decodeStream } from './text-stream';

/** One object from a stream, with the position where it starts. */
export interface JsonRecord {
  value: unknown;
  place: FilePosition;
}

function parseRecord(text: string, start: FilePosition): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Fall back to the slower parser, which accepts Python's NaN and reports the position of an error.
  }
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { line, column } = error.place ?? { line: 1, column: 1 };
    const place = { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
    throw new FormatError(error.reason, { place });
  }
}

/** An upper bound on the depth of JSON. Counting stops once it exceeds the limit. */
function countOpeningBrackets(text: string): number {
  let count = 0;
  for (const bracket of ['{', '['])
    for (let at = text.indexOf(bracket); at !== -1 && count <= MAX_DEPTH; at = text.indexOf(bracket, at + 1))
      count += 1;
  return count;
}

/** Parses the line at `start` if it is exactly one valid object, which is faster than matching its brackets. */
function parseWholeLine(text: string, start: number): { value: unknown; length: number } | undefined {
  const end = text.indexOf('\n', start);
  const line = end === -1 ? '' : text.slice(start, end).trimEnd();
  if (!line.endsWith('}') || countOpeningBrackets(line) > MAX_DEPTH) return undefined;
  try {
    return { value: JSON.parse(line), length: line.length };
  } catch {
    return undefined;
  }
}

const truncatedJsonError = (place: FilePosition) => new FormatError(TRUNCATED_JSON, { place });

/**
 * Splits text into top-level JSON objects. It matches brackets instead of splitting lines, because lm-eval
 * 0.4.2 and earlier wrote an indented array to `.jsonl` files.
 */
class RecordSplitter {
  #line = 1;
  /** The offset of the current line, relative to the start of the current chunk. */
  #lineStart = 0;
  #depth = 0;
  #inString = false;
  #isEscaped = false;
  #inList = false;
  #isEmpty = true;
  /** The part of the current object that arrived in earlier chunks. */
  #pending = '';
  #objectStart: FilePosition = { line: 1, column: 1 };

  #positionAt(index: number): FilePosition {
    return { line: this.#line, column: index - this.#lineStart + 1 };
  }

  /** Consumes a character between two objects. */
  #skipSeparator(text: string, index: number): void {
    const character = text.charAt(index);
    // Concatenated files keep their BOMs, which `\s` matches.
    if (/\s/.test(character) || (character === ',' && this.#inList)) return;
    if (character !== (this.#inList ? ']' : '[')) {
      if (this.#isEmpty) rejectPlaceholder(text);
      throw new FormatError(
        'A sample must be a JSON object. Write one object per line, or an array of objects.',
        {
          place: this.#positionAt(index),
        },
      );
    }
    this.#inList = !this.#inList;
    this.#isEmpty = false;
  }

  /** Returns the objects that end in this chunk. */
  push(text: string): JsonRecord[] {
    const records: JsonRecord[] = [];
    let start = 0;
    for (let index = 0; index < text.length; index += 1) {
      const character = text[index];
      if (character === '\n') {
        if (this.#inString) throw truncatedJsonError(this.#positionAt(index));
        this.#line += 1;
        this.#lineStart = index + 1;
      } else if (this.#inString) {
        if (this.#isEscaped) this.#isEscaped = false;
        else if (character === '\\') this.#isEscaped = true;
        else if (character === '"') this.#inString = false;
      } else if (this.#depth === 0) {
        if (character === '{') {
          start = index;
          this.#objectStart = this.#positionAt(index);
          this.#isEmpty = false;
          const line = index === this.#lineStart ? parseWholeLine(text, index) : undefined;
          if (line) {
            records.push({ value: line.value, place: this.#objectStart });
            index += line.length - 1;
          } else this.#depth = 1;
        } else this.#skipSeparator(text, index);
      } else if (character === '"') this.#inString = true;
      else if (character === '{' || character === '[') {
        if (++this.#depth > MAX_DEPTH) throw tooDeepError(this.#positionAt(index));
      } else if ((character === '}' || character === ']') && --this.#depth === 0) {
        const place = this.#objectStart;
        records.push({ value: parseRecord(this.#pending + text.slice(start, index + 1), place), place });
        this.#pending = '';
      }
    }
    if (this.#depth > 0) this.#pending += text.slice(start);
    if (this.#pending.length > MAX_BYTES) throw recordTooLargeError(this.#objectStart);
    this.#lineStart -= text.length;
    return records;
  }

  end(): void {
    if (this.#isEmpty) throw new FormatError('The file is empty. Regenerate it or omit it.');
    if (this.#depth > 0) throw truncatedJsonError(this.#objectStart);
    if (this.#inList) throw truncatedJsonError(this.#positionAt(0));
  }
}

/** Streams the objects in JSON Lines or a JSON array, in batches. Accepts the encodings that `decodeText` does. */
export async function* readRecords(source: ByteStream): AsyncGenerator<JsonRecord[]> {
  const splitter = new RecordSplitter();
  for await (const text of decodeStream(source)) yield splitter.push(text);
  splitter.end();
}
