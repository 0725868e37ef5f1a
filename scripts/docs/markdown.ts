import Slugger from 'github-slugger';
import hljs from 'highlight.js';
import { Marked, Renderer, type Token } from 'marked';
import { escapeHtml } from '../../src/server/reference/page';

export interface Section {
  title: string;
  id: string;
  depth: number;
  text: string;
}

export function codeBlock(code: string, language = ''): string {
  const html = hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escapeHtml(code);
  return `<pre tabindex="0"><code>${html}</code></pre>\n`;
}

function plainText(token: Token): string {
  const cells = (row: { tokens: Token[] }[]) =>
    row.map(({ tokens }) => tokens.map(plainText).join('')).join(' ');
  if (token.type === 'table') return token.rows.map(cells).join(' ');
  if (token.type === 'list') return cells(token.items);
  if (token.type === 'html') return '';
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token ? token.text : ' ';
}

/** Renders Markdown with GitHub's heading anchors, so that the same links work on GitHub and on the site. */
export function renderMarkdown(source: string, rewriteLink: (href: string, isImage: boolean) => string) {
  const slugger = new Slugger();
  const ids = new Map<Token, string>();
  const marked = new Marked({
    renderer: {
      code: ({ text, lang }) => codeBlock(text, lang?.split(' ')[0]),
      heading(token) {
        const id = slugger.slug(plainText(token));
        ids.set(token, id);
        const anchor = `<a class="anchor" href="#${id}" aria-hidden="true" tabindex="-1"></a>`;
        return `<h${token.depth} id="${id}">${this.parser.parseInline(token.tokens)}${anchor}</h${token.depth}>\n`;
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
      },
    },
  });
  const tokens = marked.lexer(source);
  marked.walkTokens(tokens, (token) => {
    if (token.type === 'link' || token.type === 'image')
      token.href = rewriteLink(token.href, token.type === 'image');
  });
  const body = marked.parser(tokens);

  const sections: Section[] = [];
  for (const token of tokens) {
    const last = sections.at(-1);
    if (token.type === 'heading') {
      sections.push({ title: plainText(token), id: ids.get(token) ?? '', depth: token.depth, text: '' });
    } else if (last) last.text += ` ${plainText(token)}`;
  }
  return { body, sections };
}
