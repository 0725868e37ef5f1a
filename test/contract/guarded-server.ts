import { EXAMPLE_AUTH, OPERATOR_SECRET } from '../../scripts/examples/credentials';
import { startServer } from '../support/server';

/** Starts a server with authentication on. Its clients use the operator's secret, so every operation is allowed. */
export async function startGuardedServer(options = {}) {
  const server = await startServer({ auth: EXAMPLE_AUTH, ...options });
  const client = (extra = {}) => server.client({ apiKey: OPERATOR_SECRET, ...extra });
  return { ...server, client, eg: client() };
}
