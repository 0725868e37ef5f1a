import type { Catalog } from '../catalog/load';
import { openDatabase } from '../store/open';
import { syncCatalog } from '../store/sync';
import { createApp } from './app';
import type { EvalGuardServer, ServerOptions } from './options';

/** A server on a database, with a catalog that is already read copied into it. */
export async function startServer(
  catalog: Catalog | undefined,
  options: Omit<ServerOptions, 'root'> = {},
): Promise<EvalGuardServer> {
  const { onError = (error, requestId) => console.error(`Request ${requestId} failed:`, error) } = options;
  const db = await openDatabase(options.db);
  let notices: string[];
  try {
    notices = catalog ? await syncCatalog(db, catalog, options) : [];
  } catch (error) {
    await db.destroy();
    throw error;
  }

  const app = createApp(db, onError);
  const fetch = async (request: Request) => app.fetch(request);
  const listeners: { stop(): Promise<unknown> }[] = [];
  return {
    notices,
    fetch,
    async listen({ port = 8080 } = {}) {
      // An in-process server never needs Node's HTTP stack.
      const listener = await (await import('./listen')).listen(fetch, port);
      listeners.push(listener);
      return `${listener.origin}/v1`;
    },
    async close() {
      await Promise.all(listeners.splice(0).map((listener) => listener.stop()));
      await db.destroy();
    },
  };
}
