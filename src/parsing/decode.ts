import { gunzipSync } from 'node:zlib';
import { type FilePosition, FormatError, placeAt } from './error';
import { MAX_BYTES, tooLarge } from './limits';

export const isGzip = ([first, second]: Uint8Array) => first === 0x1f && second === 0x8b;

export const damagedGzip = () =>
  new FormatError('It is a damaged or cut-off gzip file. Copy or download it again.');

export const notText = (place?: FilePosition) =>
  new FormatError('It is not UTF-8 or UTF-16 text. Save it as UTF-8.', { place });

function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge();
    throw damagedGzip();
  }
}

// Every format starts with an ASCII character, so a zero byte gives UTF-16 away even with no BOM.
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file, however it was saved: UTF-8 or UTF-16, with or without a BOM, maybe gzipped. */
export function decodeText(content: Uint8Array | string): string {
  if (content.length > MAX_BYTES) throw tooLarge();
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  const bytes = isGzip(content) ? gunzip(content) : content;
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw notText(placeAt(lossy, lossy.indexOf('\uFFFD')));
  }
}

/** YAML takes a lone CR for a line break, but its library does not. */
export const withLineFeeds = (text: string) => (text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text);
