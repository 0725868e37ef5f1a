import { posix } from 'node:path';
import { marked, type Token } from 'marked';
import { ScriptError } from '../generate/tools';

export interface ManualEntry {
  source: string;
  label?: string;
  /** The heading that the navigation shows the page under. The first pages have none. */
  group?: string;
}

/** Lists the manual's pages in order: the README, the pages that its Manual section links to, and the rest of docs/. */
export function manualContents(readme: string, files: string[]): ManualEntry[] {
  const entries: ManualEntry[] = [{ source: 'README.md', label: 'Overview' }];
  function add(entry: ManualEntry): void {
    const isPage = entry.source.endsWith('.md') && files.includes(entry.source);
    if (isPage && !entries.some(({ source }) => source === entry.source)) entries.push(entry);
  }

  let group: string | undefined;
  marked.walkTokens(manualSection(readme), (token) => {
    if (token.type === 'heading') group = token.text;
    if (token.type === 'link') add({ source: posix.normalize(token.href), label: token.text, group });
  });
  for (const source of files.filter((file) => /^docs\/[^/]+\.md$/.test(file))) add({ source, group: 'More' });
  return entries;
}

function manualSection(readme: string): Token[] {
  const tokens = marked.lexer(readme);
  const start = tokens.findIndex((token) => token.type === 'heading' && token.text === 'Manual');
  if (start < 0) throw new ScriptError('README.md needs links to the pages under the heading "Manual".');
  const rest = tokens.slice(start + 1);
  const end = rest.findIndex((token) => token.type === 'heading' && token.depth <= 2);
  return end < 0 ? rest : rest.slice(0, end);
}
