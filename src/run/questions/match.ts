/** `exact` compares the whole answer after normalising it. `contains` also accepts other words around it. */
export type MatchMode = 'exact' | 'contains';

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const WORD = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}_])`;
const START = String.raw`(?<!${WORD}|[.)\]])`;
const TOKEN = new RegExp(
  [
    // A number with its sign and whatever is attached: -8, 1,000.5, 1/2, 10:30, 8th, 5%, 5!.
    String.raw`(?:${START}[+-]?\.?)?\d(?:(?:[.,:/^-]|(?<=\de)\+)(?=\d)|${WORD})*[%!]?`,
    // A word with the symbols that belong to it: .NET, v1.2, C++, C#, A-.
    String.raw`(?:${START}\.)?${WORD}(?:${WORD}|(?<=\d)\.(?=\d))*(?:[+#-]+(?!${WORD}))?`,
    String.raw`!=|::|[^\s.,;:!?¿¡"'“”„«»…。、]`,
  ].join('|'),
  'gu',
);

const CURRENCY = /^\p{Sc}$/u;
const OPERATOR = /^[-+*/^×÷√±<>≤≥]$/;

/** Writes a number in one way. It works on the digits, so that long numbers are not rounded into a match. */
function normaliseNumber(token: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0', percent = ''] =
    /^([+-]?)(0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+)?(?:\.(\d+))?(?:e([+-]?\d{1,3}))?(%?)$/.exec(token) ?? [];
  if (!whole && !fraction) return token;
  const digits = (whole.replaceAll(',', '') + fraction).replace(/^0+/, '');
  const significant = digits.replace(/(?<!0)0+$/, '');
  if (!significant) return `0${percent}`;
  const power = Number(exponent) - fraction.length + digits.length - significant.length;
  return `${sign === '-' ? '-' : ''}${significant}${power ? `e${power}` : ''}${percent}`;
}

/** Splits text into words, numbers and symbols. Only punctuation that does not change the meaning is dropped. */
function tokenise(text: string): string[] {
  const folded = text
    // Only full-width forms: NFKC on everything would turn 10² into 102.
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[‘’]/g, "'")
    .trim()
    .replace(/^\(([^(),]+)\)\.?$/, '$1')
    .replace(/(?<=\d)(?:['\u00a0\u2009\u202f](?=\d{3}\b)| (?=000\b))/g, ',')
    .replace(/(?<=\d)\s%/g, '%')
    .replace(/-(\p{Sc})(?=\d)/gu, '$1-')
    .replace(/(?<![\p{L}.])\p{L}(?:\.\p{L})+(?!\p{L})/gu, (initials) => initials.replaceAll('.', ''))
    .replace(/(?<=\p{L})'(?=\p{L})/gu, '')
    .replace(/(?<=\p{L}{2})-(?=[\p{L}\d])|(?<=\p{L})-(?=\p{L}{2})/gu, ' ')
    // A unit may be attached to its number, as in 5kg.
    .replace(/(?<![\p{L}\d])(\d+)(?=(?:[kcm]?m|[km]?g|ml|[kmgt]b|ms|[ap]m)\b)/gu, '$1 ');
  return (folded.match(TOKEN) ?? []).map(normaliseNumber);
}

function containsRun(tokens: string[], wanted: string[]): boolean {
  const isNumber = wanted.length === 1 && /^-?\d/.test(wanted[0] ?? '');
  return tokens.some(
    (_, start) =>
      wanted.every((token, at) => tokens[start + at] === token) &&
      // "8 / 3" and "√8" are other numbers than 8.
      !(isNumber && [tokens[start - 1], tokens[start + 1]].some((token) => OPERATOR.test(token ?? ''))),
  );
}

/** Whether an answer matches the expected text, whatever its case, punctuation and number format. */
export function matchesAnswer(answer: string, expected: string, mode: MatchMode = 'exact'): boolean {
  if (answer.trim() === expected.trim()) return true;
  const both = [tokenise(answer), tokenise(expected)];
  // "$5" matches "5", but not "€5".
  const keepsCurrency = both.every((tokens) => tokens.some((token) => CURRENCY.test(token)));
  const [given = [], wanted = []] = both.map((tokens) =>
    keepsCurrency ? tokens : tokens.filter((token) => !CURRENCY.test(token)),
  );
  if (!wanted.length) return false;
  // "1,2" stays one token, since it may be a decimal, but it equals the list "1, 2".
  const spell = (tokens: string[]) =>
    tokens.flatMap((token) => token.split(',').map(normaliseNumber)).join(' ');
  return spell(given) === spell(wanted) || (mode === 'contains' && containsRun(given, wanted));
}
