import type { HonoRequest } from 'hono';
import {
  type BodyOf,
  type OperationId,
  type ParametersOf,
  type Route,
  routes,
} from '../../../api-models/typescript/routes';
import { tidyAtif } from '../../formats/trajectory/atif';
import { decodeText } from '../../parsing/decode';
import { inFile } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { MAX_BYTES, MAX_STREAM_BYTES, streamTooLarge } from '../../parsing/limits';
import { RequestError } from '../../shared/errors';
import { schemaProblems } from '../../shared/problems';
import { quote } from '../../shared/text';
import { invalid } from '../handlers/handler';
import { HttpError } from './errors';

/** The path, query and header parameters of a request, checked against the spec. */
export function readParameters<Id extends OperationId>(
  route: Route<Id>,
  request: HonoRequest,
): ParametersOf[Id] {
  const given = new Map<string, unknown>();
  for (const [name, values] of Object.entries(request.queries())) {
    if (name === 'api_key') continue;
    const parameter = route.parameters.find((candidate) => candidate.name === name);
    if (parameter && parameter.in !== 'query')
      throw invalid('parameters are', [{ path: [name], message: `belongs in the ${parameter.in}.` }]);
    if (parameter?.list)
      given.set(
        name,
        values
          .flatMap((value) => value.split(','))
          .map((id) => id.trim())
          .filter(Boolean),
      );
    else if (values.length > 1)
      throw invalid('parameters are', [{ path: [name], message: 'must be given only once.' }]);
    else given.set(name, values[0]);
  }
  for (const { name, in: place, pattern } of route.parameters) {
    const value =
      place === 'path' ? request.param(name) : place === 'header' ? request.header(name) : undefined;
    if (value === undefined) continue;
    if (pattern && !new RegExp(pattern).test(value)) {
      throw new RequestError(
        'not_found',
        `${quote(value)} is no ${name.replaceAll('_', ' ')}. Pass a whole one, as a list shows it.`,
      );
    }
    given.set(name, value);
  }
  const parameters = Object.fromEntries(given);
  if (!route.checkParameters(parameters))
    throw invalid('parameters are', schemaProblems(route.checkParameters.errors));
  // The validator turns "Infinity" and "1e999" into a number, and then skips its bounds.
  const endless = Object.entries(parameters).find(([, value]) => value === Infinity || value === -Infinity);
  if (endless) throw invalid('parameters are', [{ path: [endless[0]], message: 'must be a finite number.' }]);
  return parameters;
}

const tooLarge = (limit: number) =>
  new HttpError(
    413,
    'too_large',
    limit === MAX_BYTES
      ? 'The body is larger than the limit of 64 MiB. Send a smaller one, such as results without inline samples.'
      : `The body is larger than this route's limit of ${limit / 1024} KiB. Send a smaller one.`,
  );

async function* chunksOf(request: Request): AsyncGenerator<Uint8Array> {
  try {
    yield* request.body?.values({ preventCancel: true }) ?? [];
  } catch {
    throw new RequestError('invalid_request', 'The body was cut off. Send it again.');
  }
}

/** The body's bytes. One over the limit is refused as soon as that is known. */
export async function readBytes(request: Request, limit = MAX_BYTES): Promise<Uint8Array> {
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge(limit);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(request)) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The body's bytes as they come. Their reader keeps the limit where the sender states no length. */
export function streamBytes(request: Request): AsyncIterable<Uint8Array> {
  if (Number(request.headers.get('content-length')) > MAX_STREAM_BYTES)
    throw new HttpError(413, 'too_large', `The body is refused. ${streamTooLarge().reason}`);
  return chunksOf(request);
}

/** The body in the form that the operation takes, checked against the spec. */
export function parseBody<Id extends OperationId>(
  route: Route<Id>,
  bytes: Uint8Array | undefined,
): BodyOf[Id] {
  if (route.isBodyOptional && !bytes?.length) return checkBody(route, {});
  if (route.body && !bytes?.length) throw invalid('body is', [{ path: [], message: 'is empty. Send one.' }]);
  const body = bytes && route.body === 'json' ? inFile('body', () => parseJson(decodeText(bytes))) : bytes;
  // ATIF takes a null for an absent field, which its schema cannot say.
  return checkBody(route, Object.is(route, routes.putTrajectory) ? tidyAtif(body) : body);
}

export function checkBody<Id extends OperationId>(route: Route<Id>, body: unknown): BodyOf[Id] {
  if (route.checkBody(body)) return body;
  throw invalid('body is', schemaProblems(route.checkBody.errors));
}
