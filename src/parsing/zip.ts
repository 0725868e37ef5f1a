/** Reads single members of a zip archive, without reading the rest. */
import { crc32, inflateRawSync } from 'node:zlib';
import { quote } from '../shared/text';
import type { ByteRanges, ChunkSource } from './byte-ranges';
import { FormatError } from './error';
import { LimitError, MAX_BYTES } from './limits';
import { decompressZstd } from './zstd';

const MIB = 1024 ** 2;
const MAX_ARCHIVE_BYTES = 16 * 1024 * MIB;
const MAX_MEMBERS = 1_000_000;
const MAX_DIRECTORY_BYTES = 128 * MIB;
const MAX_STREAMED_BYTES = 1024 * MIB;
/** The members that are read may together expand to `MAX_BYTES` plus this many times the archive's size. */
const MAX_EXPANSION = 1000;

const [STORED, DEFLATE, ZSTANDARD] = [0, 8, 93];
const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const [END_LENGTH, ZIP64_LOCATOR_LENGTH, MAX_COMMENT_LENGTH] = [22, 20, 0xffff];
const IN_ZIP64_FIELD = 0xffffffff;

export interface ZipArchive {
  /** Each name once. Of several members with one name, the last is read. */
  names: string[];
  has(name: string): boolean;
  /** A member's content, of at most 64 MiB. */
  read(name: string): Uint8Array;
  /** A member's content in chunks, of at most 1 GiB in all. The checksum is verified after the last chunk. */
  stream(name: string): ChunkSource;
}

const corruptError = () =>
  new FormatError('The zip archive is corrupt or truncated. Copy or download the file again.');

const limitError = (limit: string) =>
  new LimitError(`The zip archive exceeds the limit of ${limit}. Split its content into several files.`);

/** Bad offsets and bad compressed data make Node and the decoders throw errors of their own. */
function orCorrupt<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof FormatError ? error : corruptError();
  }
}

