import { UsageError } from './errors.js';

/** A result file as bytes or text, or as an object: a `ReportInput` or a harness's parsed document. */
export type UploadContent = Uint8Array | ArrayBuffer | Blob | string | object;

/** A snapshot of the content, so that every try sends the same bytes. */
export function toFile(content: UploadContent): File {
  return new File([toPart(content)], 'report', { type: 'application/octet-stream' });
}

function toPart(content: UploadContent): BlobPart {
  if (typeof content === 'string' || content instanceof Blob) return content;
  // Only the view's own bytes: the buffer behind it may hold anything.
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
  }
  if (isArrayBuffer(content)) return content;
  // A promise, a map or a stream would become JSON that says nothing.
  if (!['Object', 'Array'].includes(kindOf(content)) || Symbol.asyncIterator in content) {
    throw new UsageError('A report must be bytes, text or a plain object. Read or await it first.');
  }
  // The contract spells NaN and the infinities as strings; `null` would change the report's id.
  return JSON.stringify(content, (_, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
}

/** Unlike `instanceof`, this holds for values from another realm, as under Jest. */
const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isArrayBuffer = (value: unknown): value is ArrayBuffer => kindOf(value) === 'ArrayBuffer';
