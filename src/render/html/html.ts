/** Markup that is safe to send. Only `html` and `trusted` create it. */
export interface Html {
  readonly markup: string;
}

/** Strings and numbers are escaped and arrays are joined. `false`, `null` and `undefined` render nothing. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

function renderContent(content: Content): string {
  if (content === false || content == null) return '';
  if (typeof content === 'object')
    return 'markup' in content ? content.markup : content.map(renderContent).join('');
  // Bidirectional control characters are replaced, because they could make one name look like another.
  return String(content).replace(/[&<>"']|\p{Bidi_Control}|[^\P{Cc}\t\n\r]/gu, (character) =>
    '&<>"\''.includes(character) ? `&#${character.charCodeAt(0)};` : '\uFFFD',
  );
}

/** A template tag that escapes interpolated values, for use in element content or a quoted attribute. */
export const html = (parts: TemplateStringsArray, ...values: Content[]): Html => ({
  markup: parts.reduce((markup, part, index) => markup + renderContent(values[index - 1]) + part),
});

/** Marks markup as safe. Use it only for markup that has no user input or was built with `html`. */
export const trusted = (markup: string): Html => ({ markup });

/** Renders a link if the URL is http or https, and plain text otherwise. */
export const externalLink = (url: string, text: Content = url) =>
  /^https?:\/\//i.test(url) ? html`<a href="${url}" rel="noreferrer nofollow">${text}</a>` : html`${text}`;
