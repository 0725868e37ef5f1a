import { randomUUID } from 'node:crypto';
import type { Catalog } from '../catalog/load';
import { openStore } from '../service/open-store';
import { syncCatalog } from '../service/sync/catalog';
import { syncSamples } from '../service/sync/samples';
import { RequestError } from '../shared/errors';
import { isUnavailable } from '../store/db/errors';
import { closeQuietly } from '../store/db/open';
import { Guard } from './auth/guard';
import { parseHttpUrl } from './auth/setting-values';
import { parseAuthOptions } from './auth/settings';
import { createApp } from './http/app';
import type { createMetrics } from './http/prometheus';
import { type Reply, respond } from './http/reply';
import { createReplyCache } from './http/reply-cache';
import type { ConnectionInfo } from './http/route';
import type { InternalServer, RequestRecord, ServerOptions } from './options';
import { StartError } from './start-error';
import { parseWebhookOptions, startDelivery } from './webhook';
import { parseWorkerLimits, WorkerPool } from './workers/pool';

const CLOSED: Reply = {
  status: 503,
  body: {
    error: 'The server is closed. Await all pending calls before calling `close()`.',
    code: 'unavailable',
  },
};

/** Opens the database, syncs an already loaded catalog into it, and returns the server. */
export async function startServer(
  catalog: Catalog | undefined,
  options: Omit<ServerOptions, 'root'> = {},
  open = () => openStore(options.db),
): Promise<InternalServer> {
  const { onError = (error, id) => console.error(`EvalGuard failed on ${id}:`, error) } = options;
  const auth = parseAuthOptions(options.auth, options.publicUrl);
  const corsOrigins = (options.corsOrigins ?? []).map(
    (origin) => parseHttpUrl('Each of EVALGUARD_CORS_ORIGINS', origin).origin,
  );
  const webhook = options.webhook && parseWebhookOptions(options.webhook);
  const workerLimits = parseWorkerLimits(options);
  const { db, notices: storeNotices } = await open();
  let notices = storeNotices;
  try {
    if (catalog)
      notices = [
        ...notices,
        ...(await syncCatalog(db, catalog, options)),
        ...(await syncSamples(db, catalog, options)),
      ];
  } catch (error) {
    await closeQuietly(db);
    if (isUnavailable(error))
      throw new StartError(
        `Cannot copy the catalog into the database (${error.message}). Check that the database has free space and is not locked by another process, then try again.`,
      );
    throw error instanceof RequestError ? new StartError(error.message) : error;
  }

  for (const { file, line, column, message } of catalog?.warnings ?? [])
    notices.push(`${file}:${line}:${column}: ${message}`);

  // Loaded lazily, like Node's HTTP stack, because an in-process server does not need metrics.
  let metrics: ReturnType<typeof createMetrics> | undefined;
  async function loadMetrics() {
    const { createMetrics } = await import('./http/prometheus');
    metrics ??= createMetrics();
    return metrics;
  }
  function onRequest(record: RequestRecord) {
    metrics?.observe(record);
    options.onRequest?.(record);
  }

  const guard = new Guard(db, auth, { ...options, corsOrigins });
  const pool = new WorkerPool(db, options.db, auth, workerLimits);
  const context = {
    db,
    pool,
    cached: createReplyCache(db),
    auth,
    guard,
    onError,
    onRequest,
    trustedProxies: options.trustedProxies ?? 0,
  };
  const app = createApp(context, corsOrigins, async () => (await loadMetrics()).response());
  const inFlight = new Set<Promise<Response>>();
  let isClosed = false;
  function dispatch(request: Request, peer: ConnectionInfo): Promise<Response> {
    if (isClosed) return respond(request, CLOSED, { 'X-Request-Id': randomUUID() });
    const response = Promise.resolve(app.fetch(request, peer));
    inFlight.add(response);
    return response.finally(() => inFlight.delete(response));
  }
  const fetch: InternalServer['fetch'] = (request, peer) => dispatch(request, { address: peer?.address });
  const listeners: { stop(): Promise<unknown> }[] = [];
  async function shutDown() {
    await Promise.all(listeners.map((listener) => listener.stop()));
    isClosed = true;
    await Promise.allSettled(inFlight);
    await pool.close();
    await db.destroy();
  }
  let closing: Promise<void> | undefined;
  return {
    notices,
    fetch,
    fetchAsOwner: (request) => dispatch(request, { isOwner: true }),
    requiresAuth: () => guard.isEnabled(),
    async listen({ host = '127.0.0.1', port = 8080, ownsProcess = false } = {}) {
      await guard.assertSafeToListen(host);
      await loadMetrics();
      const timeoutMs = (options.clientTimeoutSeconds ?? 30) * 1000;
      const listener = await (await import('./http/listen')).listen(fetch, {
        host,
        port,
        timeoutMs,
        ownsProcess,
      });
      auth.publicUrl ??= new URL(listener.origin);
      if (webhook && !listeners.length) listeners.push(startDelivery(db, webhook, onError));
      listeners.push(listener);
      return `${listener.origin}/v1`;
    },
    close() {
      closing ??= shutDown();
      return closing;
    },
  };
}
