import { referencePage } from '../../src/server/reference/page';
import { redocScript } from '../../src/server/reference/redoc';
import type { ReferenceSpec } from '../../src/server/reference/spec';
import { redocNotices } from '../build/redoc';
import { listOperations, type Spec } from '../generate/spec';
import { siteHead, siteHeader } from './layout';
import { linkFrom, PARTS, type SearchEntry, writeInto } from './site';

/** Writes the API reference: the page that the server shows at /docs, with the site header. */
export async function buildApi(spec: ReferenceSpec & Spec, site: string): Promise<SearchEntry[]> {
  const page = PARTS.API;
  const head = `${siteHead(page)}<link rel="stylesheet" href="${linkFrom(page, 'assets/api.css')}">`;
  writeInto(
    site,
    page,
    referencePage({ spec, scriptUrl: 'redoc.js', head, header: siteHeader(page, 'API') }),
  );
  writeInto(site, 'api/redoc.js', await redocScript());
  writeInto(site, 'api/redoc.standalone.js.LICENSE.txt', redocNotices());

  return listOperations(spec).map(({ method, path, ...operation }) => ({
    part: 'API',
    title: operation.operationId,
    context: `${method.toUpperCase()} ${path}`,
    text: [operation.summary, operation.description].filter(Boolean).join('. '),
    url: `${page}#operation/${operation.operationId}`,
    weight: 2,
  }));
}
