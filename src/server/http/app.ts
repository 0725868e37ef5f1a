import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { type OperationId, operationIds, routes } from '../../../api-models/typescript/routes';
import { groupBy } from '../../shared/collections';
import { quote } from '../../shared/text';
import { addPages } from '../pages/routes';
import { referenceRoutes } from '../reference/routes';
import { runOperation } from './operation';
import { type AppEnv, createRouteHandler, type ServerContext } from './route';

const BASE_PATH = '/v1';

/**
 * Converts an OpenAPI path to Hono's syntax. A parameter's pattern is used for routing only when another
 * segment follows, where it distinguishes two routes. For a final segment, the route itself gives a better
 * error.
 */
function toRouterPath(id: OperationId): string {
  const { path, parameters } = routes[id];
  return path.replace(/\{(\w+)\}(?=(\/?))/g, (_, name: string, slash: string) => {
    const pattern = slash && parameters.find((parameter) => parameter.name === name)?.pattern;
    return pattern ? `:${name}{${pattern.replace(/^\^|\$$/g, '')}}` : `:${name}`;
  });
}

const EXPOSED_HEADERS = [
  'ETag',
  'X-Request-Id',
  'Retry-After',
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'X-RateLimit-Reset',
];

/** Registers every route. Each one is wrapped in the shared route handler, which applies the guard. */
export function createApp(
  context: ServerContext,
  corsOrigins: string[],
  metrics: () => Promise<Response>,
): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  if (corsOrigins.length)
    app.use(`${BASE_PATH}/*`, cors({ origin: corsOrigins, exposeHeaders: EXPOSED_HEADERS, maxAge: 600 }));
  const operation = (id: OperationId) =>
    createRouteHandler(context, { route: id, scope: routes[id].scope }, (authorized) =>
      runOperation(id, context, authorized),
    );
  const unmatched = { route: 'unmatched', scope: undefined };

  for (const [path, ids] of groupBy(operationIds, toRouterPath)) {
    for (const id of ids) app.on(routes[id].method, BASE_PATH + path, operation(id));
    const allowed = ids.map((id) => routes[id].method).join(', ');
    const reply = {
      status: 405,
      headers: { Allow: allowed },
      body: { error: `Method not allowed. This route accepts only ${allowed}.`, code: 'method_not_allowed' },
    };
    app.all(
      BASE_PATH + path,
      createRouteHandler(context, unmatched, () => reply),
    );
  }

  addPages(app, context);
  const reference = referenceRoutes(BASE_PATH, context.auth.publicUrl);
  app.get(
    '/docs/*',
    createRouteHandler(context, { route: 'docs', scope: undefined }, ({ request }) =>
      reference.fetch(request.raw),
    ),
  );
  // The default paths for health probes and Prometheus scrapers.
  app.get('/health', operation('getHealth'));
  app.get('/metrics', createRouteHandler(context, { route: 'prometheus', scope: 'read' }, metrics));
  return app.notFound(
    createRouteHandler(context, unmatched, ({ request }) => ({
      status: 404,
      body: {
        error: `There is no route ${quote(request.path)}. See /docs or ${BASE_PATH}/openapi.json for the available routes. In a path, encode the slash in a model id as %2F.`,
        code: 'not_found',
      },
    })),
  );
}
