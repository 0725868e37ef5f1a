import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { getErrorCode } from '../../shared/error-code';
import type { EvalGuardServer } from '../options';
import { StartError } from '../start-error';
import { SMALL_BODY_BYTES } from './request';

const SHUTDOWN_GRACE_MS = 10_000;
const REQUEST_TIMEOUT_MS = 15 * 60_000;

/** Stops the server without letting keep-alive connections or stalled clients block the shutdown. */
async function stop(server: Server): Promise<void> {
  const closeIdleTimer = setInterval(() => server.closeIdleConnections(), 50);
  const forceCloseTimer = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(closeIdleTimer);
  clearTimeout(forceCloseTimer);
}

/** Reads a body only on demand. Node 20's own adapter buffers thousands of chunks of a body that waits for its turn. */
function withBackpressure({ url, method, headers }: Request, incoming: Readable): Request {
  const chunks = incoming.iterator({ destroyOnReturn: false });
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  };
  const init = { method, headers, body: new ReadableStream(source, { highWaterMark: 0 }), duplex: 'half' };
  return new Request(url, init);
}

const mayHaveLargeBody = ({ method, headers }: Pick<IncomingMessage, 'method' | 'headers'>) =>
  (method === 'POST' || method === 'PUT') && !(Number(headers['content-length']) <= SMALL_BODY_BYTES);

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
    (request, { incoming }) =>
      fetch(mayHaveLargeBody(incoming) ? withBackpressure(request, incoming) : request, {
        address: incoming.socket.remoteAddress,
      }),
    { overrideGlobalObjects: ownsProcess },
  );
  const limits = {
    headersTimeout: Math.min(timeoutMs, REQUEST_TIMEOUT_MS),
    requestTimeout: REQUEST_TIMEOUT_MS,
    connectionsCheckingInterval: 1000,
  };
  const server = createServer(limits, (request, response) => {
    // Time out an idle client while it sends or receives, but not while the server is processing the request.
    response.setTimeout(timeoutMs, () => {
      // A body that waits for its turn is held up by the server.
      if (!response.headersSent && request.readableLength > 0) request.socket.setTimeout(timeoutMs);
      else if (!request.complete || response.headersSent) request.socket.destroy();
    });
    // Drain any unread body, which would otherwise block the next request on this connection.
    response.on('finish', () => request.removeAllListeners('data').removeAllListeners('readable').resume());
    listener(request, response);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = getErrorCode(error) || error;
    const cause =
      code === 'EADDRINUSE' ? `Port ${port} is in use` : `Cannot listen on ${host} port ${port} (${code})`;
    throw new StartError(`${cause}. Choose another port, or use 0 to pick a free one.`);
  }
  const address = server.address();
  return {
    origin: `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : port}`,
    stop: () => stop(server),
  };
}
