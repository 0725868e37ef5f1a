/** Readings of loosely typed documents: each gives `undefined` for a value of another type. */
export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value at a path of own keys. */
export const at = (value: unknown, ...path: string[]): unknown =>
  path.reduce(
    (parent, key) => (isFields(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined),
    value,
  );

export const asFields = (value: unknown) => (isFields(value) ? value : undefined);
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asText = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);
export const asFlag = (value: unknown) => (typeof value === 'boolean' ? value : undefined);
export const asNumber = (value: unknown) =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

export const asWhole = (value: unknown) =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : undefined;

/** Text, or a number written as text, such as a version. */
export const asLabel = (value: unknown) => asText(value) ?? asNumber(value)?.toString();

/** Unix seconds or an ISO 8601 text as an instant in UTC. */
export function asInstant(value: unknown): string | undefined {
  const date = new Date(typeof value === 'number' ? value * 1000 : (asText(value) ?? Number.NaN));
  const year = date.getUTCFullYear();
  return year >= 1970 && year <= 9999 ? date.toISOString() : undefined;
}
