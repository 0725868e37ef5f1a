import type { Impact } from '../../../api-models/typescript/axios/models';
import { impactLabel, inWords } from '../words';
import { type Content, type Html, html, trusted } from './html';
import type { Links } from './links';
import { STYLE } from './style';

/** A page's title and content, before it is set in a document. */
export interface View {
  title: string;
  content: Html;
}

const SECTIONS = [
  ['/', 'Models'],
  ['/leaderboard', 'Leaderboard'],
  ['/compare', 'Compare'],
  ['/docs', 'API'],
] as const;

const navigation = (links: Links, title: string) =>
  html`<header><nav class="site" aria-label="Site"><a href="${links.to('/')}">EvalGuard</a>${SECTIONS.map(
    ([path, name]) =>
      html`<a href="${links.to(path)}"${name === title && html` aria-current="page"`}>${name}</a>`,
  )}</nav></header>`;

// A server says this in a header; a file has to say it itself.
const FILE_POLICY = html`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`;

/** A whole document that needs nothing else. With `links` it is one of a server's pages. */
export const htmlDocument = ({ title, content }: View, links?: Links): string =>
  html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${!links && FILE_POLICY}
<title>${title} · EvalGuard</title><link rel="icon" href="data:,"><style>${trusted(STYLE)}</style></head>
<body>${links && navigation(links, title)}<main>${content}</main></body></html>`.markup;

/** The class of a word of the contract. A newer server's own words get none. */
export const toneOf = (word = '') => (/^[a-z_]+$/.test(word) ? word : '');

/** A word with its colour, so that the colour is never alone. */
export const pill = (word: string, text: Content = inWords(word)) =>
  html`<span class="pill ${toneOf(word)}">${text}</span>`;

export const impactPill = (impact: Impact | undefined) => pill(impact ?? '', impactLabel(impact));

export const worstPill = (impact: Impact | undefined) => (impact ? impactPill(impact) : pill('', 'unknown'));

export const linked = (href: string | undefined, text: Content) =>
  href ? html`<a href="${href}">${text}</a>` : html`${text}`;

export const date = (instant: string) => html`<time datetime="${instant}">${instant.slice(0, 10)}</time>`;

export interface HtmlColumn<Row> {
  title: Content;
  cell(row: Row): Content;
  alignRight?: boolean;
}

/** A table that scrolls sideways on a phone, by keyboard too. A column that is empty throughout is left out. */
export function htmlTable<Row>(
  label: string,
  rows: readonly Row[],
  columns: HtmlColumn<Row>[],
  inPanel = true,
): Content {
  if (rows.length === 0) return undefined;
  const shown = columns.filter(({ cell }) => rows.some((row) => html`${cell(row)}`.markup));
  const kind = ({ alignRight }: HtmlColumn<Row>) => alignRight && html` class="number"`;
  return html`<div class="scroll${inPanel && ' panel'}" tabindex="0" role="group" aria-label="${label}"><table>
<thead><tr>${shown.map((column) => html`<th scope="col"${kind(column)}>${column.title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${shown.map((column) => html`<td${kind(column)}>${column.cell(row)}</td>`)}</tr>`)}</tbody></table></div>`;
}

export const bullets = (items: readonly Content[]) =>
  html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

/** A heading over a list, or nothing where it is empty. */
export const listSection = (title: string, items: readonly Content[]) =>
  items.length > 0 && html`<h2>${title}</h2><div class="panel">${bullets(items)}</div>`;

/** The first few items, and the rest folded. */
export const firstFew = (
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

/** Names and values, without those that have none. */
export const facts = (entries: [name: string, value: Content][]) =>
  html`<dl>${entries.map(([name, value]) => html`${value}`.markup && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;

/** Where a page lies in its list, with links to its neighbours. */
export function pager(
  { total = 0, limit = 0, offset = 0 } = {},
  hrefAt: (offset: number) => string,
): Content {
  if (total <= limit && offset === 0) return undefined;
  return html`<nav class="row" aria-label="Pages"><span class="soft">${Math.min(offset + 1, total)} to ${Math.min(offset + limit, total)} of ${total}</span>
${offset > 0 && html`<a rel="prev" href="${hrefAt(Math.max(0, Math.min(offset, total) - limit))}">Previous</a>`}
${offset + limit < total && html`<a rel="next" href="${hrefAt(offset + limit)}">Next</a>`}</nav>`;
}

/** Switches the policy of the page that it stands on. */
export const policyForm = (policies: readonly { id: string; name: string }[], current: string | undefined) =>
  policies.some(({ id }) => id !== current) &&
  html`<form class="row"><label for="policy">Policy</label><select id="policy" name="policy_id">${policies.map(
    ({ id, name }) => html`<option value="${id}"${id === current && html` selected`}>${name}</option>`,
  )}</select><button>Switch</button></form>`;
