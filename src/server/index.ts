/**
 * The reference server.
 * @module evalguard-sdk/server
 */
import { loadCatalog } from '../catalog/load';
import type { EvalGuardServer, ServerOptions } from './options';
import { startServer } from './server';

export { CatalogError, type CatalogProblem } from '../catalog/problem';
export { DatabaseError } from '../store/db/errors';
export type {
  AuthOptions,
  EvalGuardServer,
  ListenOptions,
  OidcProviderOptions,
  RequestRecord,
  ServerOptions,
  WebhookOptions,
} from './options';
export { StartError } from './start-error';

/**
 * Opens the database and loads the catalog folder. Call `listen` on the result, or pass its `fetch` to a
 * client.
 * @throws {@link CatalogError} if the folder has errors. The database is not modified in that case.
 */
export async function createServer({ root, ...options }: ServerOptions = {}): Promise<EvalGuardServer> {
  const catalog = root === undefined ? undefined : loadCatalog(root);
  // Expose only the public members, because `fetchAsOwner` bypasses authentication.
  const { notices, fetch, listen, close } = await startServer(catalog, options);
  return { notices, fetch, listen, close };
}
