import type { Hono } from 'hono';
import type { Reply } from '../http/reply';
import { type AppEnv, createRouteHandler, type ServerContext } from '../http/route';

const PATHS = [
  ['models', '/'],
  ['leaderboard', '/leaderboard'],
  ['compare', '/compare'],
  ['comparisonExamples', '/compare/examples'],
  ['gate', '/gate'],
  ['reports', '/reports'],
  ['model', '/models/:namespace/:name'],
  ['model', '/models/:name'],
  ['badge', '/models/:namespace/:name/badge.svg'],
  ['report', '/reports/:id'],
  ['reportExamples', '/reports/:id/examples'],
  ['trial', '/trials/:id'],
] as const;

// Loaded on first use, because an in-process server never renders a page.
const load = () => import('./pages');

/** Adds the pages, which need the scope `read` like the API. */
export function addPages(app: Hono<AppEnv>, server: ServerContext): void {
  const pageRoute = (name: string) => ({
    route: `page:${name}`,
    scope: 'read',
    page: async (reply: Reply) => (await load()).errorPage(server.auth.publicUrl?.pathname, reply),
  });
  for (const [name, path] of PATHS) {
    app.get(
      path,
      createRouteHandler(server, pageRoute(name), ({ request }) =>
        server.pool.run({
          page: name,
          url: request.url,
          basePath: server.auth.publicUrl?.pathname,
          params: request.param(),
          query: request.query(),
        }),
      ),
    );
  }
  app.get(
    '/trials/:id/artifact',
    createRouteHandler(server, pageRoute('artifact'), async (request) =>
      (await import('./artifact')).serveArtifact(server, request),
    ),
  );
}
