import { asObject, type UnknownObject } from '../../../shared/values';

/** Reads lm-eval's arguments, which are an object, JSON text or a `key=value,key=value` string. */
export function parseArguments(given: unknown): UnknownObject | undefined {
  if (typeof given !== 'string') return asObject(given);
  try {
    return asObject(JSON.parse(given));
  } catch {
    const pairs = given.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
    return Object.fromEntries(
      pairs.flatMap(([key, ...rest]) => (key && rest.length ? [[key, rest.join('=')]] : [])),
    );
  }
}

/** Converts a value from a `key=value` string to a boolean, null or number, as lm-eval does. */
export function parseArgumentValue(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (/^(?:true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  if (/^none$/i.test(value)) return null;
  return /^-?[\d.]/.test(value) && Number.isFinite(Number(value)) ? Number(value) : value;
}
