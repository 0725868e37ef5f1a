import { didYouMean } from '../shared/text';
import { type Fields, isFields } from '../shared/values';
import { CommandError } from './failure';

// Each reader takes a setting's name and its value. No message quotes a value, since any may be a secret.

export function fieldsOf(name: string, value: unknown, known: string[]): Fields {
  if (!isFields(value)) throw new CommandError(`${name} must be an object with ${known.join(', ')}.`);
  const stray = Object.keys(value).find((key) => !known.includes(key));
  if (stray === undefined) return value;
  throw new CommandError(
    `${name} has a field that is none of ${known.join(', ')}.${didYouMean(stray, known)}`,
  );
}

export function textOf(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new CommandError(`${name} must be given, as text in quotes.`);
}

export function listOf<T>(name: string, value: unknown, read: (name: string, item: unknown) => T): T[] {
  if (Array.isArray(value)) return value.map((item, index) => read(`${name}[${index}]`, item));
  throw new CommandError(`${name} must be a list.`);
}

export function flagOf(name: string, value: unknown): boolean | undefined {
  if (value === undefined) return undefined;
  if (/^(?:true|1|yes|false|0|no)$/i.test(String(value))) return /^[t1y]/i.test(String(value));
  throw new CommandError(`${name} must be true, 1, yes, false, 0 or no.`);
}

export function countOf(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,6}$/.test(text) && Number(text) >= least) return Number(text);
  throw new CommandError(`${name} must be a whole number from ${least} to 999999.`);
}

export function jsonListOf<T>(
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
  return listOf(name, value, read);
}
