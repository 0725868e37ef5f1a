const MAX_ENTRIES = 1_000;
const MAX_TEXT_LENGTH = 2_000;

/** Caches the results of a pure function. Both limits bound the memory that a long-running server keeps. */
export function memoiseByText<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (text.length > MAX_TEXT_LENGTH) return compute(text);
    const cached = results.get(text);
    if (cached !== undefined) return cached;
    if (results.size >= MAX_ENTRIES) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}
