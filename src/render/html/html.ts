/** Markup that is safe to send. Only `html` and `trusted` make it. */
export interface Html {
  readonly markup: string;
}

/** Text and numbers are escaped, lists are joined, and `false` or nothing leaves no trace. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content === false || content == null) return '';
  if (typeof content === 'object')
    return 'markup' in content ? content.markup : content.map(markupOf).join('');
  // A direction override could make one name look like another.
  return String(content).replace(/[&<>"']|\p{Bidi_Control}|[^\P{Cc}\t\n\r]/gu, (character) =>
    '&<>"\''.includes(character) ? `&#${character.charCodeAt(0)};` : '\uFFFD',
  );
}

/** A template in which every value stays text, in an element or in a quoted attribute. */
export const html = (parts: TemplateStringsArray, ...values: Content[]): Html => ({
  markup: parts.reduce((markup, part, index) => markup + markupOf(values[index - 1]) + part),
});

/** Markup that holds nobody's text, or was built with `html`. */
export const trusted = (markup: string): Html => ({ markup });

/** A link where the address is http or https, and plain text otherwise. */
export const outsideLink = (url: string, text: Content = url) =>
  /^https?:\/\//i.test(url) ? html`<a href="${url}" rel="noreferrer nofollow">${text}</a>` : html`${text}`;
