import { createHash } from 'node:crypto';
import type { ErrorBody } from '../../../api-models/typescript/axios/models';
import { FormatError } from '../../parsing/error';
import { RequestError } from '../../shared/errors';
import { HttpError, STATUS_BY_CODE } from './errors';

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** Converts an error caused by the request into a reply. Returns undefined for any other error. */
export function toErrorReply(error: unknown): (Reply & { body: ErrorBody }) | undefined {
  if (error instanceof RequestError) {
    return {
      status: STATUS_BY_CODE[error.code],
      body: { error: error.message, code: error.code, details: error.details },
    };
  }
  if (error instanceof HttpError) {
    return {
      status: error.status,
      headers: error.headers,
      body: { error: error.message, code: error.code, details: error.details },
    };
  }
  if (!(error instanceof FormatError)) return undefined;
  const { place, reason } = error;
  const where = place ? ` at line ${place.line}, column ${place.column}` : '';
  return {
    status: 400,
    body: {
      error: `Cannot parse the request body${where}. ${reason}`,
      code: 'unreadable_body',
      details: { ...place, reason },
    },
  };
}

const isFresh = (request: Request, etag: string) =>
  request.headers
    .get('if-none-match')
    ?.split(',')
    .some((tag) => ['*', etag, `W/${etag}`].includes(tag.trim()));

// A cached reply is serialised and hashed only once.
const serialized = new WeakMap<Reply, { text: string; etag?: string }>();

/** Serialises a reply as JSON, unless it is bytes. A read of JSON gets an ETag, or a 304 if `If-None-Match` matches it. */
export function respond(request: Request, reply: Reply, extra: Record<string, string>): Response {
  const { status, body } = reply;
  const headers = { ...reply.headers, ...extra };
  if (body === undefined) return new Response(null, { status, headers });
  if (body instanceof Uint8Array) return new Response(new Uint8Array(body), { status, headers });
  const json = serialized.get(reply) ?? { text: JSON.stringify(body) };
  serialized.set(reply, json);
  if (status === 200 && (request.method === 'GET' || request.method === 'HEAD')) {
    json.etag ??= `"${createHash('sha1').update(json.text).digest('base64url')}"`;
    headers.ETag = json.etag;
    if (isFresh(request, json.etag)) return new Response(null, { status: 304, headers });
  }
  headers['Content-Type'] = 'application/json';
  headers['X-Content-Type-Options'] = 'nosniff';
  return new Response(json.text, { status, headers });
}
