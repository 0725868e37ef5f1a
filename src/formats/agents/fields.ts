/** Readings of the fields that several harnesses write alike. */
import { asInstant, asText } from '../../shared/values';

/** The seconds between two instants, where both are given and in order. */
export function secondsBetween(start: unknown, end: unknown): number | undefined {
  const timeOf = (value: unknown) => Date.parse(asInstant(value) ?? '');
  const seconds = (timeOf(end) - timeOf(start)) / 1000;
  return seconds >= 0 ? seconds : undefined;
}

/** An error as text, whatever was written in its place. */
export const asError = (error: unknown) => (error ? (asText(error) ?? JSON.stringify(error)) : undefined);
