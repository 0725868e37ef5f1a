import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import { maskText } from '../../parsing/secrets';
import { isUnavailable } from '../../store/db/errors';
import type { Database } from '../../store/db/tables';
import type { Caller } from '../auth/caller';
import { assertScope, type Guard, OWNER } from '../auth/guard';
import type { AuthSettings } from '../auth/settings';
import type { ServerOptions } from '../options';
import type { WorkerPool } from '../workers/pool';
import { type Reply, respond, toErrorReply } from './reply';
import type { createReplyCache } from './reply-cache';

/** The state that all of a server's routes share. */
export interface ServerContext
  extends Required<Pick<ServerOptions, 'onError' | 'onRequest' | 'trustedProxies'>> {
  db: Database;
  auth: AuthSettings;
  guard: Guard;
  pool: WorkerPool;
  cached: ReturnType<typeof createReplyCache>;
}

/** What the transport knows about a request's sender, independent of the headers. */
export interface ConnectionInfo {
  address?: string;
  isOwner?: boolean;
}

export type AppEnv = { Bindings: ConnectionInfo };

/** A request that has passed authentication and the scope check. */
export interface AuthorizedRequest {
  request: Context<AppEnv>['req'];
  caller: Caller;
  address: string | undefined;
  isOwner: boolean | undefined;
}

interface RouteOptions {
  /** The route's name in logs and metrics. */
  route: string;
  scope: string | undefined;
  /** Marks the route as an HTML page, and renders its errors. Pages also accept an API key through Basic auth. */
  page?(error: Reply): Promise<Reply>;
}

/** Each trusted proxy appends its client's address. Earlier entries come from the caller and can be forged. */
function getClientAddress(
  headers: Headers,
  socket: string | undefined,
  trustedProxies: number,
): string | undefined {
  const forwarded = trustedProxies ? headers.get('x-forwarded-for')?.split(',') : undefined;
  return (forwarded?.slice(-trustedProxies)[0]?.trim() ?? socket)?.replace(/^::ffff:(?=\d+\.)/i, '');
}

const unavailable = (cause = ''): Reply => ({
  status: 503,
  headers: { 'Retry-After': '1' },
  body: {
    error: `The database is unreachable, busy or full${cause}. Try again shortly.`,
    code: 'unavailable',
  },
});

const INTERNAL_ERROR: Reply = {
  status: 500,
  body: {
    error: "Internal server error. The server's log has the cause under this request id.",
    code: 'internal_error',
  },
};

/** Wraps a route's handler with authentication, a request id, error handling and request logging. */
export const createRouteHandler =
  (
    context: ServerContext,
    { route, scope, page }: RouteOptions,
    handle: (authorized: AuthorizedRequest) => Reply | Response | Promise<Reply | Response>,
  ) =>
  async ({ req: request, env: connection }: Context<AppEnv>): Promise<Response> => {
    const started = performance.now();
    const request_id = randomUUID();
    const address = getClientAddress(request.raw.headers, connection.address, context.trustedProxies);
    let caller: Caller | undefined;
    let reply: Reply | Response | undefined;
    try {
      caller = connection.isOwner
        ? { ...OWNER, actorType: 'local' }
        : await context.guard.authenticate(request.raw, scope, address, Boolean(page));
      assertScope(caller, scope);
      reply = await handle({ request, caller, address, isOwner: connection.isOwner });
    } catch (error) {
      reply = toErrorReply(error);
      // An in-process caller has no server log to read, and is trusted to see the cause.
      if (connection.isOwner && isUnavailable(error)) reply ??= unavailable(` (${error.message})`);
      if (!reply) context.onError(error, request_id);
      reply ??= isUnavailable(error) ? unavailable() : INTERNAL_ERROR;
    }
    const headers = { ...caller?.headers, 'X-Request-Id': request_id };
    if (page && !(reply instanceof Response) && reply.status >= 400) reply = await page(reply);
    if (reply instanceof Response)
      for (const [name, value] of Object.entries(headers)) reply.headers.set(name, value);
    const response = reply instanceof Response ? reply : await respond(request.raw, reply, headers);
    context.onRequest({
      request_id,
      method: request.method,
      path: maskText(request.path),
      route,
      status: response.status,
      duration_ms: Math.round((performance.now() - started) * 10) / 10,
      address,
      caller: caller?.id,
    });
    return response;
  };
