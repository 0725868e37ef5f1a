import { constants, gunzipSync } from 'node:zlib';
import { type FilePosition, FormatError, positionAt } from './error';
import { fileTooLargeError, MAX_BYTES } from './limits';

export const isGzip = ([first, second]: Uint8Array) => first === 0x1f && second === 0x8b;

export const corruptGzipError = () =>
  new FormatError('The gzip data is corrupt or truncated. Copy or download the file again.');

export const invalidEncodingError = (place?: FilePosition) =>
  new FormatError('The file is not UTF-8 or UTF-16 text. Save it as UTF-8.', { place });

function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    if (error instanceof RangeError) throw fileTooLargeError();
    throw corruptGzipError();
  }
}

// Every format starts with an ASCII character, so a zero byte identifies UTF-16 even without a BOM.
export function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8 or UTF-16 text, with or without a BOM, and optionally gzipped. */
export function decodeText(content: Uint8Array | string): string {
  if (content.length > MAX_BYTES) throw fileTooLargeError();
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  const bytes = isGzip(content) ? gunzip(content) : content;
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw invalidEncodingError(positionAt(lossy, lossy.indexOf('\uFFFD')));
  }
}

/** Replaces each lone CR with LF. The YAML spec treats it as a line break, but the `yaml` library does not. */
export const normaliseLineBreaks = (text: string) =>
  text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;

export const HEAD_BYTES = 4096;

/** Decodes the start of a file, to recognise its format. Invalid bytes are replaced. */
export function decodeHead(start: Uint8Array): string {
  try {
    const bytes = isGzip(start) ? gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }) : start;
    return new TextDecoder(detectEncoding(bytes)).decode(bytes.subarray(0, HEAD_BYTES));
  } catch {
    // Corrupt gzip data is reported when the file is read whole.
    return '';
  }
}
