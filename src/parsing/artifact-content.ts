import { detectEncoding } from './decode';
import { FormatError } from './error';
import { MASK, maskText } from './secrets';

/** Raster images only, because SVG can hold scripts. */
const IMAGE_SIGNATURES: [mediaType: string, signature: RegExp][] = [
  ['image/png', /^89504e470d0a1a0a/],
  ['image/jpeg', /^ffd8ff/],
  ['image/gif', /^474946383[79]61/],
  ['image/webp', /^52494646.{8}57454250/],
];

const PRIVATE_KEY = /(-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----)[\s\S]*?(?=-----END |$)/g;

/** Shorter runs occur by chance in compressed data. */
const PRINTABLE_RUN = /[ -~]{12}[ -~]*/g;

const mask = (text: string) => maskText(text.replace(PRIVATE_KEY, `$1\n${MASK}\n`));

export interface ArtifactContent {
  bytes: Uint8Array;
  media_type: string;
  text?: string;
}

function decodeIfText(buffer: Buffer): string | undefined {
  const text = new TextDecoder(detectEncoding(buffer)).decode(buffer);
  if (text.includes('\0')) return undefined;
  // Many binary headers look like UTF-16 without a BOM, and any bytes decode as that.
  const hasBom = /^(?:fffe|feff)/.test(buffer.toString('hex', 0, 2));
  const doubtful = buffer.includes(0) && !hasBom ? /[^\t-\xff]/g : /\uFFFD/g;
  return text.replace(doubtful, '').length >= text.length * 0.75 ? text : undefined;
}

/**
 * Decides what a file is by its bytes, and masks the secrets in text. Text that had a secret becomes UTF-8.
 * @throws {@link FormatError} for a binary file with a recognisable secret, because masking would corrupt it.
 */
export function maskArtifact(bytes: Uint8Array): ArtifactContent {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const original = decodeIfText(buffer);
  if (original !== undefined) {
    const text = mask(original);
    return { bytes: text === original ? bytes : Buffer.from(text), media_type: 'text/plain', text };
  }
  const strings = buffer.toString('latin1').match(PRINTABLE_RUN)?.join('\n') ?? '';
  if (mask(strings) !== strings)
    throw new FormatError('It is a binary file that seems to contain a secret, which cannot be masked.');
  const start = buffer.toString('hex', 0, 12);
  const [media_type = 'application/octet-stream'] =
    IMAGE_SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  return { bytes, media_type };
}
