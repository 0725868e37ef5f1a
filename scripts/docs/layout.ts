import { escapeHtml } from '../../src/server/reference/page';
import { linkFrom, PARTS, type Part } from './site';

export interface Link {
  title: string;
  url: string;
}

/** Renders the `<head>` tags that all pages share. */
export const siteHead = (page: string) => `<link rel="icon" href="${linkFrom(page, 'assets/icon.svg')}">
<link rel="stylesheet" href="${linkFrom(page, 'assets/site.css')}">
<script defer src="${linkFrom(page, 'assets/site.js')}"></script>`;

/** Renders the header of every page, with links to each part of the site and the site-wide search. */
export function siteHeader(page: string, current: Part): string {
  const parts = Object.entries(PARTS).map(
    ([part, url]) =>
      `<a href="${linkFrom(page, url)}"${part === current ? ' aria-current="true"' : ''}>${part}</a>`,
  );
  return `<header class="site-bar">
<a class="site-name" href="${linkFrom(page, PARTS.Manual)}" aria-label="EvalGuard"><img src="${linkFrom(page, 'assets/icon.svg')}" alt="" width="24" height="24"><span>EvalGuard</span></a>
<nav aria-label="Site">${parts.join('')}</nav>
<button type="button" id="site-search-open" aria-keyshortcuts="/">Search<kbd aria-hidden="true">/</kbd></button>
</header>
<dialog id="site-search" aria-label="Search">
<form method="dialog"><input type="text" role="combobox" aria-label="Search the docs" aria-expanded="false" aria-controls="site-results" placeholder="Search the manual, the API and the SDK" autocomplete="off" autocapitalize="off" spellcheck="false"><button>Close</button></form>
<p role="status"></p><div id="site-results" role="listbox" aria-label="Results"></div>
</dialog>`;
}

/** Renders a manual page or a repository file, with the table of contents in a sidebar. */
export function manualPage(
  page: Link & { body: string; sections: Link[] },
  contents: (Link & { group?: string })[],
): string {
  const link = ({ title, url }: Link, attributes = '') =>
    `<a href="${linkFrom(page.url, url)}"${attributes}>${escapeHtml(title)}</a>`;
  const pages = contents
    .map((each, index) => {
      const heading =
        each.group && each.group !== contents[index - 1]?.group ? `<b>${escapeHtml(each.group)}</b>` : '';
      return heading + link(each, each.url === page.url ? ' aria-current="page"' : '');
    })
    .join('');
  const sections = page.sections.map(({ title, url }) => `<a href="${url}">${escapeHtml(title)}</a>`);
  const isHome = page.url === PARTS.Manual;
  const index = contents.findIndex(({ url }) => url === page.url);
  const [previous, next] = index < 0 ? [] : [contents[index - 1], contents[index + 1]];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(page.title)} | EvalGuard</title>
${siteHead(page.url)}
<link rel="stylesheet" href="${linkFrom(page.url, 'assets/manual.css')}">
</head>
<body>
<a class="skip" href="#page_content">Skip to the content</a>
${siteHeader(page.url, 'Manual')}
<details class="menu"><summary>Contents</summary><nav aria-label="Manual">${pages}</nav></details>
<div class="columns${isHome ? ' home' : ''}">
<nav class="pages" aria-label="Manual">${pages}</nav>
<main id="page_content">
${page.body}
<footer>${previous ? link(previous, ' rel="prev"') : ''}${next ? link(next, ' rel="next"') : ''}</footer>
</main>
${!isHome && sections.length > 1 ? `<nav class="sections" aria-label="On this page"><b>On this page</b>${sections.join('')}</nav>` : ''}
</div>
</body>
</html>
`;
}
