/** Random access to a file's bytes. */
export interface ByteRanges {
  size: number;
  /** Returns fewer bytes than `length` only at the end of the file. */
  read(offset: number, length: number): Uint8Array;
}

export function rangesOf(content: Uint8Array | string): ByteRanges {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Whether the bytes start like a zip archive. */
export const isZip = (ranges: ByteRanges) => String.fromCharCode(...ranges.read(0, 4)) === 'PK\x03\x04';

/** A function that passes each chunk of some content to `use`, in order. */
export type ChunkSource = (use: (chunk: Uint8Array) => void) => void;
