import { type OperationId, operationIds, routes } from '../../../api-models/typescript/routes';
import { invalidInput } from '../../shared/errors';
import { handlers } from '../handlers';
import type { Handler } from '../handlers/handler';
import type { Reply } from './reply';
import { checkBody } from './request';

/** Throws if the request has a precondition that the operation would not check. */
export function rejectUncheckedPreconditions(id: OperationId, headers: Headers): void {
  const { method, parameters } = routes[id];
  const names = method === 'GET' ? ['If-Match'] : ['If-Match', 'If-None-Match', 'If-Unmodified-Since'];
  const unchecked = names.find((name) => headers.has(name) && !parameters.some((each) => each.name === name));
  if (!unchecked) return;
  const message = 'is not supported by this operation. A PUT or DELETE accepts If-Match and If-None-Match.';
  throw invalidInput('parameters', [{ path: [unchecked], message }]);
}

/** The GET at the same path as a write. Ratings have none, and are read as part of their trial. */
const findReader = (id: OperationId) =>
  id === 'putRatings'
    ? 'getTrial'
    : operationIds.find((other) => routes[other].method === 'GET' && routes[other].path === routes[id].path);

type WriteRequest = Omit<Parameters<Handler<OperationId>>[0], 'params' | 'body'> & { params: unknown };

function callReader<Id extends OperationId>(id: Id, request: WriteRequest): Promise<Reply> {
  const route = routes[id];
  const params = Object.fromEntries(
    Object.entries(request.params ?? {}).filter(([name]) =>
      route.parameters.some((each) => each.name === name),
    ),
  );
  if (!route.checkParameters(params))
    throw new Error(`${id} needs a parameter that the write does not have.`);
  return handlers[id]({ ...request, params, body: checkBody(route, undefined) });
}

/** Returns the body of a GET of the record that the operation writes. */
export async function readRecord(id: OperationId, request: WriteRequest): Promise<string> {
  const reader = findReader(id);
  if (!reader) throw new Error(`${id} accepts a precondition, but there is no GET at its path.`);
  return JSON.stringify((await callReader(reader, request)).body);
}
