import MiniSearch from 'minisearch';
import type { SearchEntry } from '../site';

const MAX_RESULTS = 30;

const tokenise = (text: string) => text.split(/[^\p{L}\p{N}_]+/u).filter(Boolean);

/** Splits identifiers, so that `listModelCards` matches both its full name and "model cards". */
const expandTerms = (word: string) => [
  ...new Set(
    [word, ...word.split(/_|(?<=\p{Ll})(?=\p{Lu})/u)].filter(Boolean).map((term) => term.toLowerCase()),
  ),
];

/** Indexes the entries, and returns a search function that lists the best matches first. */
export function createSearch(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({
    fields: ['title', 'alias', 'context', 'text'],
    tokenize: tokenise,
    processTerm: expandTerms,
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  return (query) => {
    const exact = query.trim().toLowerCase();
    const isExact = (entry?: SearchEntry) =>
      [entry?.title, entry?.alias].some((name) => name?.toLowerCase() === exact);
    const find = (fuzzy: number | false) =>
      index.search(query, {
        fuzzy,
        prefix: true,
        combineWith: 'AND',
        boost: { title: 4, alias: 4 },
        processTerm: (term) => term.toLowerCase(),
        boostDocument: (id) => (entries[id]?.weight ?? 1) * (isExact(entries[id]) ? 5 : 1),
      });
    const found = find(false);
    return (found.length > 0 ? found : find(0.2))
      .slice(0, MAX_RESULTS)
      .flatMap(({ id }) => entries[id] ?? []);
  };
}

/** Returns an excerpt that starts shortly before the first word of the query. */
export function excerpt(text: string, query: string): string {
  const position = text.toLowerCase().indexOf(tokenise(query.toLowerCase())[0] ?? '');
  const start = position > 40 ? text.lastIndexOf(' ', position - 20) + 1 : 0;
  return (start > 0 ? '… ' : '') + text.slice(start, start + 200);
}
