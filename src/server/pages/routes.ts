import type { Hono } from 'hono';
import { type AppEnv, exchange, type Service } from '../http/exchange';
import type { Reply } from '../http/reply';

const PATHS = [
  ['models', '/'],
  ['leaderboard', '/leaderboard'],
  ['compare', '/compare'],
  ['model', '/models/:namespace/:name'],
  ['model', '/models/:name'],
  ['badge', '/models/:namespace/:name/badge.svg'],
  ['report', '/reports/:id'],
  ['trial', '/trials/:id'],
] as const;

export type PageName = (typeof PATHS)[number][0];

// The command line runs this server too, and needs no page.
const load = () => import('./pages');

/** Adds the pages, which need the scope `read` like the API. */
export function addPages(app: Hono<AppEnv>, service: Service): void {
  for (const [name, path] of PATHS) {
    const route = {
      route: `page:${name}`,
      scope: 'read',
      page: async (reply: Reply) => (await load()).errorPage(service, reply),
    };
    app.get(
      path,
      exchange(service, route, async (admitted) => (await load()).answerPage(name, service, admitted)),
    );
  }
}
