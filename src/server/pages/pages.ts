import { createHash } from 'node:crypto';
import { badge } from '../../render/html/badge';
import { html } from '../../render/html/html';
import { Links } from '../../render/html/links';
import { htmlDocument, type View } from '../../render/html/parts';
import { STYLE } from '../../render/html/style';
import { getModelCard } from '../../service/card';
import { storeSource } from '../../service/sources/store';
import { asString, valueAt } from '../../shared/values';
import type { Reply } from '../http/reply';
import type { AuthorizedRequest, ServerContext } from '../http/route';
import type { PageContext } from './context';
import { VIEWS } from './views';

export type PageName = keyof typeof VIEWS | 'badge';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'private, no-cache',
};

const createLinks = ({ auth }: ServerContext, current?: URL) => new Links(auth.publicUrl?.pathname, current);

const page = (view: View, links: Links, status = 200, headers: Record<string, string> = {}) =>
  new Response(htmlDocument(view, links), {
    status,
    headers: { ...HEADERS, ...headers, 'Content-Type': 'text/html; charset=utf-8' },
  });

function pageContext(server: ServerContext, { request }: AuthorizedRequest): PageContext {
  const query = (name: string) => request.query(name)?.trim() ?? '';
  const links = createLinks(server, new URL(request.url));
  return {
    db: server.db,
    source: storeSource(server.db),
    links,
    query,
    policy_id: query('policy_id') || undefined,
    model: [request.param('namespace'), request.param('name')].filter(Boolean).join('/'),
    id: request.param('id') ?? '',
    offset: links.offset(),
  };
}

/** Renders a page or a badge for an authorised request. */
export async function renderPage(
  name: PageName,
  server: ServerContext,
  request: AuthorizedRequest,
): Promise<Response> {
  const context = pageContext(server, request);
  if (name !== 'badge') return page(await VIEWS[name](context), context.links);
  return new Response(badge(await getModelCard(context.source, context, context)), {
    headers: { ...HEADERS, 'Content-Type': 'image/svg+xml' },
  });
}

/** An error as an HTML page. A 401 opens the browser's sign-in prompt. */
export function errorPage(server: ServerContext, { status, body, headers }: Reply): Response {
  const needsSignIn = status === 401;
  const title = needsSignIn ? 'Sign in' : status === 404 ? 'Not found' : `Error ${status}`;
  const message = needsSignIn
    ? 'Reload this page, and enter an API key as the password. The user name is ignored.'
    : asString(valueAt(body, 'error'));
  const challenge = needsSignIn && { 'WWW-Authenticate': 'Basic realm="EvalGuard", charset="UTF-8"' };
  return page({ title, content: html`<h1>${title}</h1><p>${message}</p>` }, createLinks(server), status, {
    ...headers,
    ...challenge,
  });
}
