import { createHash } from 'node:crypto';
import { type OperationId, routes } from '../../../api-models/typescript/routes';
import type { Database } from '../../store/db/tables';
import { runIdempotently } from '../../store/idempotency';
import { handlers } from '../handlers';
import type { Reply } from './reply';
import { checkBody, parseBody, readBodyBytes, readParameters, streamBodyBytes } from './request';
import type { AuthorizedRequest, ServerContext } from './route';

/** Stored for idempotent replay instead of the real response, which contains a secret key. */
const KEY_ALREADY_CREATED: Reply = {
  status: 409,
  body: {
    error: 'This request already created a key, which cannot be shown again. Rotate the key if you lost it.',
    code: 'key_already_created',
  },
};

// Unauthenticated routes only need small bodies.
const MAX_PUBLIC_BYTES = 64 * 1024;

/**
 * Validates a request against the spec and runs its handler. A write runs in one transaction, and only once
 * per idempotency key.
 */
export async function runOperation<Id extends OperationId>(
  id: Id,
  { db, auth, cached }: ServerContext,
  { request, caller, address }: AuthorizedRequest,
): Promise<Reply> {
  const route = routes[id];
  const params = readParameters(route, request);
  const isStreamed = route.body === 'stream';
  const bytes =
    route.body && !isStreamed
      ? await readBodyBytes(request.raw, route.scope ? undefined : MAX_PUBLIC_BYTES)
      : undefined;
  const body = isStreamed ? checkBody(route, streamBodyBytes(request.raw)) : parseBody(route, bytes);
  const handle = (store: Database): Promise<Reply> =>
    handlers[id]({
      db: store,
      params,
      body,
      callerId: caller.id,
      headers: request.raw.headers,
      address,
      auth,
    });
  // Model cards are the most requested and most expensive responses.
  if (id === 'getModelCard') return cached(JSON.stringify(params), () => handle(db));
  // A streaming handler opens its own transaction, so that a slow upload does not hold the write lock.
  if (isStreamed || route.method === 'GET' || route.scope === 'read') return handle(db);

  const key =
    route.parameters.some(({ name }) => name === 'Idempotency-Key') && request.header('Idempotency-Key');
  return db.transaction().execute((tx) => {
    if (!key) return handle(tx);
    const fingerprint = createHash('sha256')
      .update(JSON.stringify([id, Object.entries(params ?? {}).sort()]))
      .update(bytes ?? '')
      .digest('hex');
    return runIdempotently(
      tx,
      { caller: caller.id ?? '', key, fingerprint },
      () => handle(tx),
      id === 'createKey' ? KEY_ALREADY_CREATED : undefined,
    );
  });
}
