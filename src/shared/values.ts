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

/** A map of maps, such as scores by task and metric. */
export const isTable = (value: unknown): value is Record<string, Fields> =>
  isFields(value) && Object.values(value).every(isFields);

export const asFields = (value: unknown) => (isFields(value) ? value : undefined);
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asText = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);
export const asFlag = (value: unknown) => (typeof value === 'boolean' ? value : undefined);
export const asNumber = (value: unknown) =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

export function asWhole(value: unknown): number | undefined {
  const number = asDecimal(value);
  return number !== undefined && Number.isSafeInteger(number) && number >= 0 ? number : undefined;
}

/** Text, or a number written as text, such as a version. */
export const asLabel = (value: unknown) => asText(value) ?? asNumber(value)?.toString();

/** A number, or a plain decimal in quotes, as files written by hand have it. */
export const asDecimal = (value: unknown) =>
  asNumber(typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value.trim()) ? Number(value) : value);

/** Unix seconds or an ISO 8601 text as an instant in UTC. A time with no zone is UTC on every machine. */
export function asInstant(value: unknown): string | undefined {
  const text = /^\d{4}-\d\d-\d\d.*/
    .exec(asText(value) ?? '')?.[0]
    .replace(/(?<=\d[T ]\d\d:[\d:.]{2,15})$/i, 'Z');
  if (/^\d{4}(?:\d{4})?$/.test(asLabel(value) ?? '')) return undefined; // A year, or 20260131: not seconds.
  const date = new Date(text ?? (asDecimal(value) ?? Number.NaN) * 1000);
  const year = date.getUTCFullYear();
  return year >= 1970 && year <= 9999 ? date.toISOString() : undefined;
}
