import { createGunzip } from 'node:zlib';
import { codeOf } from '../shared/error-code';
import { damagedGzip, encodingOf, isGzip, notText } from './decode';
import { MAX_STREAM_BYTES, streamTooLarge } from './limits';

export type ByteStream = AsyncIterable<Uint8Array>;

/** Bounds the work and memory of one step, however the sender cut its chunks. */
const MAX_CHUNK = 64 * 1024;

/** The same bytes, as `use` reads them once it has seen the first two. */
async function* byOpening<T>(
  source: ByteStream,
  use: (opening: Uint8Array, all: ByteStream) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const chunks = source[Symbol.asyncIterator]();
  let opening: Uint8Array = new Uint8Array();
  while (opening.length < 2) {
    const { done, value } = await chunks.next();
    if (done) break;
    opening = opening.length ? Uint8Array.from([...opening, ...value]) : value;
  }
  async function* all() {
    yield opening;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  yield* use(opening, all());
}

async function* gunzip(source: ByteStream): ByteStream {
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
    throw /^Z_/.test(codeOf(error)) ? damagedGzip() : error;
  }
}

async function* decode(opening: Uint8Array, source: ByteStream): AsyncGenerator<string> {
  const decoder = new TextDecoder(encodingOf(opening), { fatal: true });
  const textOf = (bytes?: Uint8Array) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw notText();
    }
  };
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > MAX_STREAM_BYTES) throw streamTooLarge();
    for (let start = 0; start < chunk.length; start += MAX_CHUNK)
      yield textOf(chunk.subarray(start, start + MAX_CHUNK));
  }
  yield textOf();
}

/** As `decodeText`, piece by piece. */
export const decodeStream = (source: ByteStream): AsyncIterable<string> =>
  byOpening(source, (opening, all) => byOpening(isGzip(opening) ? gunzip(all) : all, decode));
