import { createGunzip } from 'node:zlib';
import { getErrorCode } from '../shared/error-code';
import { corruptGzipError, detectEncoding, invalidEncodingError, isGzip } from './decode';
import { MAX_STREAM_BYTES, streamTooLargeError } from './limits';

export type ByteStream = AsyncIterable<Uint8Array>;

/** Limits the time and memory of each step, whatever chunk size the sender uses. */
const MAX_CHUNK = 64 * 1024;

/** Peeks at the first two bytes or more, then calls `use` with those bytes and the complete stream. */
async function* peekStream<T>(
  source: ByteStream,
  use: (head: Uint8Array, all: ByteStream) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const chunks = source[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array();
  while (head.length < 2) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = head.length ? Uint8Array.from([...head, ...value]) : value;
  }
  async function* all() {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  yield* use(head, all());
}

async function* gunzipStream(source: ByteStream): ByteStream {
  const inflated = createGunzip({ chunkSize: MAX_CHUNK });
  async function feed() {
    for await (const chunk of source) {
      await new Promise((resolve) => inflated.write(chunk, resolve));
      if (inflated.destroyed) return;
    }
    inflated.end();
  }
  feed().catch((error) => inflated.destroy(error));
  try {
    yield* inflated;
  } catch (error) {
    throw /^Z_/.test(getErrorCode(error)) ? corruptGzipError() : error;
  }
}

async function* decodeChunks(head: Uint8Array, source: ByteStream): AsyncGenerator<string> {
  const decoder = new TextDecoder(detectEncoding(head), { fatal: true });
  const decodeChunk = (bytes?: Uint8Array) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw invalidEncodingError();
    }
  };
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > MAX_STREAM_BYTES) throw streamTooLargeError();
    for (let start = 0; start < chunk.length; start += MAX_CHUNK)
      yield decodeChunk(chunk.subarray(start, start + MAX_CHUNK));
  }
  yield decodeChunk();
}

/** The streaming version of `decodeText`. */
export const decodeStream = (source: ByteStream): AsyncIterable<string> =>
  peekStream(source, (head, all) => peekStream(isGzip(head) ? gunzipStream(all) : all, decodeChunks));
