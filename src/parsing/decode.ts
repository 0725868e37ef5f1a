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

/** Returns the bytes of a file that may be gzipped. */
export function decompress(content: Uint8Array): Uint8Array {
  if (content.length > MAX_BYTES) throw fileTooLargeError();
  return isGzip(content) ? gunzip(content) : content;
}

/** Like `decodeText`, but falls back to Windows-1252, in which Excel saves CSV files. */
export function decodeLegacyText(content: Uint8Array | string): { text: string; isGuessed: boolean } {
  try {
    return { text: decodeText(content), isGuessed: false };
  } catch (error) {
    if (typeof content === 'string' || isGzip(content) || detectEncoding(content) !== 'utf-8') throw error;
    // With more valid than invalid characters outside ASCII, this is damaged UTF-8.
    let balance = 0;
    for (const character of new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      content.subarray(0, 2 ** 20),
    ))
      if (character > '\x7f') balance += character === '\uFFFD' ? -1 : 1;
    if (balance > 0 || content.length > MAX_BYTES) throw error;
    // Without `stream`, some versions of Node decode Latin-1 instead, which has no € and no curly quotes.
    return { text: new TextDecoder('windows-1252').decode(content, { stream: true }), isGuessed: true };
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
