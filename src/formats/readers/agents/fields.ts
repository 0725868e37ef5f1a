/** Parsers for fields that several harnesses write in the same way. */
import { asString, asTimestamp } from '../../../shared/values';

/** Returns the seconds between two timestamps, or undefined if one is missing or they are out of order. */
export function secondsBetween(start: unknown, end: unknown): number | undefined {
  const timeOf = (value: unknown) => Date.parse(asTimestamp(value) ?? '');
  const seconds = (timeOf(end) - timeOf(start)) / 1000;
  return seconds >= 0 ? seconds : undefined;
}

/** Converts an error value of any type to a string. */
export const asErrorText = (error: unknown) =>
  error ? (asString(error) ?? JSON.stringify(error)) : undefined;