function readExactly(ranges: ByteRanges, offset: number, length: number): Buffer {
  if (offset < 0 || offset + length > ranges.size) throw corruptError();
  const bytes = ranges.read(offset, length);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

const readUInt64 = (bytes: Buffer, offset: number) => Number(bytes.readBigUInt64LE(offset));

function locateDirectory(ranges: ByteRanges): { count: number; size: number; offset: number } {
  const length = Math.min(ranges.size, ZIP64_LOCATOR_LENGTH + END_LENGTH + MAX_COMMENT_LENGTH);
  const tail = readExactly(ranges, ranges.size - length, length);
  const end = tail.lastIndexOf(END_SIGNATURE, -END_LENGTH);
  if (end === -1) throw corruptError();
  const locator = end - ZIP64_LOCATOR_LENGTH;
  if (locator >= 0 && tail.readUInt32LE(locator) === 0x07064b50) {
    const record = readExactly(ranges, readUInt64(tail, locator + 8), 56);
    return { count: readUInt64(record, 32), size: readUInt64(record, 40), offset: readUInt64(record, 48) };
  }
  const count = tail.readUInt16LE(end + 10);
  return { count, size: tail.readUInt32LE(end + 12), offset: tail.readUInt32LE(end + 16) };
}

/** Returns the central directory, and where each name's entry starts in it. */
function readDirectory(ranges: ByteRanges) {
  const { count, size, offset } = locateDirectory(ranges);
  if (count > MAX_MEMBERS) throw limitError('1,000,000 members');
  if (size > MAX_DIRECTORY_BYTES) throw limitError('128 MiB for its list of members');
  const directory = readExactly(ranges, offset, size);
  const starts = new Map<string, number>();
  for (let start = 0; start < size; ) {
    if (directory.readUInt32LE(start) !== 0x02014b50) throw corruptError();
    const nameEnd = start + 46 + directory.readUInt16LE(start + 28);
    starts.set(directory.toString('utf8', start + 46, nameEnd), start);
    if (starts.size > MAX_MEMBERS) throw limitError('1,000,000 members');
    start = nameEnd + directory.readUInt16LE(start + 30) + directory.readUInt16LE(start + 32);
  }
  return { directory, starts };
}

function readEntry(entry: Buffer) {
  let zip64At = 46 + entry.readUInt16LE(28);
  const extra = entry.subarray(0, zip64At + entry.readUInt16LE(30));
  while (zip64At + 4 <= extra.length && extra.readUInt16LE(zip64At) !== 1)
    zip64At += 4 + extra.readUInt16LE(zip64At + 2);
  // The zip64 field holds only the values that overflowed, in the order in which they are read below.
  function readWide(offset: number): number {
    if (entry.readUInt32LE(offset) !== IN_ZIP64_FIELD) return entry.readUInt32LE(offset);
    zip64At += 8;
    return readUInt64(extra, zip64At - 4);
  }
  return {
    isEncrypted: (entry.readUInt16LE(8) & 1) === 1,
    method: entry.readUInt16LE(10),
    checksum: entry.readUInt32LE(16),
    size: readWide(24),
    packedSize: readWide(20),
    offset: readWide(42),
  };
}

function extract(ranges: ByteRanges, entry: ReturnType<typeof readEntry>, use: (chunk: Uint8Array) => void) {
  const { isEncrypted, method, size, packedSize, offset } = entry;
  if (isEncrypted) throw new FormatError('The zip archive is encrypted. Save it without a password.');
  if (![STORED, DEFLATE, ZSTANDARD].includes(method))
    throw new FormatError(`The zip archive uses compression method ${method}. Use deflate or Zstandard.`);
  const header = readExactly(ranges, offset, 30);
  if (header.readUInt32LE(0) !== 0x04034b50 || packedSize > 2 * size + 1024) throw corruptError();
  const start = offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const packed = readExactly(ranges, start, packedSize);
  let [length, checksum] = [0, 0];
  function check(chunk: Uint8Array): void {
    length += chunk.length;
    if (length > size) throw corruptError();
    if (!chunk.length) return;
    checksum = crc32(chunk, checksum);
    use(chunk);
  }
  if (method === ZSTANDARD) decompressZstd(packed, size, check);
  else if (method === STORED) check(packed);
  else check(inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) }));
  if (length !== size || checksum !== entry.checksum) throw corruptError();
}

/** Opens an archive whose members are stored, or compressed with deflate or Zstandard. Throws only `FormatError`. */
export function openZip(ranges: ByteRanges): ZipArchive {
  if (ranges.size > MAX_ARCHIVE_BYTES) throw limitError('16 GiB');
  const { directory, starts } = orCorrupt(() => readDirectory(ranges));
  const counted = new Set<string>();
  let expanded = 0;

  function findEntry(name: string, maxSize: number) {
    const start = starts.get(name);
    if (start === undefined)
      throw new FormatError(`The zip archive has no member ${quote(name)}. Regenerate the file.`);
    const entry = orCorrupt(() => readEntry(directory.subarray(start)));
    if (entry.size > maxSize) throw limitError(`${maxSize / MIB} MiB for the member ${quote(name)}`);
    if (!counted.has(name)) expanded += entry.size;
    counted.add(name);
    if (expanded > MAX_BYTES + MAX_EXPANSION * ranges.size)
      throw limitError('expanding to 1,000 times its size');
    return entry;
  }

  return {
    names: [...starts.keys()],
    has: (name) => starts.has(name),
    read(name) {
      const entry = findEntry(name, MAX_BYTES);
      const chunks: Uint8Array[] = [];
      orCorrupt(() => extract(ranges, entry, (chunk) => chunks.push(chunk)));
      return Buffer.concat(chunks);
    },
    stream: (name) => (use) => orCorrupt(() => extract(ranges, findEntry(name, MAX_STREAMED_BYTES), use)),
  };
}
