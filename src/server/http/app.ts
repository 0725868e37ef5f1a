import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { type OperationId, operationIds, routes } from '../../../api-models/typescript/routes';
import { groupBy } from '../../shared/collections';
import { quote } from '../../shared/text';
import { addPages } from '../pages/routes';
import { referenceRoutes } from '../reference/routes';
import { type AppEnv, exchange, type Service } from './exchange';
import { runOperation } from './operation';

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

const EXPOSED_HEADERS = [
  'ETag',
  'X-Request-Id',
  'Retry-After',
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'X-RateLimit-Reset',
];

/** Every route of the server. Each goes through `exchange`, and so through the guard. */
export function createApp(
  service: Service,
  corsOrigins: string[],
  metrics: () => Promise<Response>,
): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  if (corsOrigins.length)
    app.use(`${BASE_PATH}/*`, cors({ origin: corsOrigins, exposeHeaders: EXPOSED_HEADERS, maxAge: 600 }));
  const operation = (id: OperationId) =>
    exchange(service, { route: id, scope: routes[id].scope }, (admitted) =>
      runOperation(id, service, admitted),
    );
  const unmatched = { route: 'unmatched', scope: undefined };

  for (const [path, ids] of groupBy(operationIds, routerPath)) {
    for (const id of ids) app.on(routes[id].method, BASE_PATH + path, operation(id));
    const allowed = ids.map((id) => routes[id].method).join(', ');
    const reply = {
      status: 405,
      headers: { Allow: allowed },
      body: { error: `This route takes only ${allowed}.`, code: 'method_not_allowed' },
    };
    app.all(
      BASE_PATH + path,
      exchange(service, unmatched, () => reply),
    );
  }

  addPages(app, service);
  const reference = referenceRoutes(BASE_PATH, service.auth.publicUrl);
  app.get(
    '/docs/*',
    exchange(service, { route: 'docs', scope: undefined }, ({ request }) => reference.fetch(request.raw)),
  );
  // Where probes and scrapers look unless they are told otherwise.
  app.get('/health', operation('getHealth'));
  app.get('/metrics', exchange(service, { route: 'prometheus', scope: 'read' }, metrics));
  return app.notFound(
    exchange(service, unmatched, ({ request }) => ({
      status: 404,
      body: {
        error: `There is no route ${quote(request.path)}. /docs and ${BASE_PATH}/openapi.json list them; in a path, write the slash of a model's id as %2F.`,
        code: 'not_found',
      },
    })),
  );
}
