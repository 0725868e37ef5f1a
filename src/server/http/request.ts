import type { HonoRequest } from 'hono';
import {
  type BodyOf,
  type OperationId,
  type ParametersOf,
  type Route,
  routes,
} from '../../../api-models/typescript/routes';
import { normaliseAtif } from '../../formats/trajectory/atif';
import { decodeText } from '../../parsing/decode';
import { withFileName } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { MAX_BYTES, MAX_STREAM_BYTES, streamTooLargeError } from '../../parsing/limits';
import { invalidInput, RequestError } from '../../shared/errors';
import { schemaProblems } from '../../shared/problems';
import { quote } from '../../shared/text';
import { HttpError } from './errors';

/** Reads a request's path, query and header parameters, and validates them against the spec. */
export function readParameters<Id extends OperationId>(
  route: Route<Id>,
  request: HonoRequest,
): ParametersOf[Id] {
  const given = new Map<string, unknown>();
  for (const [name, values] of Object.entries(request.queries())) {
    if (name === 'api_key') continue;
    const parameter = route.parameters.find((candidate) => candidate.name === name);
    if (parameter && parameter.in !== 'query')
      throw invalidInput('parameters', [{ path: [name], message: `belongs in the ${parameter.in}.` }]);
    if (parameter?.exploded) given.set(name, values);
    else if (parameter?.list)
      given.set(
        name,
        values
          .flatMap((value) => value.split(parameter.separator ?? ','))
          .map((id) => id.trim())
          .filter(Boolean),
      );
    else if (values.length > 1)
      throw invalidInput('parameters', [{ path: [name], message: 'must be given only once.' }]);
    else given.set(name, values[0]);
  }
  for (const { name, in: location, pattern } of route.parameters) {
    const value =
      location === 'path' ? request.param(name) : location === 'header' ? request.header(name) : undefined;
    if (value === undefined) continue;
    if (pattern && !new RegExp(pattern).test(value)) {
      throw new RequestError(
        'not_found',
        `Invalid ${name.replaceAll('_', ' ')} ${quote(value)}. Use the full id, as shown in a list.`,
      );
    }
    given.set(name, value);
  }
  const parameters = Object.fromEntries(given);
  if (!route.checkParameters(parameters))
    throw invalidInput('parameters', schemaProblems(route.checkParameters.errors));
  // The validator turns "Infinity" and "1e999" into a number, and then skips its bounds.
  const infinite = Object.entries(parameters).find(([, value]) => value === Infinity || value === -Infinity);
  if (infinite)
    throw invalidInput('parameters', [{ path: [infinite[0]], message: 'must be a finite number.' }]);
  return parameters;
}

const bodyTooLarge = (limit: number) =>
  new HttpError(
    413,
    'too_large',
    limit === MAX_BYTES
      ? 'The request body exceeds the limit of 64 MiB. Send a smaller one, such as results without inline samples.'
      : `The request body exceeds this route's limit of ${limit / 1024} KiB. Send a smaller one.`,
  );

async function* readChunks(request: Request): AsyncGenerator<Uint8Array> {
  try {
    yield* request.body?.values({ preventCancel: true }) ?? [];
  } catch {
    throw new RequestError('invalid_request', 'The request body was truncated. Send it again.');
  }
}

/** A body up to this size is parsed at once, on the main thread. */
export const SMALL_BODY_BYTES = 256 * 1024;

/**
 * Reads the whole body, and throws as soon as it is known to exceed the limit. Before it reads a large body, it waits
 * for `reserve`, which gets the most that the body can take.
 */
export async function readBodyBytes(
  request: Request,
  limit = MAX_BYTES,
  reserve?: (size: number) => Promise<void>,
): Promise<Uint8Array> {
  const declared = Number(request.headers.get('content-length'));
  if (declared > limit) throw bodyTooLarge(limit);
  const chunks: Uint8Array[] = [];
  // One buffer, whose pages take memory only once they are written, saves a second copy of a large body.
  let whole: Buffer | undefined;
  async function allocate(size: number) {
    await reserve?.(size);
    return Buffer.allocUnsafeSlow(size);
  }
  if (declared > SMALL_BODY_BYTES) whole = await allocate(declared);
  let size = 0;
  for await (const chunk of readChunks(request)) {
    const end = size + chunk.length;
    if (end > limit) throw bodyTooLarge(limit);
    if (!whole && end > SMALL_BODY_BYTES) {
      whole = await allocate(limit);
      whole.set(Buffer.concat(chunks));
    }
    if (whole && end > whole.length)
      throw new RequestError('invalid_request', 'The request body is longer than its Content-Length.');
    if (whole) whole.set(chunk, size);
    else chunks.push(chunk);
    size = end;
  }
  return whole?.subarray(0, size) ?? Buffer.concat(chunks);
}

/** Streams the body. If there is no Content-Length, the consumer must enforce the size limit. */
export function streamBodyBytes(request: Request): AsyncIterable<Uint8Array> {
  if (Number(request.headers.get('content-length')) > MAX_STREAM_BYTES)
    throw new HttpError(413, 'too_large', `The request body is too large. ${streamTooLargeError().reason}`);
  return readChunks(request);
}

/** Parses the body into the form that the operation expects, and validates it against the spec. */
export function parseBody<Id extends OperationId>(
  route: Route<Id>,
  bytes: Uint8Array | undefined,
): BodyOf[Id] {
  if (route.isBodyOptional && !bytes?.length) return checkBody(route, {});
  if (route.body && !bytes?.length)
    throw invalidInput('body', [{ path: [], message: 'is empty. Send a request body.' }]);
  const body =
    bytes && route.body === 'json' ? withFileName('body', () => parseJson(decodeText(bytes))) : bytes;
  // ATIF treats null as an absent field, which its schema cannot express.
  return checkBody(route, Object.is(route, routes.putTrajectory) ? normaliseAtif(body) : body);
}

export function checkBody<Id extends OperationId>(route: Route<Id>, body: unknown): BodyOf[Id] {
  if (route.checkBody(body)) return body;
  throw invalidInput('body', schemaProblems(route.checkBody.errors));
}
