import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** A smaller reply gains too little to pay for the work. */
const MIN_BYTES = 16 * 1024;
const COMPRESSIBLE = /^(text\/|application\/(json|javascript)|image\/svg)/;

export const isCompressible = (type: string | undefined, size: number) =>
  size >= MIN_BYTES && COMPRESSIBLE.test(type ?? '');

export function acceptsGzip(request: Request): boolean {
  const weights = new Map(
    (request.headers.get('accept-encoding') ?? '').split(',').map((entry) => {
      const [coding, weight = 'q=1'] = entry.toLowerCase().replaceAll(/\s/g, '').split(';');
      return [coding, Number(weight.slice('q='.length))];
    }),
  );
  return (weights.get('gzip') ?? weights.get('*') ?? 0) > 0;
}

/** Runs off the event loop. */
export const compress = (bytes: Uint8Array) => promisify(gzip)(bytes, { level: 4 });
