/** Reads the JSON Lines files of tools that write a record for each example. */
import { decodeText, normaliseLineBreaks } from '../parsing/decode';
import { FormatError } from '../parsing/error';
import { parseJsonLines } from '../parsing/json-lines';
import { MAX_BYTES } from '../parsing/limits';
import type { OpenFile } from './converter';

export const readRecords = (file: OpenFile) =>
  parseJsonLines(normaliseLineBreaks(decodeText(file.content())));

const PIECE_BYTES = 16 * 2 ** 20;
const MAX_STREAMED_BYTES = 2 * 2 ** 30;
const LINE_FEED = 0x0a;

/** Like `readRecords`, but a plain UTF-8 file that is too large to read whole is read in pieces. */
export function* streamRecords(file: OpenFile): ReturnType<typeof readRecords> {
  const ranges = file.ranges();
  if (ranges.size <= MAX_BYTES || ranges.read(0, 1)[0] !== '{'.charCodeAt(0)) return yield* readRecords(file);
  if (ranges.size > MAX_STREAMED_BYTES)
    throw new FormatError(
      'The file is larger than the limit of 2 GiB. Split the evaluation into several runs.',
    );
  for (let offset = 0, linesBefore = 0; offset < ranges.size; ) {
    const bytes = ranges.read(offset, PIECE_BYTES);
    const length = bytes.length < PIECE_BYTES ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
    if (!length)
      throw new FormatError(`Line ${linesBefore + 1} is longer than the limit of 16 MiB. Remove it.`);
    const text = decodeText(bytes.subarray(0, length));
    // The blank lines keep line numbers right.
    yield* parseJsonLines('\n'.repeat(linesBefore) + text);
    linesBefore += text.split('\n').length - 1;
    offset += length;
  }
}

/** The first record of a JSON Lines file, or `undefined` for any other file. */
export function firstRecord(file: OpenFile): unknown {
  if (!/^\s*\{[ \t]*"/.test(file.head())) return undefined;
  try {
    return readRecords(file).next().value?.value;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
