import { type Document, Scalar, visit } from 'yaml';
import { FormatError, positionAt } from './error';

/** No-break and other typographic spaces, which text copied from a web page or a chat often has. */
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000]/;
/** Such a space as indentation, or after a dash or a key. */
const ODD_SEPARATOR = new RegExp(`^(?:-|[\\w.-]{1,200}:)?${ODD_SPACE.source}`);

function findOddSpace(document: Document, text: string): number | undefined {
  let found: number | undefined;
  visit(document, {
    Scalar(_, { type, range }) {
      const [start = 0, end = 0] = range ?? [];
      const match = type === Scalar.PLAIN && ODD_SEPARATOR.exec(text.slice(start, end));
      // After a key on the same line, it is part of a value.
      if (!match || !/^[ -]*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start))) return undefined;
      found = start + match[0].length - 1;
      return visit.BREAK;
    },
  });
  return found;
}

function findTabIndent({ errors }: Document, text: string): number | undefined {
  const [error] = errors;
  if (!error) return undefined;
  // A tab can make the parser fail on the line before or after it.
  const { line } = positionAt(text, error.pos[0]);
  const reported = errors.find(({ code }) => code === 'TAB_AS_INDENT')?.pos[0] ?? 0;
  const from = text.lastIndexOf('\n', Math.max(0, reported || error.pos[0] - 200)) + 1;
  const match = /^ *\t(?=[ \t]*[^\s#])/m.exec(text.slice(from));
  const offset = match ? from + match.index + match[0].length - 1 : undefined;
  return offset !== undefined && (reported || Math.abs(positionAt(text, offset).line - line) <= 1)
    ? offset
    : undefined;
}

/** Names invisible characters that break a YAML file, because the parser's own errors point elsewhere. */
export function rejectOddWhitespace(document: Document, text: string): void {
  const tab = findTabIndent(document, text);
  if (tab !== undefined)
    throw new FormatError(
      'This line is indented with a tab, which YAML does not allow. Indent it with spaces.',
      {
        place: positionAt(text, tab),
      },
    );
  const space = ODD_SPACE.test(text) ? findOddSpace(document, text) : undefined;
  if (space === undefined) return;
  const code = text.charCodeAt(space).toString(16).toUpperCase().padStart(4, '0');
  const kind = ['00A0', '202F'].includes(code) ? 'no-break' : 'typographic';
  throw new FormatError(
    `There is a ${kind} space (U+${code}) here, which YAML reads as text. Replace it with an ordinary space.`,
    { place: positionAt(text, space) },
  );
}
