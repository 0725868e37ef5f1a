import { resourceLimits } from 'node:worker_threads';
import { decompress } from '../../parsing/decode';
import { HttpError } from '../http/errors';

const [BRACE, BRACKET, COMMA] = Buffer.from('{[,');
const CONTAINER_BYTES = 64;
const VALUE_BYTES = 16;

/**
 * Throws if a JSON body has too many values for this thread's heap. Node cannot stop a thread inside `JSON.parse`, and
 * ends the whole process if the thread is far over its limit afterwards.
 */
export function assertFitsHeap(body: Uint8Array): void {
  let bytes: Uint8Array;
  try {
    bytes = decompress(body);
  } catch {
    // The parser reports this.
    return;
  }
  let needed = 0;
  for (let index = 0; index < bytes.length; index += 1) {
    const byte = bytes[index];
    if (byte === COMMA) needed += VALUE_BYTES;
    else if (byte === BRACE || byte === BRACKET) needed += CONTAINER_BYTES;
  }
  // Masking makes a second copy.
  if (2 * needed <= (resourceLimits.maxOldGenerationSizeMb ?? Infinity) * 2 ** 20) return;
  throw new HttpError(
    413,
    'too_large',
    "The request body has too many values for this server's memory. Send a smaller one, or raise EVALGUARD_WORKER_MEMORY_MB.",
  );
}
