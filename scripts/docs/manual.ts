import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeHtml } from '../../src/server/reference/page';
import { ScriptError } from '../generate/tools';
import { manualContents } from './contents';
import { manualPage } from './layout';
import { codeBlock, renderMarkdown } from './markdown';
import { linkFrom, type SearchEntry, writeInto } from './site';

/** Larger files are linked as raw downloads instead of being rendered as pages. */
const MAX_SHOWN_BYTES = 200_000;

/** Lists tracked and untracked files, excluding ignored ones so that they are never published. */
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
  const readText = (source: string) => new TextDecoder().decode(read(source));
  const filesIn = (folder: string) => files.filter((file) => file.startsWith(`${folder}/`));
  const manual = manualContents(readText('README.md'), files);
  const urls = new Map(manual.map(({ source }) => [source, manualUrl(source)]));
  const brokenLinks: string[] = [];

  function copy(source: string): string {
    writeInto(site, `files/${source}`, read(source));
    return `files/${source}`;
  }

  function publish(source: string): string {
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
    if (!files.includes(target) && filesIn(target).length === 0) {
      brokenLinks.push(`${source} links to ${href}, which is not in the repository. Fix or remove the link.`);
      return href;
    }
    const anchor = fragment && target.endsWith('.md') ? `#${fragment}` : '';
    return linkFrom(url, isImage ? copy(target) : publish(target)) + anchor;
  }

  function render(source: string, url: string) {
    if (source.endsWith('.md')) {
      return renderMarkdown(readText(source), (href, isImage) => rewriteLink(source, url, href, isImage));
    }
    const item = (file: string) =>
      `<li><a href="${linkFrom(url, publish(file))}">${escapeHtml(posix.relative(source, file))}</a></li>`;
    const content = files.includes(source)
      ? codeBlock(readText(source), posix.extname(source).slice(1))
      : `<ul class="files">${filesIn(source).map(item).join('')}</ul>`;
    return { body: `<h1 class="path">${escapeHtml(source)}</h1>${content}`, sections: [] };
  }

  const pages = [];
  // Rendering a page adds its link targets to `urls`, so this loop also visits them.
  for (const [source, url] of urls) {
    const { body, sections } = render(source, url);
    const listed = manual.find((page) => page.source === source);
    const title = listed?.label ?? sections[0]?.title ?? source;
    pages.push({ url, body, sections, listed, title, group: listed?.group });
  }
  if (brokenLinks.length > 0) throw new ScriptError(brokenLinks.join('\n'));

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
