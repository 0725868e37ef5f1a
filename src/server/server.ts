import type { Catalog } from '../catalog/load';
import { Refusal } from '../store/errors';
import { openDatabase } from '../store/open';
import { storeCatalogSamples } from '../store/samples';
import { syncCatalog } from '../store/sync';
import { createApp } from './app';
import type { EvalGuardServer, ServerOptions } from './options';
import { StartError } from './start-error';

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
    notices = notices.concat(await storeCatalogSamples(db, catalog?.reports ?? []));
  } catch (error) {
    await db.destroy();
    throw error instanceof Refusal ? new StartError(error.message) : error;
  }

  for (const { file, line, column, message } of catalog?.warnings ?? [])
    notices.push(`${file}:${line}:${column}: ${message}`);

  const app = createApp(db, onError);
  const inFlight = new Set<Promise<Response>>();
  function fetch(request: Request): Promise<Response> {
    const response = Promise.resolve(app.fetch(request));
    inFlight.add(response);
    return response.finally(() => inFlight.delete(response));
  }
  const listeners: { stop(): Promise<unknown> }[] = [];
  async function shutDown() {
    await Promise.all(listeners.map((listener) => listener.stop()));
    await Promise.allSettled(inFlight);
    await db.destroy();
  }
  let closing: Promise<void> | undefined;
  return {
    notices,
    fetch,
    async listen({ port = 8080 } = {}) {
      // An in-process server never needs Node's HTTP stack.
      const listener = await (await import('./listen')).listen(fetch, port);
      listeners.push(listener);
      return `${listener.origin}/v1`;
    },
    close() {
      closing ??= shutDown();
      return closing;
    },
  };
}
