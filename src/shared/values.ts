// Accessors for untyped documents. They never throw on a value of the wrong type.

export type UnknownObject = Record<string, unknown>;

export const isObject = (value: unknown): value is UnknownObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Returns the value at a path of own keys, or `undefined` if there is none. */
export const valueAt = (value: unknown, ...path: string[]): unknown =>
  path.reduce(
    (parent, key) => (isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined),
    value,
  );

/** Whether a value is an object of objects, such as scores by task and metric. */
export const isObjectOfObjects = (value: unknown): value is Record<string, UnknownObject> =>
  isObject(value) && Object.values(value).every(isObject);

export const asObject = (value: unknown) => (isObject(value) ? value : undefined);
export const asArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asString = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);
export const asBoolean = (value: unknown) => (typeof value === 'boolean' ? value : undefined);
export const asNumber = (value: unknown) =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

export function asNonNegativeInteger(value: unknown): number | undefined {
  const number = asDecimal(value);
  return number !== undefined && Number.isSafeInteger(number) && number >= 0 ? number : undefined;
}

/** Reads a string, or converts a number to one. A version, for example, can be either. */
export const asLabel = (value: unknown) => asString(value) ?? asNumber(value)?.toString();

/** Reads a number or a quoted decimal, which is common in hand-written files. */
export const asDecimal = (value: unknown) =>
  asNumber(typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value.trim()) ? Number(value) : value);

/**
 * Converts Unix seconds or an ISO 8601 string to a UTC timestamp. A time without a zone is always read as
 * UTC.
 */
export function asTimestamp(value: unknown): string | undefined {
  const text = /^\d{4}-\d\d-\d\d.*/
    .exec(asString(value) ?? '')?.[0]
    .replace(/(?<=\d[T ]\d\d:[\d:.]{2,15})$/i, 'Z');
  // Four or eight digits are a year or a date such as 20260131, not Unix seconds.
  if (/^\d{4}(?:\d{4})?$/.test(asLabel(value) ?? '')) return undefined;
  const date = new Date(text ?? (asDecimal(value) ?? Number.NaN) * 1000);
  const year = date.getUTCFullYear();
  return year >= 1970 && year <= 9999 ? date.toISOString() : undefined;
}
