import MiniSearch from 'minisearch';
import type { SearchEntry } from '../site';

const MAX_RESULTS = 30;

const wordsOf = (text: string) => text.split(/[^\p{L}\p{N}_]+/u).filter(Boolean);

/** `listModelCards` is found by its whole name, and by "model cards". */
const termsOf = (word: string) => [
  ...new Set(
    [word, ...word.split(/_|(?<=\p{Ll})(?=\p{Lu})/u)].filter(Boolean).map((term) => term.toLowerCase()),
  ),
];

/** Indexes the entries, and returns the function that finds the best of them. */
export function searchOver(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({
    fields: ['title', 'alias', 'context', 'text'],
    tokenize: wordsOf,
    processTerm: termsOf,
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

/** The text from a little before the query's first word. */
export function excerpt(text: string, query: string): string {
  const place = text.toLowerCase().indexOf(wordsOf(query.toLowerCase())[0] ?? '');
  const start = place > 40 ? text.lastIndexOf(' ', place - 20) + 1 : 0;
  return (start > 0 ? '… ' : '') + text.slice(start, start + 200);
}
