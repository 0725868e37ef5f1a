import { SaxesParser } from 'saxes';
import { quote } from '../shared/text';
import { FormatError } from './error';
import { MAX_DEPTH, tooDeepError } from './limits';

/** Element names have no namespace prefix. Attribute names keep theirs, as in `r:id`. */
export interface XmlVisitor {
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  /** Text or CDATA. One element's text may arrive in several calls. */
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/**
 * Visits an XML document, given whole or in consecutive pieces. Only XML's built-in entities and character
 * references are decoded: an entity that the document declares is an error, so nothing is expanded or fetched.
 */
export function visitXml(xml: string | Iterable<string>, visitor: XmlVisitor): void {
  const parser = new SaxesParser({ position: false });
  const place = () => ({ line: parser.line, column: Math.max(parser.column, 1) });
  let depth = 0;
  parser.on('error', ({ message }) => {
    throw new FormatError(
      `The file is not valid XML: ${quote(message.replace(/\.$/, ''))}. Export it again.`,
      {
        place: place(),
      },
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw tooDeepError(place());
    visitor.open?.(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(localName(name));
  });
  if (visitor.text) {
    parser.on('text', visitor.text);
    parser.on('cdata', visitor.text);
  }
  for (const piece of typeof xml === 'string' ? [xml] : xml) parser.write(piece);
  parser.close();
}
