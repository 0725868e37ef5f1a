import { randomUUID } from 'node:crypto';
import type { Catalog } from '../catalog/load';
import { listen } from './http/listen';
import { type Reply, respond } from './http/reply';
import type { EvalGuardServer } from './options';
import { startServer } from './server';

const READ_ONLY: Reply = {
  status: 405,
  headers: { Allow: 'GET, HEAD' },
  body: {
    error: '`evalguard view` is read-only. To store results, use `evalguard serve`.',
    code: 'method_not_allowed',
  },
};

/**
 * Serves a catalog with its text, from memory, read-only and on loopback. Authentication is off, so the server's guard
 * rejects every foreign host name.
 */
export async function startViewer(catalog: Catalog, port: number) {
  const server = await startServer(catalog, { withText: true });
  const read: EvalGuardServer['fetch'] = async (request, peer) =>
    request.method === 'GET' || request.method === 'HEAD'
      ? server.fetch(request, peer)
      : respond(request, READ_ONLY, { 'X-Request-Id': randomUUID() });
  const options = { host: '127.0.0.1', port, timeoutMs: 30_000, ownsProcess: false };
  const listener = await listen(read, options).catch(async (error: unknown) => {
    await server.close();
    throw error;
  });
  return {
    origin: listener.origin,
    notices: server.notices,
    /** For this process, which can still write. */
    server,
    async close() {
      await listener.stop();
      await server.close();
    },
  };
}
