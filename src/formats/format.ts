import type { Report } from '../../api-models/typescript/axios/models';

/** What a format makes of a document. */
export interface Reading
  extends Pick<Report, 'metadata' | 'context' | 'tasks' | 'results' | 'warnings'>,
    Partial<Pick<Report, 'report_type' | 'created_at'>> {
  /** The model as the document names it: an id, a bare name or a path. */
  model?: string;
}

/** One result format. Its functions are given any parsed JSON or YAML, and throw only `FormatError`. */
export interface Format {
  /** The `report_type` of its reports. */
  type: string;
  matches(document: unknown): boolean;
  /** The document without what is too bulky to store. */
  trim?(document: unknown): unknown;
  /** Reads a document that matches, after its secrets were masked. */
  read(document: unknown): Reading;
}

const MAX_NAMED = 5;

/** One warning for all the values of a document that are no score, each named with what stood there. */
export function leftOutWarning(labels: string[]): string[] {
  if (labels.length === 0) return [];
  const more = labels.length > MAX_NAMED ? `, and ${labels.length - MAX_NAMED} more` : '';
  const count = labels.length === 1 ? '1 value that is' : `${labels.length} values that are`;
  return [`Left out ${count} no score: ${labels.slice(0, MAX_NAMED).join(', ')}${more}.`];
}
