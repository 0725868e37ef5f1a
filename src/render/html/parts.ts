import type { Impact } from '../../../api-models/typescript/axios/models';
import { enumLabel, impactLabel } from '../format';
import { type Content, type Html, html, trusted } from './html';
import type { Links } from './links';
import { STYLE } from './style';

/** A page's title and content, without the surrounding HTML document. */
export interface View {
  title: string;
  content: Html;
}

const NAV_LINKS = [
  ['/', 'Models'],
  ['/reports', 'Reports'],
  ['/leaderboard', 'Leaderboard'],
  ['/compare', 'Compare'],
  ['/gate', 'Gate'],
  ['/docs', 'API'],
] as const;

const navigation = (links: Links, title: string) =>
  html`<header><nav class="site" aria-label="Site"><a href="${links.to('/')}">EvalGuard</a>${NAV_LINKS.map(
    ([path, name]) =>
      html`<a href="${links.to(path)}"${name === title && html` aria-current="page"`}>${name}</a>`,
  )}</nav></header>`;

// A server sends the content security policy as a header. A standalone file needs a meta tag.
const CSP_META_TAG = html`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`;

/** Renders a self-contained HTML document. With `links`, it is a server page and includes navigation. */
export const htmlDocument = ({ title, content }: View, links?: Links): string =>
  html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${!links && CSP_META_TAG}
<title>${title} · EvalGuard</title><link rel="icon" href="data:,"><style>${trusted(STYLE)}</style></head>
<body>${links && navigation(links, title)}<main>${content}</main></body></html>`.markup;

/**
 * The CSS class for an API enum value. A value with unexpected characters, as from a newer server, gets no
 * class.
 */
export const colourClass = (value = '') => (/^[a-z_]+$/.test(value) ? value : '');

/** A coloured label. It always has text, so that colour is never the only cue. */
export const pill = (value: string, text: Content = enumLabel(value)) =>
  html`<span class="pill ${colourClass(value)}">${text}</span>`;

export const impactPill = (impact: Impact | undefined) => pill(impact ?? '', impactLabel(impact));

export const worstImpactPill = (impact: Impact | undefined) =>
  impact ? impactPill(impact) : pill('', 'unknown');

export const optionalLink = (href: string | undefined, text: Content) =>
  href ? html`<a href="${href}">${text}</a>` : html`${text}`;

export const dateElement = (timestamp: string) =>
  html`<time datetime="${timestamp}">${timestamp.slice(0, 10)}</time>`;

export interface HtmlColumn<Row> {
  title: Content;
  cell(row: Row): Content;
  alignRight?: boolean;
}

/** Renders a table that scrolls horizontally on small screens, also by keyboard. Empty columns are omitted. */
export function htmlTable<Row>(
  label: string,
  rows: readonly Row[],
  columns: HtmlColumn<Row>[],
  inPanel = true,
): Content {
  if (rows.length === 0) return undefined;
  const shown = columns.filter(({ cell }) => rows.some((row) => html`${cell(row)}`.markup));
  const alignClass = ({ alignRight }: HtmlColumn<Row>) => alignRight && html` class="number"`;
  return html`<div class="scroll${inPanel && ' panel'}" tabindex="0" role="group" aria-label="${label}"><table>
<thead><tr>${shown.map((column) => html`<th scope="col"${alignClass(column)}>${column.title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${shown.map((column) => html`<td${alignClass(column)}>${column.cell(row)}</td>`)}</tr>`)}</tbody></table></div>`;
}

export const bulletList = (items: readonly Content[]) =>
  html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

/** Renders a heading and a list, or nothing if the list is empty. */
export const listSection = (title: string, items: readonly Content[]) =>
  items.length > 0 && html`<h2>${title}</h2><div class="panel">${bulletList(items)}</div>`;

/** Shows the first `count` items and collapses the rest. */
export const collapsibleList = (
  items: readonly Content[],
  count: number,
  wrap: (items: readonly Content[]) => Content = (all) => all,
): Content =>
  items.length > count + 1
    ? [
        wrap(items.slice(0, count)),
        html`<details><summary>${items.length - count} more</summary>${wrap(items.slice(count))}</details>`,
      ]
    : wrap(items);

/** Renders a definition list, omitting entries that have no value. */
export const definitionList = (entries: [name: string, value: Content][]) =>
  html`<dl>${entries.map(([name, value]) => html`${value}`.markup && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;

/** Renders the current page's range, with links to the previous and next pages. */
export function pager(
  { total = 0, limit = 0, offset = 0 } = {},
  hrefAt: (offset: number) => string,
  label = 'Pages',
): Content {
  if (total <= limit && offset === 0) return undefined;
  return html`<nav class="row" aria-label="${label}"><span class="soft">${Math.min(offset + 1, total)} to ${Math.min(offset + limit, total)} of ${total}</span>
${offset > 0 && html`<a rel="prev" href="${hrefAt(Math.max(0, Math.min(offset, total) - limit))}">Previous</a>`}
${offset + limit < total && html`<a rel="next" href="${hrefAt(offset + limit)}">Next</a>`}</nav>`;
}

/** A form that switches the current page's policy. */
export const policyForm = (policies: readonly { id: string; name: string }[], current: string | undefined) =>
  policies.some(({ id }) => id !== current) &&
  html`<form class="row"><label for="policy">Policy</label><select id="policy" name="policy_id">${policies.map(
    ({ id, name }) => html`<option value="${id}"${id === current && html` selected`}>${name}</option>`,
  )}</select><button>Switch</button></form>`;
