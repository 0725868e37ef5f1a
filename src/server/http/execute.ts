import { createHash } from 'node:crypto';
import type { AuditActor } from '../../../api-models/typescript/axios/models';
import { type OperationId, type ParametersOf, routes } from '../../../api-models/typescript/routes';
import { writeAs } from '../../store/audit';
import type { Database } from '../../store/db/tables';
import { runIdempotently } from '../../store/idempotency';
import type { AuthSettings } from '../auth/settings';
import { handlers } from '../handlers';
import type { Handlers } from '../handlers/handler';
import { writeIfMatching } from './etag';
import { readRecord } from './preconditions';
import type { Reply } from './reply';
import { checkBody, parseBody } from './request';

/** An authorised call of an operation, with valid parameters and an unparsed body. */
export interface OperationJob<Id extends OperationId = OperationId> {
  id: Id;
  method: string;
  params: ParametersOf[Id];
  bytes: Uint8Array | undefined;
  headers: [string, string][];
  callerId: string | undefined;
  actor: AuditActor;
  address: string | undefined;
}

export interface ExecuteOptions {
  /** The body of an operation that reads it in pieces. */
  stream?: AsyncIterable<Uint8Array>;
  afterParsing?(): Promise<void>;
}

/** Stored for idempotent replay instead of the real response, which contains a secret key. */
const KEY_ALREADY_CREATED: Reply = {
  status: 409,
  body: {
    error: 'This request already created a key, which cannot be shown again. Rotate the key if you lost it.',
    code: 'key_already_created',
  },
};

/**
 * Validates the body against the spec and runs the handler. A write runs in one transaction, and only once
 * per idempotency key.
 */
export async function executeOperation<Id extends OperationId>(
  { id, params, bytes, callerId, actor, address, ...job }: OperationJob<Id>,
  db: Database,
  auth: AuthSettings,
  { stream, afterParsing }: ExecuteOptions = {},
): Promise<Reply> {
  const route = routes[id];
  const headers = new Headers(job.headers);
  const body = stream ? checkBody(route, stream) : parseBody(route, bytes);
  const handler: Handlers[Id] = handlers[id];
  const request = { params, body, callerId, headers, address, auth };
  const handle: (store: Database) => Promise<Reply> =
    handler.prepare?.(request) ?? ((store) => handler({ ...request, db: store }));
  await afterParsing?.();
  // A streaming handler opens its own transaction, so that a slow upload does not hold the write lock.
  // It also checks its own preconditions.
  if (stream || route.method === 'GET' || route.scope === 'read') return handle(db);

  const write = (tx: Database) =>
    writeIfMatching(
      headers,
      () => readRecord(id, { ...request, db: tx }),
      () => handle(tx),
    );
  const key =
    route.parameters.some(({ name }) => name === 'Idempotency-Key') && headers.get('Idempotency-Key');
  if (!key) return writeAs(db, actor, write);
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([id, Object.entries(params ?? {}).sort()]))
    .update(bytes ?? '')
    .digest('hex');
  return writeAs(db, actor, (tx) =>
    runIdempotently(
      tx,
      { caller: callerId ?? '', key, fingerprint },
      () => write(tx),
      id === 'createKey' ? KEY_ALREADY_CREATED : undefined,
    ),
  );
}
