import { createHash } from 'node:crypto';
import { type OperationId, routes } from '../../../api-models/typescript/routes';
import type { Database } from '../../store/db/tables';
import { once } from '../../store/idempotency';
import { handlers } from '../handlers';
import type { Admitted, Service } from './exchange';
import type { Reply } from './reply';
import { checkBody, parseBody, readBytes, readParameters, streamBytes } from './request';

/** Stands in the idempotency store for a reply that holds a key. */
const SHOWN_ONCE: Reply = {
  status: 409,
  body: {
    error: 'This request already made a key, which cannot be shown again. Rotate it if it was lost.',
    code: 'key_already_created',
  },
};

// Nobody needs to send much before they are known.
const MAX_PUBLIC_BYTES = 64 * 1024;

/** Checks a request against the spec and runs its handler: a write in one transaction, and once for each key. */
export async function runOperation<Id extends OperationId>(
  id: Id,
  { db, auth, cached }: Service,
  { request, caller, address }: Admitted,
): Promise<Reply> {
  const route = routes[id];
  const params = readParameters(route, request);
  const isStreamed = route.body === 'stream';
  const bytes =
    route.body && !isStreamed
      ? await readBytes(request.raw, route.scope ? undefined : MAX_PUBLIC_BYTES)
      : undefined;
  const body = isStreamed ? checkBody(route, streamBytes(request.raw)) : parseBody(route, bytes);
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
  // Cards are what is read most, and cost most to make.
  if (id === 'getModelCard') return cached(JSON.stringify(params), () => handle(db));
  // A streamed body's handler opens its own transaction, so that a slow sender holds no lock.
  if (isStreamed || route.method === 'GET' || route.scope === 'read') return handle(db);

  const key =
    route.parameters.some(({ name }) => name === 'Idempotency-Key') && request.header('Idempotency-Key');
  return db.transaction().execute((tx) => {
    if (!key) return handle(tx);
    const fingerprint = createHash('sha256')
      .update(JSON.stringify([id, Object.entries(params ?? {}).sort()]))
      .update(bytes ?? '')
      .digest('hex');
    return once(
      tx,
      { caller: caller.id ?? '', key, fingerprint },
      () => handle(tx),
      id === 'createKey' ? SHOWN_ONCE : undefined,
    );
  });
}
