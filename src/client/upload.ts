import { UsageError } from './errors.js';

/** Any object except a promise or a stream. The record admits object literals, whatever their fields. */
type Document = Record<string, unknown> | (object & { then?: never; [Symbol.asyncIterator]?: never });

/** A result file as bytes or text, or as an object: a `ReportInput` or a harness's parsed document. */
export type UploadContent = Uint8Array | ArrayBuffer | Blob | string | Document;

/** A Node or web stream, or any other async iterable of bytes or text. */
export type UploadStream = AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string>;

/** Copies the content, so that every attempt sends the same bytes. */
export function toFile(content: UploadContent | UploadStream): File {
  return new File([toPart(content)], 'report', { type: 'application/octet-stream' });
}

function toPart(content: UploadContent | UploadStream): BlobPart {
  if (typeof content === 'string' || content instanceof Blob || isArrayBuffer(content)) return content;
  // Copy only the view's bytes, because the underlying buffer may contain unrelated data.
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
  }
  // A promise, map or stream would serialise to meaningless JSON.
  if (!['Object', 'Array'].includes(typeTag(content)) || isStream(content)) {
    throw new UsageError(
      'An upload must be bytes, text or a plain object. Await a promise. For a file, use fs.openAsBlob.',
    );
  }
  // The API represents NaN and the infinities as strings. Sending `null` would change the report's id.
  return JSON.stringify(content, (_, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
}

export const isStream = (value: unknown): value is UploadStream => Symbol.asyncIterator in Object(value);

/** Unlike `instanceof`, this works for values from another realm, such as Jest's sandbox. */
const typeTag = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isArrayBuffer = (value: unknown): value is ArrayBuffer => typeTag(value) === 'ArrayBuffer';
