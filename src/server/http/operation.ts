import { type OperationId, routes } from '../../../api-models/typescript/routes';
import { actorOf } from '../auth/actor';
import { executeOperation, type OperationJob } from './execute';
import { rejectUncheckedPreconditions } from './preconditions';
import type { Reply } from './reply';
import { readBodyBytes, readParameters, streamBodyBytes } from './request';
import type { AuthorizedRequest, ServerContext } from './route';

// Unauthenticated routes only need small bodies.
const MAX_PUBLIC_BYTES = 64 * 1024;

/** Reads a request for an operation, and has it answered on this thread or on a worker. */
export async function runOperation<Id extends OperationId>(
  id: Id,
  { db, auth, cached, pool }: ServerContext,
  { request, caller, address, isOwner }: AuthorizedRequest,
): Promise<Reply> {
  const route = routes[id];
  const params = readParameters(route, request);
  rejectUncheckedPreconditions(id, request.raw.headers);
  const toJob = (bytes?: Uint8Array): OperationJob<Id> => ({
    id,
    method: route.method,
    params,
    bytes,
    headers: [...request.raw.headers],
    callerId: caller.id,
    actor: actorOf(caller),
    address,
  });
  // A stream is read in small pieces, between which other requests run.
  if (route.body === 'stream')
    return executeOperation(toJob(), db, auth, { stream: streamBodyBytes(request.raw) });
  // The process that owns the server has no other callers to keep waiting, and public routes do little work.
  const mayBeHeavy = !isOwner && route.scope !== undefined;
  const run = (bytes?: Uint8Array) =>
    mayBeHeavy ? pool.run(toJob(bytes)) : executeOperation(toJob(bytes), db, auth);
  // Model cards are the most requested and most expensive responses.
  if (id === 'getModelCard') return cached(JSON.stringify(params), run);
  if (!route.body) return run();
  if (!mayBeHeavy) return run(await readBodyBytes(request.raw, route.scope ? undefined : MAX_PUBLIC_BYTES));

  let release: (() => void) | undefined;
  try {
    return await run(
      await readBodyBytes(request.raw, undefined, async (size) => {
        release = await pool.bodies.take(size);
      }),
    );
  } finally {
    release?.();
  }
}
