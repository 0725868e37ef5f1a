import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { EvalGuard } from '../../src/index.js';

export const KEY = 'eg_test_s3cr3t+/=value';

export function json(res, body, status = 200, headers = {}) {
  res.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

/** Sends an error response that can be retried immediately. */
export const failNow = (res, status) => json(res, { error: 'Not now.' }, status, { 'retry-after': '0' });

/** Starts a loopback server for the current test. `handle` receives the response, the request and its number. */
export async function stub(handle = (res) => json(res, {})) {
  const requests = [];
  const server = createServer(async (req, res) => {
    const { method, url, headers } = req;
    const query = Object.fromEntries(new URL(url, 'http://stub').searchParams);
    const request = { method, url, headers, query, body: await buffer(req), at: Date.now() };
    handle(res, request, requests.push(request));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  const { port } = server.address();
  const origin = `http://127.0.0.1:${port}`;
  const client = (options = {}) => new EvalGuard({ baseUrl: origin, ...options });
  return { origin, port, requests, close, client };
}

/** The client options that select each of axios's two adapters. */
export const ADAPTERS = [
  ['http', {}],
  ['fetch', { fetch }],
];

/** Returns the error that `promise` rejects with. */
export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
