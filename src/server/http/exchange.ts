import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import { maskText } from '../../parsing/secrets';
import { isUnavailable } from '../../store/db/errors';
import type { Database } from '../../store/db/tables';
import type { Caller } from '../auth/caller';
import { assertScope, type Guard, OWNER } from '../auth/guard';
import type { AuthSettings } from '../auth/settings';
import type { ServerOptions } from '../options';
import { type Reply, refusalReply, respond } from './reply';
import type { replyCache } from './reply-cache';

/** What all of one server's routes share. */
export interface Service extends Required<Pick<ServerOptions, 'onError' | 'onRequest' | 'trustedProxies'>> {
  db: Database;
  auth: AuthSettings;
  guard: Guard;
  cached: ReturnType<typeof replyCache>;
}

/** What is known of a request's sender before its headers are read. */
export interface Peer {
  address?: string;
  isOwner?: boolean;
}

export type AppEnv = { Bindings: Peer };

/** A request that the guard let in. */
export interface Admitted {
  request: Context<AppEnv>['req'];
  caller: Caller;
  address: string | undefined;
}

interface RouteTraits {
  /** Its name in logs and metrics. */
  route: string;
  scope: string | undefined;
  /** Makes it a page: it shows errors this way, and takes a key from the browser's prompt. */
  page?(error: Reply): Promise<Response>;
}

/** Each proxy appends the address that it was called from; any before those are the caller's own claim. */
function addressOf(headers: Headers, socket: string | undefined, trustedProxies: number): string | undefined {
  const forwarded = trustedProxies ? headers.get('x-forwarded-for')?.split(',') : undefined;
  return (forwarded?.slice(-trustedProxies)[0]?.trim() ?? socket)?.replace(/^::ffff:(?=\d+\.)/i, '');
}

const unavailable = (cause = ''): Reply => ({
  status: 503,
  headers: { 'Retry-After': '1' },
  body: {
    error: `The database is out of reach, busy or full${cause}. Try again shortly.`,
    code: 'unavailable',
  },
});

const FAILED: Reply = {
  status: 500,
  body: { error: 'The server failed. Its log has the cause under this request id.', code: 'internal_error' },
};

/** Makes a route, which is guarded, gets a request id, turns each error into a reply, and is recorded. */
export const exchange =
  (
    service: Service,
    { route, scope, page }: RouteTraits,
    answer: (admitted: Admitted) => Reply | Response | Promise<Reply | Response>,
  ) =>
  async ({ req: request, env: peer }: Context<AppEnv>): Promise<Response> => {
    const started = performance.now();
    const request_id = randomUUID();
    const address = addressOf(request.raw.headers, peer.address, service.trustedProxies);
    let caller: Caller | undefined;
    let reply: Reply | Response | undefined;
    try {
      caller = peer.isOwner
        ? OWNER
        : await service.guard.callerOf(request.raw, scope, address, Boolean(page));
      assertScope(caller, scope);
      reply = await answer({ request, caller, address });
    } catch (error) {
      reply = refusalReply(error);
      // The owner has no log to read the cause in, and may know it.
      if (peer.isOwner && isUnavailable(error)) reply ??= unavailable(` (${error.message})`);
      if (!reply) service.onError(error, request_id);
      reply ??= isUnavailable(error) ? unavailable() : FAILED;
    }
    const headers = { ...caller?.headers, 'X-Request-Id': request_id };
    if (page && !(reply instanceof Response)) reply = await page(reply);
    if (reply instanceof Response)
      for (const [name, value] of Object.entries(headers)) reply.headers.set(name, value);
    const response = reply instanceof Response ? reply : respond(request.raw, reply, headers);
    service.onRequest({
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
