import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { StartError } from './start-error';

const HOST = '127.0.0.1';

const GRACE_MS = 10_000;

/** Neither a kept-alive connection nor a stalled caller may hold up the end. */
async function stop(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const cutOff = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(cutOff);
}

/** Serves `fetch` on a loopback port. `stop` lets the requests in flight finish. */
export async function listen(fetch: (request: Request) => Response | Promise<Response>, port: number) {
  const server = createServer(getRequestListener(fetch, { overrideGlobalObjects: false }));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : error;
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new StartError(`Port ${port} ${cause}. Choose another, or 0 for any free one.`);
  }
  const address = server.address();
  return {
    origin: `http://${HOST}:${typeof address === 'object' ? address?.port : port}`,
    stop: () => stop(server),
  };
}
