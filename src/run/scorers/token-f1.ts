const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/g;
const ARTICLE = /(?<![\p{L}\p{N}])(?:a|an|the)(?![\p{L}\p{N}])/gu;

const tokenise = (text: string): string[] =>
  text.toLowerCase().replace(ASCII_PUNCTUATION, '').replace(ARTICLE, ' ').match(/\S+/g) ?? [];

function overlapF1(given: readonly string[], expected: readonly string[]): number {
  const unmatched = new Map<string, number>();
  for (const token of expected) unmatched.set(token, (unmatched.get(token) ?? 0) + 1);
  let shared = 0;
  for (const token of given) {
    const count = unmatched.get(token) ?? 0;
    unmatched.set(token, count - 1);
    if (count > 0) shared += 1;
  }
  return shared && (2 * shared) / (given.length + expected.length);
}

/**
 * The F1 score of the words that an answer shares with a reference, from 0 to 1, as SQuAD 1.1 defines it. Letter case,
 * ASCII punctuation and English articles are ignored. With several references, the best one counts.
 */
export function tokenF1(answer: string, reference: string | readonly string[]): number {
  const references = [reference].flat();
  if (!references.length || [answer, ...references].some((text) => typeof text !== 'string'))
    throw new TypeError('tokenF1() needs an answer and at least one reference, as text.');
  const given = tokenise(answer);
  return Math.max(...references.map((text) => overlapF1(given, tokenise(text))));
}
