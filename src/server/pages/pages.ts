import { createHash } from 'node:crypto';
import { badge } from '../../render/html/badge';
import { html } from '../../render/html/html';
import { Links } from '../../render/html/links';
import { htmlDocument, type View } from '../../render/html/parts';
import { STYLE } from '../../render/html/style';
import { asText, at } from '../../shared/values';
import type { Admitted, Service } from '../http/exchange';
import type { Reply } from '../http/reply';
import type { PageName } from './routes';
import { VIEWS, visitOf } from './views';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'private, no-cache',
};

const linksOf = ({ auth }: Service) => new Links(auth.publicUrl?.pathname);

const page = (view: View, links: Links, status = 200, headers: Record<string, string> = {}) =>
  new Response(htmlDocument(view, links), {
    status,
    headers: { ...HEADERS, ...headers, 'Content-Type': 'text/html; charset=utf-8' },
  });

/** A page or a badge, for a request that the guard let in. */
export async function answerPage(name: PageName, service: Service, admitted: Admitted): Promise<Response> {
  const visit = visitOf(service, admitted, linksOf(service));
  if (name !== 'badge') return page(await VIEWS[name](visit), visit.links);
  return new Response(badge(await visit.card()), {
    headers: { ...HEADERS, 'Content-Type': 'image/svg+xml' },
  });
}

/** An error for a person. A 401 brings up the browser's own prompt. */
export function errorPage(service: Service, { status, body, headers }: Reply): Response {
  const isLocked = status === 401;
  const title = isLocked ? 'Sign in' : status === 404 ? 'Not found' : `Error ${status}`;
  const message = isLocked
    ? 'Reload this page, and give an API key as the password. Any user name will do.'
    : asText(at(body, 'error'));
  const challenge = isLocked && { 'WWW-Authenticate': 'Basic realm="EvalGuard", charset="UTF-8"' };
  return page({ title, content: html`<h1>${title}</h1><p>${message}</p>` }, linksOf(service), status, {
    ...headers,
    ...challenge,
  });
}
