import { FormatError, positionAt } from '../error';
import { MAX_DEPTH, tooDeepError } from '../limits';

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };
const CONSTANTS = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
  // The same strings that `parseJson` returns.
  ['nan', 'NaN'],
  ['inf', 'Infinity'],
  ['-inf', '-Infinity'],
]);
const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
};
const ESCAPE = /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([0-7]{1,3})|(.))/gs;

const unescapeText = (text: string) =>
  text.replace(ESCAPE, (whole, hex?: string, octal?: string, letter = '') => {
    if (hex) return String.fromCodePoint(Number.parseInt(hex.slice(1), 16));
    return octal ? String.fromCodePoint(Number.parseInt(octal, 8)) : (ESCAPES[letter] ?? whole);
  });

/**
 * Parses what Python prints for a list, tuple, dict, string, number or constant, as pandas writes into a CSV
 * cell. NumPy's scalars and arrays are read too. Nothing is evaluated.
 *
 * @throws {@link FormatError} with the position in `text`.
 */
export function parsePythonLiteral(text: string): unknown {
  let offset = 0;

  function fail(problem: string): never {
    throw new FormatError(`Invalid Python value: ${problem}. Write it as JSON, with json.dumps.`, {
      place: positionAt(text, offset),
    });
  }

  function peek(): string {
    while (/\s/.test(text.charAt(offset))) offset += 1;
    return text.charAt(offset);
  }

  function take(pattern: RegExp): string | undefined {
    peek();
    pattern.lastIndex = offset;
    const token = pattern.exec(text)?.[0];
    offset += token?.length ?? 0;
    return token;
  }

  function readString(mark: string): string {
    let end = offset + 1;
    while (end < text.length && text[end] !== mark) end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) fail('closing quote expected');
    const value = unescapeText(text.slice(offset + 1, end));
    offset = end + 1;
    return value;
  }

  function readItems<T>(closer: string, readItem: () => T): T[] {
    const items: T[] = [];
    offset += 1;
    while (peek() !== closer) {
      items.push(readItem());
      // NumPy prints arrays with spaces between the items.
      if (!take(/,/y) && peek() !== closer && !(closer === ']' && /\s/.test(text.charAt(offset - 1))))
        fail(`comma or ${closer} expected`);
    }
    offset += 1;
    return items;
  }

  function readDict(depth: number): unknown {
    const keys = new Set<string>();
    const readEntry = () => {
      const key = readValue(depth);
      if (typeof key === 'object' || keys.has(String(key))) fail('unique key expected');
      keys.add(String(key));
      if (!take(/:/y)) fail('colon expected');
      return [String(key), readValue(depth)];
    };
    return Object.fromEntries(readItems('}', readEntry));
  }

  function readValue(depth: number): unknown {
    if (depth > MAX_DEPTH) throw tooDeepError(positionAt(text, offset));
    const first = peek();
    if (first === "'" || first === '"') return readString(first);
    if (first === '{') return readDict(depth + 1);
    const closer = CLOSERS[first];
    if (closer) return readItems(closer, () => readValue(depth + 1));
    if (take(/(?:np\.(?:float\d+|u?int\d+|str_)|array)\(/y)) {
      const value = readValue(depth + 1);
      return take(/(?:,\s*dtype=[\w'<]+)?\)/y) ? value : fail(') expected');
    }
    const constant = take(/np\.(?:True|False)_|True|False|None|nan|-?inf/y);
    if (constant) return CONSTANTS.get(constant.replace(/^np\.|_$/g, ''));
    return Number(take(/[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy) ?? fail('value expected'));
  }

  const value = readValue(0);
  return peek() ? fail('end of text expected') : value;
}
