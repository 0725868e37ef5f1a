import { Marked } from 'marked';
import { externalLink, type Html, html, trusted } from './html';

// The parser is slow on some long inputs.
const MAX_LENGTH = 20_000;

const marked = new Marked({
  // Disable HTML tokens. Otherwise marked would not escape the text after a tag such as <script>.
  tokenizer: { tag: () => undefined, html: () => undefined },
  renderer: {
    image: ({ href, text }) => externalLink(href, text || href).markup,
    link({ href, tokens }) {
      return externalLink(href, trusted(this.parser.parseInline(tokens))).markup;
    },
    heading({ tokens }) {
      return `<h4>${this.parser.parseInline(tokens)}</h4>`;
    },
    code: ({ text }) => html`<pre>${text}</pre>`.markup,
    checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
  },
});

/**
 * Renders untrusted Markdown. HTML is escaped, images become links, and only http and https links are
 * allowed.
 */
export function renderSafeMarkdown(markdown: string): Html {
  try {
    if (markdown.length <= MAX_LENGTH) return trusted(marked.parse(markdown, { async: false }));
  } catch {
    // The input is nested too deeply for the parser, so fall back to plain text.
  }
  return html`<pre>${markdown}</pre>`;
}
