import type { ErrorBody } from '../../../api-models/typescript/axios/models';
import { FormatError } from '../../parsing/error';
import { RequestError } from '../../shared/errors';
import { acceptsGzip, compress, isCompressible } from './compression';
import { HttpError, STATUS_BY_CODE } from './errors';
import { etagOf } from './etag';

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** Converts an error caused by the request into a reply. Returns undefined for any other error. */
export function toErrorReply(error: unknown): (Reply & { body: ErrorBody & { code: string } }) | undefined {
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

/** Serialises a reply as JSON, unless it is bytes or empty. The JSON of a GET or PUT gets an ETag. */
export function toBytesReply(reply: Reply, method: string): Reply {
  const { status, body } = reply;
  if (body === undefined || body instanceof Uint8Array) return reply;
  const bytes = Buffer.from(JSON.stringify(body));
  const headers: Record<string, string> = {
    ...reply.headers,
    'Content-Type': 'application/json',
    'X-Content-Type-Options': 'nosniff',
  };
  if (status === 200 && ['GET', 'HEAD', 'PUT'].includes(method)) headers.ETag ??= etagOf(bytes);
  return { status, headers, body: bytes };
}

// A cached reply is serialised, hashed and compressed only once.
const serialized = new WeakMap<Reply, { plain: Reply; compressed?: ReturnType<typeof compress> }>();

const isBody = (body: unknown): body is Uint8Array<ArrayBuffer> => body instanceof Uint8Array;

/** Sends a reply, compressed if it is large and the caller accepts that, or a 304 if `If-None-Match` matches it. */
export async function respond(
  request: Request,
  reply: Reply,
  extra: Record<string, string>,
): Promise<Response> {
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  const forms = serialized.get(reply) ?? { plain: toBytesReply(reply, request.method) };
  serialized.set(reply, forms);
  const { status, body } = forms.plain;
  const headers = { ...forms.plain.headers, ...extra };
  if (!isBody(body)) return new Response(null, { status, headers });
  const { ETag: etag } = headers;
  const varies = isCompressible(headers['Content-Type'], body.length);
  const isCompressed = varies && acceptsGzip(request);
  if (varies) headers.Vary = 'Accept-Encoding';
  // A strong ETag would promise the same bytes.
  if (isCompressed && etag) headers.ETag = `W/${etag}`;
  if (isRead && etag && isFresh(request, etag)) {
    delete headers['Content-Type'];
    return new Response(null, { status: 304, headers });
  }
  if (!isCompressed) return new Response(body, { status, headers });
  forms.compressed ??= compress(body);
  headers['Content-Encoding'] = 'gzip';
  return new Response(await forms.compressed, { status, headers });
}
