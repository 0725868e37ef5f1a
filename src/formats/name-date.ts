/**
 * Some tools write a run's date only in the file's name. It is copied into the source, so that it survives an
 * upload, and left out of the report id, so that renaming a file does not change the id.
 */
import { asTimestamp, isObject, valueAt } from '../shared/values';

const FIELD = 'evalguard_date_from_name';
const ISO_STAMP = /(\d{4})-(\d\d)-(\d\d)T(\d\d)[-:_](\d\d)[-:_](\d\d)(\.\d+)?/i;
const COMPACT_STAMP = /(?<!\d)(\d{4})(\d\d)(\d\d)_(\d\d)(\d\d)(\d\d)(?!\d)/;

/** Reads a time such as `2026-01-31T12-00-00.5` or `20260131_120000` in some text, as UTC. */
export function findTimestamp(text: string): string | undefined {
  const match = ISO_STAMP.exec(text) ?? COMPACT_STAMP.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = ''] = match;
  return asTimestamp(`${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}Z`);
}

/** Adds the date in the file's name. A date in a folder's name may be that of a training run, so it is ignored. */
export function withNameDate(document: unknown, path = ''): unknown {
  const date = findTimestamp(path.split(/[\\/]/).at(-1) ?? '');
  return date && isObject(document) ? { [FIELD]: date, ...document } : document;
}

export const readNameDate = (document: unknown) => asTimestamp(valueAt(document, FIELD));

/** The `Format.identity` of a format that uses `withNameDate`. */
export function withoutNameDate(document: unknown): unknown {
  if (!isObject(document)) return undefined;
  const { [FIELD]: date, ...rest } = document;
  return date === undefined ? undefined : rest;
}
