import type { DocumentPath } from './problems';

export interface PathMatch {
  path: DocumentPath;
  value: unknown;
}

function matchChildren(value: unknown, segment: string): [string | number, unknown][] {
  if (Array.isArray(value)) return segment === '[]' ? [...value.entries()] : [];
  if (typeof value !== 'object' || value === null) return [];
  if (segment === '*') return Object.entries(value);
  return Object.hasOwn(value, segment) ? [[segment, Reflect.get(value, segment)]] : [];
}

/**
 * Finds the values at a path, where `*` matches every key and `[]` matches every array item. Values of the
 * wrong type are skipped, so it is safe on a document that fails its schema.
 */
export const select = (document: unknown, ...segments: string[]): PathMatch[] =>
  segments.reduce<PathMatch[]>(
    (parents, segment) =>
      parents.flatMap((parent) =>
        matchChildren(parent.value, segment).map(([key, value]) => ({ path: [...parent.path, key], value })),
      ),
    [{ path: [], value: document }],
  );

/** Like `select`, but returns only non-empty strings. */
export const selectStrings = (document: unknown, ...segments: string[]) =>
  select(document, ...segments).flatMap(({ path, value }) =>
    typeof value === 'string' && value ? { path, text: value } : [],
  );
