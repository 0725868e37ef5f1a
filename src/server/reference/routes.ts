import { createHash } from 'node:crypto';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { etag } from 'hono/etag';
import { referencePage, START_SCRIPT } from './page';
import { redocScript } from './redoc';

const contentSecurityPolicy = () =>
  [
    "default-src 'none'",
    `script-src 'self' 'sha256-${createHash('sha256').update(START_SCRIPT).digest('base64')}'`,
    // Redoc injects its styles at run time, and runs its search in a worker.
    "style-src 'unsafe-inline'",
    'worker-src blob:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

const headers = { 'Cache-Control': 'no-cache', 'X-Content-Type-Options': 'nosniff', Vary: 'Accept-Encoding' };

/** Serves the API reference at `/docs`. Code samples call `publicUrl` if it is set, and otherwise this server. */
export function referenceRoutes(basePath: string, publicUrl: URL | undefined): Hono {
  // URLs are relative, so that a proxy can mount the server under a path prefix.
  return new Hono()
    .use(compress({ encoding: 'gzip' }))
    .get('/docs', etag(), async (context) => {
      const { default: spec } = await import('../../../api-models/typescript/openapi.json');
      const { origin, pathname } = publicUrl ?? new URL('/', context.req.url);
      const servers = [{ url: origin + pathname.replace(/\/+$/, '') + basePath }];
      const page = referencePage({ spec: { ...spec, servers }, scriptUrl: 'docs/redoc.js' });
      return context.html(page, 200, { ...headers, 'Content-Security-Policy': contentSecurityPolicy() });
    })
    .get('/docs/', (context) => context.redirect('../docs'))
    .get('/docs/redoc.js', etag(), async (context) =>
      context.body(await redocScript(), 200, {
        ...headers,
        'Content-Type': 'text/javascript; charset=utf-8',
      }),
    );
}
