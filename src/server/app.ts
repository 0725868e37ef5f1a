import { randomUUID } from 'node:crypto';
import { type Context, Hono } from 'hono';
import { type OperationId, operationIds, routes } from '../../api-models/typescript/routes';
import { groupBy } from '../core/collections';
import { quote } from '../core/text';
import type { Database } from '../store/tables';
import { runOperation } from './operation';
import { referenceRoutes } from './reference/routes';
import { type Reply, refusalReply, respond } from './reply';

/** Receives each fault of the server's own, with the id that the caller was given. */
export type ErrorLog = (error: unknown, requestId: string) => void;

const BASE_PATH = '/v1';

/**
 * A spec path in Hono's notation. A pattern takes part in routing only before a further segment, where it
 * tells two routes apart; at the end of a path, a mismatch gets a better message from the route itself.
 */
function routerPath(id: OperationId): string {
  const { path, parameters } = routes[id];
  return path.replace(/\{(\w+)\}(?=(\/?))/g, (_, name: string, slash: string) => {
    const pattern = slash && parameters.find((parameter) => parameter.name === name)?.pattern;
    return pattern ? `:${name}{${pattern.replace(/^\^|\$$/g, '')}}` : `:${name}`;
  });
}

/** The API and its reference as a function from `Request` to `Response`. */
export function createApp(db: Database, logError: ErrorLog): Hono {
  const answer = (replyTo: (context: Context) => Reply | Promise<Reply>) => async (context: Context) => {
    const requestId = randomUUID();
    let reply: Reply | undefined;
    try {
      reply = await replyTo(context);
    } catch (error) {
      reply = refusalReply(error);
      if (!reply) logError(error, requestId);
    }
    const failure = {
      error: 'The server failed. Its log has the cause under this request id.',
      code: 'internal_error',
    };
    return respond(context.req.raw, requestId, reply ?? { status: 500, body: failure });
  };

  const app = new Hono().route('/', referenceRoutes(BASE_PATH));
  for (const [path, ids] of groupBy(operationIds, routerPath)) {
    for (const id of ids)
      app.on(
        routes[id].method,
        BASE_PATH + path,
        answer(({ req }) => runOperation(id, db, req)),
      );
    const allowed = ids.map((id) => routes[id].method).join(', ');
    const body = { error: `This route takes only ${allowed}.`, code: 'method_not_allowed' };
    app.all(
      BASE_PATH + path,
      answer(() => ({ status: 405, body, headers: { Allow: allowed } })),
    );
  }
  return app.notFound(
    answer(({ req }) => ({
      status: 404,
      body: {
        error: `There is no route ${quote(req.path)}. /docs and ${BASE_PATH}/openapi.json list them; in a path, write the slash of a model's id as %2F.`,
        code: 'not_found',
      },
    })),
  );
}
