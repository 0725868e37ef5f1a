import { didYouMean } from '../../shared/text';
import { isObject, type UnknownObject } from '../../shared/values';
import { CommandError } from '../errors';

// Each parser takes a setting's name and its value. Errors never quote a value, because it could be a secret.

export function parseObject(name: string, value: unknown, known: string[]): UnknownObject {
  if (!isObject(value)) throw new CommandError(`${name} must be an object with ${known.join(', ')}.`);
  const unknownKey = Object.keys(value).find((key) => !known.includes(key));
  if (unknownKey === undefined) return value;
  throw new CommandError(
    `${name} has an unknown field. The known fields are ${known.join(', ')}.${didYouMean(unknownKey, known)}`,
  );
}

export function parseString(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new CommandError(`${name} is required, and must be a quoted string.`);
}

export function parseList<T>(name: string, value: unknown, read: (name: string, item: unknown) => T): T[] {
  if (Array.isArray(value)) return value.map((item, index) => read(`${name}[${index}]`, item));
  throw new CommandError(`${name} must be a list.`);
}

export function parseBoolean(name: string, value: unknown): boolean | undefined {
  if (value === undefined) return undefined;
  if (/^(?:true|1|yes|false|0|no)$/i.test(String(value))) return /^[t1y]/i.test(String(value));
  throw new CommandError(`${name} must be true, 1, yes, false, 0 or no.`);
}

export function parseInteger(name: string, text: string | undefined, min: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,6}$/.test(text) && Number(text) >= min) return Number(text);
  throw new CommandError(`${name} must be a whole number from ${min} to 999999.`);
}

export function parseJsonList<T>(
  name: string,
  text: string | undefined,
  read: (name: string, item: unknown) => T,
): T[] | undefined {
  if (text === undefined) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new CommandError(`${name} must be a JSON list.`);
  }
  return parseList(name, value, read);
}
