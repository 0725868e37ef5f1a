/** Parses JSON that is too large to hold, by handing over the items of its long lists one at a time. */
import type { ByteRanges, ChunkSource } from './byte-ranges';
import { decodeText } from './decode';
import { FormatError } from './error';
import { parseJson, TRUNCATED_JSON } from './json';
import { LimitError, MAX_BYTES, MAX_DEPTH, tooDeepError } from './limits';

/** The keys and list positions that lead to a value. */
export type JsonPath = readonly (string | number)[];

export interface ItemHandler {
  /** Whether the object at this path is handed over. */
  selects(path: JsonPath): boolean;
  /** `read` parses the item, and works only during this call. */
  use(read: () => unknown, path: JsonPath, span: { offset: number; length: number }): void;
}

const [QUOTE, COMMA, BACKSLASH] = [0x22, 0x2c, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const MAX_KEY_LENGTH = 64;
const CHUNK_BYTES = 64 * 1024;

export const chunksOf =
  (ranges: ByteRanges): ChunkSource =>
  (use) => {
    for (let offset = 0; offset < ranges.size; offset += CHUNK_BYTES) use(ranges.read(offset, CHUNK_BYTES));
  };

/** Collects up to `MAX_BYTES` in one buffer, which is reused. */
function createCollector(subject: string) {
  let [buffer, length] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
  return {
    add(bytes: Uint8Array): void {
      const needed = length + bytes.length;
      if (needed > MAX_BYTES)
        throw new LimitError(`${subject} exceeds the size limit of 64 MiB. Remove its largest content.`);
      if (needed > buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * needed, MAX_BYTES));
      buffer.set(bytes, length);
      length = needed;
    },
    take(): Buffer {
      const bytes = buffer.subarray(0, length);
      length = 0;
      return bytes;
    },
  };
}

/** Parses a part of a file. A line and column within the part would mislead, so an error names `place` instead. */
export function parseJsonPart(bytes: Uint8Array, place: string): unknown {
  try {
    return parseJson(decodeText(bytes));
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(`In ${place}: ${error.reason}`) : error;
  }
}

/** Parses UTF-8 JSON, and returns it with `null` in place of each object that was handed over. */
export function streamJson(source: ChunkSource, { selects, use }: ItemHandler): unknown {
  const rest = createCollector('The JSON outside its samples');
  const item = createCollector('A sample');
  const path: (string | number)[] = [];
  const placeholder = Buffer.from('null');
  let [offset, itemOffset, itemDepth] = [0, 0, 0];
  let [isInString, isEscaped, isKey] = [false, false, false];

  function readKeyByte(byte: number): void {
    const key = String(path.at(-1));
    if (key.length < MAX_KEY_LENGTH) path[path.length - 1] = key + String.fromCharCode(byte);
  }

  function followPath(byte: number): void {
    const last = path.at(-1);
    if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      if (path.push(byte === OPEN_LIST ? 0 : '') > MAX_DEPTH) throw tooDeepError();
      isKey = byte === OPEN_OBJECT;
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      path.pop();
      isKey = false;
    } else if (byte === COMMA && last !== undefined) {
      isKey = typeof last === 'string';
      path[path.length - 1] = typeof last === 'string' ? '' : last + 1;
    }
  }

  source((chunk) => {
    let start = 0;
    for (let at = 0; at < chunk.length; at += 1) {
      const byte = chunk[at] ?? 0;
      if (isInString) {
        if (isEscaped) isEscaped = false;
        else if (byte === BACKSLASH) isEscaped = true;
        else if (byte === QUOTE) isInString = isKey = false;
        else if (isKey) readKeyByte(byte);
      } else if (byte === QUOTE) isInString = true;
      else if (itemDepth) {
        if (byte === OPEN_OBJECT) itemDepth += 1;
        else if (byte === CLOSE_OBJECT) itemDepth -= 1;
        if (itemDepth) continue;
        item.add(chunk.subarray(start, at + 1));
        start = at + 1;
        const bytes = item.take();
        use(() => parseJsonPart(bytes, `item ${path.join('.')}`), path, {
          offset: itemOffset,
          length: bytes.length,
        });
      } else if (byte === OPEN_OBJECT && selects(path)) {
        rest.add(chunk.subarray(start, at));
        rest.add(placeholder);
        [start, itemOffset, itemDepth] = [at, offset + at, 1];
      } else followPath(byte);
    }
    (itemDepth ? item : rest).add(chunk.subarray(start));
    offset += chunk.length;
  });
  if (path.length) throw new FormatError(TRUNCATED_JSON);
  return parseJsonPart(rest.take(), 'the JSON');
}
