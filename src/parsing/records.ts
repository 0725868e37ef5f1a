import { refuseStandIn } from '../formats/other-kinds';
import { type FilePosition, FormatError } from './error';
import { parseJson } from './json';
import { MAX_BYTES, MAX_DEPTH, recordTooLarge, tooDeep } from './limits';
import { type ByteStream, decodeStream } from './text-stream';

/** One object of a stream, with the place where it opens. */
export interface JsonRecord {
  value: unknown;
  place: FilePosition;
}

function parseRecord(text: string, start: FilePosition): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The slower reader takes Python's NaN, and knows the place of a fault.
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

const cutOff = (place: FilePosition) =>
  new FormatError(
    'The JSON ends too soon, like a cut-off download or an unfinished run. Fetch or write it again.',
    { place },
  );

/** Cuts text into its top-level objects. It goes by brackets, as lm-eval up to 0.4.2 put an indented list in `.jsonl`. */
class Splitter {
  #line = 1;
  /** Where the current line starts, counted from the start of the current piece. */
  #lineStart = 0;
  #depth = 0;
  #inString = false;
  #isEscaped = false;
  #inList = false;
  #isEmpty = true;
  /** The part of the open object that came in earlier pieces. */
  #held = '';
  #opened: FilePosition = { line: 1, column: 1 };

  #placeOf(index: number): FilePosition {
    return { line: this.#line, column: index - this.#lineStart + 1 };
  }

  /** Takes a character that stands between objects. */
  #passOver(text: string, index: number): void {
    const character = text.charAt(index);
    // Files that were joined keep their BOMs, which count as white space.
    if (/\s/.test(character) || (character === ',' && this.#inList)) return;
    if (character !== (this.#inList ? ']' : '[')) {
      if (this.#isEmpty) refuseStandIn(text);
      throw new FormatError('A sample must be a JSON object. Write one on each line, or a list of them.', {
        place: this.#placeOf(index),
      });
    }
    this.#inList = !this.#inList;
    this.#isEmpty = false;
  }

  /** The objects that this piece completes. */
  push(text: string): JsonRecord[] {
    const records: JsonRecord[] = [];
    let start = 0;
    for (let index = 0; index < text.length; index += 1) {
      const character = text[index];
      if (character === '\n') {
        if (this.#inString) throw cutOff(this.#placeOf(index));
        this.#line += 1;
        this.#lineStart = index + 1;
      } else if (this.#inString) {
        if (this.#isEscaped) this.#isEscaped = false;
        else if (character === '\\') this.#isEscaped = true;
        else if (character === '"') this.#inString = false;
      } else if (this.#depth === 0) {
        if (character === '{') {
          start = index;
          this.#opened = this.#placeOf(index);
          this.#depth = 1;
          this.#isEmpty = false;
        } else this.#passOver(text, index);
      } else if (character === '"') this.#inString = true;
      else if (character === '{' || character === '[') {
        if (++this.#depth > MAX_DEPTH) throw tooDeep(this.#placeOf(index));
      } else if ((character === '}' || character === ']') && --this.#depth === 0) {
        const place = this.#opened;
        records.push({ value: parseRecord(this.#held + text.slice(start, index + 1), place), place });
        this.#held = '';
      }
    }
    if (this.#depth > 0) this.#held += text.slice(start);
    if (this.#held.length > MAX_BYTES) throw recordTooLarge(this.#opened);
    this.#lineStart -= text.length;
    return records;
  }

  end(): void {
    if (this.#isEmpty) throw new FormatError('It is empty. Write it again, or leave it out.');
    if (this.#depth > 0) throw cutOff(this.#opened);
    if (this.#inList) throw cutOff(this.#placeOf(0));
  }
}

/** The objects of JSON Lines or of a JSON list, a few at a time, however the file was saved. */
export async function* readRecords(source: ByteStream): AsyncGenerator<JsonRecord[]> {
  const splitter = new Splitter();
  for await (const text of decodeStream(source)) yield splitter.push(text);
  splitter.end();
}
