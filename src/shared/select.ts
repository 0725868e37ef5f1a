import type { DocumentPath } from './problems';

export interface Selected {
  path: DocumentPath;
  value: unknown;
}

function childrenOf(value: unknown, step: string): [string | number, unknown][] {
  if (Array.isArray(value)) return step === '[]' ? [...value.entries()] : [];
  if (typeof value !== 'object' || value === null) return [];
  if (step === '*') return Object.entries(value);
  return Object.hasOwn(value, step) ? [[step, Reflect.get(value, step)]] : [];
}

/**
 * The parts of a document at some steps, where `*` is every key and `[]` every item.
 * It passes over what has another shape, so it can be used on a document that breaks its schema.
 */
export const select = (document: unknown, ...steps: string[]): Selected[] =>
  steps.reduce<Selected[]>(
    (parents, step) =>
      parents.flatMap((parent) =>
        childrenOf(parent.value, step).map(([key, value]) => ({ path: [...parent.path, key], value })),
      ),
    [{ path: [], value: document }],
  );

/** Those of the selected parts that are text. */
export const selectTexts = (document: unknown, ...steps: string[]) =>
  select(document, ...steps).flatMap(({ path, value }) =>
    typeof value === 'string' && value ? { path, text: value } : [],
  );
