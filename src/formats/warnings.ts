import { listFirst, plural } from '../shared/text';

const MAX_LISTED = 5;

/** Returns one warning for all of a document's non-numeric values, or none. Each label describes one value. */
export function nonNumericWarning(labels: string[]): string[] {
  if (labels.length === 0) return [];
  return [`Skipped ${plural(labels.length, 'non-numeric value')}: ${listFirst(labels, MAX_LISTED)}.`];
}

/** The same warning for multi-file formats. Report ids hash this text, so do not reword it. See `Format.claim`. */
export function frozenNonNumericWarning(labels: string[]): string[] {
  if (labels.length === 0) return [];
  const more = labels.length > 5 ? `, and ${labels.length - 5} more` : '';
  const count = labels.length === 1 ? '1 value that is' : `${labels.length} values that are`;
  return [`Left out ${count} no score: ${labels.slice(0, 5).join(', ')}${more}.`];
}
