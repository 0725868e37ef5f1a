import { UsageError } from './errors.js';

/** A result file as bytes or text, or as an object: a `ReportInput` or a harness's parsed document. */
export type UploadContent = Uint8Array | ArrayBuffer | Blob | string | object;

/** Copies the content, so that every attempt sends the same bytes. */
export function toFile(content: UploadContent): File {
  return new File([toPart(content)], 'report', { type: 'application/octet-stream' });
}

function toPart(content: UploadContent): BlobPart {
  if (typeof content === 'string' || content instanceof Blob) return content;
  // Copy only the view's bytes, because the underlying buffer may contain unrelated data.
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
  }
  if (isArrayBuffer(content)) return content;
  // A promise, map or stream would serialise to meaningless JSON.
  if (!['Object', 'Array'].includes(typeTag(content)) || Symbol.asyncIterator in content) {
    throw new UsageError(
      'A report must be bytes, text or a plain object. Read a stream or await a promise before uploading it.',
    );
  }
  // The API represents NaN and the infinities as strings. Sending `null` would change the report's id.
  return JSON.stringify(content, (_, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
}

/** Unlike `instanceof`, this works for values from another realm, such as Jest's sandbox. */
const typeTag = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isArrayBuffer = (value: unknown): value is ArrayBuffer => typeTag(value) === 'ArrayBuffer';
