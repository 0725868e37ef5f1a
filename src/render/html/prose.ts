import { Marked } from 'marked';
import { type Html, html, outsideLink, trusted } from './html';

// The parser is slow on some long inputs.
const MAX_LENGTH = 20_000;

const marked = new Marked({
  // Its text would pass unescaped after a tag such as <script>.
  tokenizer: { tag: () => undefined, html: () => undefined },
  renderer: {
    image: ({ href, text }) => outsideLink(href, text || href).markup,
    link({ href, tokens }) {
      return outsideLink(href, trusted(this.parser.parseInline(tokens))).markup;
    },
    heading({ tokens }) {
      return `<h4>${this.parser.parseInline(tokens)}</h4>`;
    },
    code: ({ text }) => html`<pre>${text}</pre>`.markup,
    checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
  },
});

/** Someone's Markdown. Its HTML stays text, its images become links, and only http and https links are made. */
export function prose(markdown: string): Html {
  try {
    if (markdown.length <= MAX_LENGTH) return trusted(marked.parse(markdown, { async: false }));
  } catch {
    // Nested too deep for the parser.
  }
  return html`<pre>${markdown}</pre>`;
}
