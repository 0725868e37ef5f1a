import { distance } from 'fastest-levenshtein';

/** An order that is the same in every locale. */
export const compareText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

/** The start of a text, in at most `length` UTF-16 units as the schemas count them, with no character cut in two. */
export const truncate = (text: string, length: number) =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text;

/** As `truncate`, with an ellipsis for what was cut. */
export const shorten = (text: string, length: number) =>
  text.length > length ? `${truncate(text, length)}…` : text;

/** A name as the id of a task or metric. Commas part the ids in a query. */
export const toId = (text: string) => text.replace(/, */g, ' ').trim();

const MAX_QUOTED = 120;

/** Someone's text, made fit to stand in a message. */
export const quote = (text: string) => JSON.stringify(shorten(text, MAX_QUOTED));

export const plural = (count: number, noun: string, nouns = `${noun}s`) =>
  `${count} ${count === 1 ? noun : nouns}`;

/** A sentence to append to a message, naming the nearest candidate; empty where none is near. */
export function didYouMean(given: string, candidates: Iterable<string>): string {
  if (given.length > MAX_QUOTED) return '';
  let nearest: string | undefined;
  const allowed = Math.max(1, Math.min(3, Math.ceil(given.length / 3)));
  let bar = allowed + 1;
  for (const candidate of candidates) {
    // `acc,none` and `accuracy` are far from `acc` by edits, and still mean it.
    const isStem = candidate.length >= 3 && given.startsWith(candidate);
    const byEdits = distance(given.toLowerCase(), candidate.toLowerCase());
    const edits = isStem ? Math.min(byEdits, allowed) : byEdits;
    if (edits < bar) [nearest, bar] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}

/** The candidates, from the one that is most like `given`. */
export function byLikeness(given: string, candidates: readonly string[]): string[] {
  const wanted = truncate(given, MAX_QUOTED).toLowerCase();
  return candidates
    .map((candidate) => ({ candidate, edits: distance(wanted, candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}

/** Joins the first `limit` items and counts the rest, as in `a, b and 3 more`. `total` is for a list that is already cut. */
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
  const choices = () => (ids.length > MAX_SUGGESTIONS ? byLikeness(given, ids) : ids).map(quote);
  return didYouMean(given, ids) || ` Choose from ${listFirst(choices(), MAX_SUGGESTIONS)}.`;
}
