import { distance } from 'fastest-levenshtein';

/** Compares strings by code unit, so that the order is the same in every locale. */
export const compareText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

/** A key whose text order is the natural order, in which `q2` comes before `q10`. */
export const naturalKey = (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/**
 * Truncates to at most `length` UTF-16 code units (as the schemas count length), without splitting a
 * surrogate pair.
 */
export const truncate = (text: string, length: number) =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text;

/** Like `truncate`, but appends an ellipsis if anything was removed. */
export const shorten = (text: string, length: number) =>
  text.length > length ? `${truncate(text, length)}…` : text;

/** Converts a name to a task or metric id. Commas are removed because they separate ids in a query string. */
export const toId = (text: string) => text.replace(/, */g, ' ').trim();

const MAX_QUOTED = 120;

/** Quotes, escapes and shortens untrusted text for use in a message. */
export const quote = (text: string) => JSON.stringify(shorten(text, MAX_QUOTED));

export const plural = (count: number, noun: string, pluralNoun = `${noun}s`) =>
  `${count} ${count === 1 ? noun : pluralNoun}`;

/** A sentence to append to a message that suggests the closest candidate. Empty if none is close. */
export function didYouMean(given: string, candidates: Iterable<string>): string {
  if (given.length > MAX_QUOTED) return '';
  let nearest: string | undefined;
  const maxDistance = Math.max(1, Math.min(3, Math.ceil(given.length / 3)));
  let bestDistance = maxDistance + 1;
  for (const candidate of candidates) {
    // `acc,none` and `accuracy` have a large edit distance from `acc`, but probably mean it.
    const isPrefix = candidate.length >= 3 && given.startsWith(candidate);
    const editDistance = distance(given.toLowerCase(), candidate.toLowerCase());
    const edits = isPrefix ? Math.min(editDistance, maxDistance) : editDistance;
    if (edits < bestDistance) [nearest, bestDistance] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}

/** Sorts the candidates by edit distance from `given`, closest first. */
function sortBySimilarity(given: string, candidates: readonly string[]): string[] {
  const wanted = truncate(given, MAX_QUOTED).toLowerCase();
  return candidates
    .map((candidate) => ({ candidate, edits: distance(wanted, candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}

/** Joins the first `limit` items and counts the rest, as in `a, b and 3 more`. `total` is for an already truncated list. */
export function listFirst(
  items: readonly string[],
  limit: number,
  { separator = ', ', total = items.length } = {},
): string {
  const shown = items.slice(0, limit);
  return shown.join(separator) + (total > shown.length ? ` and ${total - shown.length} more` : '');
}

const MAX_SUGGESTIONS = 5;

/** A sentence to append to a message: the closest known id, or a few to choose from. Empty if none is known. */
export function suggest(given: string, known: Iterable<string>): string {
  const ids = [...new Set(known)];
  if (!ids.length) return '';
  const choices = () => (ids.length > MAX_SUGGESTIONS ? sortBySimilarity(given, ids) : ids).map(quote);
  return didYouMean(given, ids) || ` Choose from ${listFirst(choices(), MAX_SUGGESTIONS)}.`;
}
