import { Decompress, decompress } from 'fzstd';

const FRAME_MAGIC = 0xfd2fb528;
/** The decoder allocates the window that a frame asks for. The `zstd` command has the same limit. */
const MAX_WINDOW = 128 * 1024 ** 2;
/** Small content is decoded in place, which is several times faster than through a window. */
const MAX_IN_PLACE = 4 * 1024 ** 2;

/** Splits data into frames by their block headers (RFC 8878), and checks the size of each window. */
function* splitFrames(data: Buffer): Generator<Buffer> {
  for (let start = 0, end = 0; start < data.length; start = end) {
    if (data.readUInt32LE(start) !== FRAME_MAGIC) throw new RangeError('Not a Zstandard frame.');
    const flags = data.readUInt8(start + 4);
    const isSingleSegment = (flags >> 5) & 1;
    const sizeAt = start + 6 - isSingleSegment + ((1 << (flags & 3)) >> 1);
    const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : isSingleSegment;
    const window = isSingleSegment
      ? data.readUIntLE(sizeAt, Math.min(sizeBytes, 6))
      : 2 ** (10 + (data.readUInt8(start + 5) >> 3));
    if (window > MAX_WINDOW) throw new RangeError('The Zstandard window is too large.');
    end = sizeAt + sizeBytes;
    for (let isLast = false; !isLast; ) {
      const block = data.readUIntLE(end, 3);
      const isOneRepeatedByte = ((block >> 1) & 3) === 1;
      end += 3 + (isOneRepeatedByte ? 1 : block >> 3);
      isLast = (block & 1) === 1;
    }
    end += flags & 4;
    yield data.subarray(start, end);
  }
}

/** Decompresses Zstandard data that should give `size` bytes. The caller checks the size and the checksum. */
export function decompressZstd(data: Buffer, size: number, use: (chunk: Uint8Array) => void): void {
  const frames = [...splitFrames(data)];
  if (frames.length === 1 && size > 0 && size <= MAX_IN_PLACE) {
    const content = new Uint8Array(size);
    decompress(data, content);
    use(content);
  } else for (const frame of frames) new Decompress((chunk) => use(chunk)).push(frame, true);
}
