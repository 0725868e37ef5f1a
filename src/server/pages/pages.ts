import { createHash } from 'node:crypto';
import { badge } from '../../render/html/badge';
import { html } from '../../render/html/html';
import { Links } from '../../render/html/links';
import { htmlDocument, type View } from '../../render/html/parts';
import { STYLE } from '../../render/html/style';
import { getModelCard } from '../../service/card';
import { storeSource } from '../../service/sources/store';
import { asString, valueAt } from '../../shared/values';
import type { Database } from '../../store/db/tables';
import type { Reply } from '../http/reply';
import type { PageContext } from './context';
import { VIEWS } from './views';

export type PageName = keyof typeof VIEWS | 'badge';

const HEADERS = {
  'Content-Security-Policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'private, no-cache',
};

/** An authorised request for a page. */
export interface PageJob {
  page: PageName;
  url: string;
  /** The path of the public URL. */
  basePath: string | undefined;
  params: Record<string, string | undefined>;
  query: Record<string, string | undefined>;
}

const page = (view: View, links: Links, status = 200, headers: Record<string, string> = {}): Reply => ({
  status,
  headers: { ...HEADERS, ...headers, 'Content-Type': 'text/html; charset=utf-8' },
  body: Buffer.from(htmlDocument(view, links)),
});

function pageContext({ url, basePath, params, query: values }: PageJob, db: Database): PageContext {
  const query = (name: string) => values[name]?.trim() ?? '';
  const links = new Links(basePath, new URL(url));
  return {
    db,
    source: storeSource(db),
    links,
    query,
    policy_id: query('policy_id') || undefined,
    model: [params.namespace, params.name].filter(Boolean).join('/'),
    id: params.id ?? '',
    offset: links.offset(),
  };
}

/** Renders a page or a badge. */
export async function renderPage(job: PageJob, db: Database): Promise<Reply> {
  const context = pageContext(job, db);
  if (job.page !== 'badge') return page(await VIEWS[job.page](context), context.links);
  return {
    status: 200,
    headers: { ...HEADERS, 'Content-Type': 'image/svg+xml' },
    body: Buffer.from(badge(await getModelCard(context.source, context, context))),
  };
}

/** An error as an HTML page. A 401 opens the browser's sign-in prompt. */
export function errorPage(basePath: string | undefined, { status, body, headers }: Reply): Reply {
  const needsSignIn = status === 401;
  const title = needsSignIn ? 'Sign in' : status === 404 ? 'Not found' : `Error ${status}`;
  const message = needsSignIn
    ? 'Reload this page, and enter an API key or an access token as the password. The user name is ignored.'
    : asString(valueAt(body, 'error'));
  const challenge = needsSignIn && { 'WWW-Authenticate': 'Basic realm="EvalGuard", charset="UTF-8"' };
  return page({ title, content: html`<h1>${title}</h1><p>${message}</p>` }, new Links(basePath), status, {
    ...headers,
    ...challenge,
  });
}
