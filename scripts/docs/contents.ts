import { posix } from 'node:path';
import { marked, type Token } from 'marked';
import { ScriptError } from '../generate/tools';

/** Lists the manual's pages in order: the README, the pages in its Manual table, the rest of docs/, CONTRIBUTING. */
export function manualContents(readme: string, files: string[]): { source: string; label?: string }[] {
  const tokens = marked.lexer(readme);
  const isManual = (token: Token) => token.type === 'heading' && token.text === 'Manual';
  const table = tokens.find(({ type }, index) => type === 'table' && tokens.slice(0, index).some(isManual));
  if (!table) throw new ScriptError('README.md needs a table of pages under the heading "Manual".');

  const labels = new Map<string, string | undefined>([['README.md', 'Overview']]);
  marked.walkTokens([table], (token) => {
    if (token.type !== 'link') return;
    const source = posix.normalize(token.href);
    if (source.endsWith('.md') && files.includes(source) && !labels.has(source))
      labels.set(source, token.text);
  });
  const others = [...files.filter((file) => /^docs\/[^/]+\.md$/.test(file)), 'CONTRIBUTING.md'];
  for (const source of others)
    if (files.includes(source) && !labels.has(source)) labels.set(source, undefined);
  return [...labels].map(([source, label]) => ({ source, label }));
}
