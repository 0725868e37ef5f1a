import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { codeOf } from '../../shared/error-code';
import type { EvalGuardServer } from '../options';
import { StartError } from '../start-error';

const GRACE_MS = 10_000;
const WHOLE_REQUEST_MS = 15 * 60_000;

/** Neither a kept-alive connection nor a stalled caller may hold up the end. */
async function stop(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const cutOff = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(cutOff);
}

/** Serves `fetch` on a port. `stop` lets the requests in flight finish. */
export async function listen(
  fetch: EvalGuardServer['fetch'],
  {
    host,
    port,
    timeoutMs,
    ownsProcess,
  }: { host: string; port: number; timeoutMs: number; ownsProcess: boolean },
) {
  const listener = getRequestListener(
    (request, { incoming }) => fetch(request, { address: incoming.socket.remoteAddress }),
    { overrideGlobalObjects: ownsProcess },
  );
  const limits = {
    headersTimeout: Math.min(timeoutMs, WHOLE_REQUEST_MS),
    requestTimeout: WHOLE_REQUEST_MS,
    connectionsCheckingInterval: 1000,
  };
  const server = createServer(limits, (request, response) => {
    // Silence is the client's fault while it sends or reads, and not while the server works.
    response.setTimeout(timeoutMs, () => {
      if (!request.complete || response.headersSent) request.socket.destroy();
    });
    // A reader that stopped early holds back the rest of the body, and with it the connection's next request.
    response.on('finish', () => request.removeAllListeners('data').resume());
    listener(request, response);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = codeOf(error) || error;
    const cause = code === 'EADDRINUSE' ? 'is in use' : `of ${host} cannot be opened (${code})`;
    throw new StartError(`Port ${port} ${cause}. Choose another, or 0 for any free one.`);
  }
  const address = server.address();
  return {
    origin: `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : port}`,
    stop: () => stop(server),
  };
}
