import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeHtml } from '../../src/server/reference/page';
import { ScriptError } from '../generate/tools';
import { manualContents } from './contents';
import { manualPage } from './layout';
import { codeBlock, renderMarkdown } from './markdown';
import { linkFrom, type SearchEntry, writeInto } from './site';

/** A larger file is offered as it is, and not as a page. */
const MAX_SHOWN_BYTES = 200_000;

/** What git keeps or would keep, so that nothing ignored gets published. */
const repositoryFiles = (root: string) =>
  execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
  })
    .split('\0')
    .filter((file) => file && existsSync(join(root, file)))
    .sort();

/** Writes the manual of the repository at `root`, and a page for each file or folder that it links to. */
export function buildManual(root: string, site: string): SearchEntry[] {
  const files = repositoryFiles(root);
  const read = (source: string) => readFileSync(join(root, source));
  const textOf = (source: string) => new TextDecoder().decode(read(source));
  const inside = (folder: string) => files.filter((file) => file.startsWith(`${folder}/`));
  const manual = manualContents(textOf('README.md'), files);
  const urls = new Map(manual.map(({ source }) => [source, manualUrl(source)]));
  const faults: string[] = [];

  function copy(source: string): string {
    writeInto(site, `files/${source}`, read(source));
    return `files/${source}`;
  }

  function urlOf(source: string): string {
    const bytes = files.includes(source) && !source.endsWith('.md') ? read(source) : undefined;
    if (bytes && (bytes.length > MAX_SHOWN_BYTES || bytes.includes(0))) return copy(source);
    const url = urls.get(source) ?? `files/${source}.html`;
    urls.set(source, url);
    return url;
  }

  function rewriteLink(source: string, url: string, href: string, isImage: boolean): string {
    if (/^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(href)) return href;
    const [path = '', fragment] = href.split('#');
    const folder = path.startsWith('/') ? '.' : posix.dirname(source);
    const target = posix.join(folder, decodeURIComponent(path)).replace(/\/$/, '');
    if (!files.includes(target) && inside(target).length === 0) {
      faults.push(`${source} links to ${href}, which is not in the repository. Mend or remove the link.`);
      return href;
    }
    const anchor = fragment && target.endsWith('.md') ? `#${fragment}` : '';
    return linkFrom(url, isImage ? copy(target) : urlOf(target)) + anchor;
  }

  function render(source: string, url: string) {
    if (source.endsWith('.md')) {
      return renderMarkdown(textOf(source), (href, isImage) => rewriteLink(source, url, href, isImage));
    }
    const item = (file: string) =>
      `<li><a href="${linkFrom(url, urlOf(file))}">${escapeHtml(posix.relative(source, file))}</a></li>`;
    const content = files.includes(source)
      ? codeBlock(textOf(source), posix.extname(source).slice(1))
      : `<ul class="files">${inside(source).map(item).join('')}</ul>`;
    return { body: `<h1 class="path">${escapeHtml(source)}</h1>${content}`, sections: [] };
  }

  const pages = [];
  // Rendering a page adds those that it links to, and the loop reaches them too.
  for (const [source, url] of urls) {
    const { body, sections } = render(source, url);
    const listed = manual.find((page) => page.source === source);
    pages.push({ url, body, sections, listed, title: listed?.label ?? sections[0]?.title ?? source });
  }
  if (faults.length > 0) throw new ScriptError(faults.join('\n'));

  const contents = pages.filter(({ listed }) => listed);
  for (const page of pages) {
    const sections = page.sections
      .filter(({ depth }) => depth === 2)
      .map(({ title, id }) => ({ title, url: `#${id}` }));
    writeInto(site, page.url, manualPage({ ...page, sections }, contents));
  }
  return contents.flatMap((page) =>
    page.sections.map(({ title, id, text }) => ({
      part: 'Manual',
      title,
      context: page.title,
      text,
      url: `${page.url}#${id}`,
      weight: 2,
    })),
  );
}

const manualUrl = (source: string) =>
  source === 'README.md' ? 'index.html' : `manual/${posix.basename(source, '.md').toLowerCase()}.html`;
