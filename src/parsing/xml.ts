import sax from 'sax';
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
  // Without `strictEntities`, HTML's entities would be decoded too.
  const options = { position: true, strictEntities: true };
  const parser = sax.parser(true, options);
  const place = () => ({ line: parser.line + 1, column: Math.max(parser.column, 1) });
  let [depth, hasRoot] = [0, false];
  function fail(problem: string): never {
    throw new FormatError(`The file is not valid XML: ${quote(problem)}. Export it again.`, {
      place: place(),
    });
  }
  parser.onerror = ({ message }) => fail(message.replace(/\.?\n.*/s, ''));
  parser.onopentag = (tag) => {
    if (depth === 0 && hasRoot) fail('More than one root element');
    hasRoot = true;
    if (++depth > MAX_DEPTH) throw tooDeepError(place());
    if (!('uri' in tag)) visitor.open?.(localName(tag.name), tag.attributes);
  };
  parser.onclosetag = (name) => {
    depth--;
    visitor.close?.(localName(name));
  };
  parser.ontext = parser.oncdata = (text) => visitor.text?.(text);
  for (const piece of typeof xml === 'string' ? [xml] : xml) parser.write(piece);
  if (!hasRoot) fail('No root element');
  if (depth > 0) fail('Unclosed tag');
  parser.close();
}
