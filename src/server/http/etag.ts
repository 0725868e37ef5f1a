import { createHash } from 'node:crypto';
import { invalidInput, RequestError } from '../../shared/errors';

/** The ETag of a response body. It depends only on the content, so every replica gives the same one. */
export const etagOf = (content: string | Uint8Array) =>
  `"${createHash('sha1').update(content).digest('base64url')}"`;

/** Adds to a write's reply the ETag of `content`, which is the body that a GET of the record now returns. */
export const withEtag = <Reply>(reply: Reply, content: string | Uint8Array) => ({
  ...reply,
  headers: { ETag: etagOf(content) },
});

const TAG = /"[^"]*"/g;
const TAG_LIST = /^[\s,]*(?:(?:W\/)?"[^"]*"\s*(?:,[\s,]*|$))+$/;

/**
 * Reads a header as a test of the current ETag. A weak tag counts as its strong form: this server's tags are
 * hashes of the content, and become weak only when a reply is compressed.
 */
function readCondition(headers: Headers, name: string): ((etag: string | undefined) => boolean) | undefined {
  const value = headers.get(name);
  if (value === null) return undefined;
  if (value === '*') return (etag) => etag !== undefined;
  if (!TAG_LIST.test(value)) {
    const message = 'must be * or a list of ETags, each with its double quotes.';
    throw invalidInput('parameters', [{ path: [name], message }]);
  }
  return (etag) => value.match(TAG)?.some((tag) => tag === etag) ?? false;
}

function ignoreNotFound(error: unknown): undefined {
  if (error instanceof RequestError && error.code === 'not_found') return undefined;
  throw error;
}

const preconditionFailed = (message: string) => new RequestError('precondition_failed', message);

/**
 * Runs `write` if the record meets `If-Match` and `If-None-Match`. `read` returns the body of a GET of the
 * record, or throws `not_found`. Both must use one transaction, which excludes every other writer.
 */
export async function writeIfMatching<T>(
  headers: Headers,
  read: () => Promise<string | Uint8Array>,
  write: () => Promise<T>,
): Promise<T> {
  const required = readCondition(headers, 'If-Match');
  const excluded = readCondition(headers, 'If-None-Match');
  if (!required && !excluded) return write();
  const etag = await read().then(etagOf, ignoreNotFound);
  if (required && etag === undefined) {
    // A write that cannot create the record answers 404, as it does without a condition. Any other is rolled back.
    await write();
    throw preconditionFailed(
      'The record does not exist, so nothing was changed. To create it, omit If-Match.',
    );
  }
  if (required && !required(etag))
    throw preconditionFailed(
      "The record's ETag is not in If-Match, so nothing was changed. Get the record again, and reapply your change.",
    );
  if (excluded?.(etag))
    throw preconditionFailed(
      'The record exists and matches If-None-Match, so nothing was changed. To replace it, send its ETag as If-Match.',
    );
  return write();
}
