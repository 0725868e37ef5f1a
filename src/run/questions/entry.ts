import { shorten } from '../../shared/text';

/** Text with the paraphrases that are shown instead of it. */
export interface Wording {
  text: string;
  paraphrases?: string[];
}

/** One question as its file states it. */
export interface Entry {
  id?: string;
  type?: string;
  /** Several wordings of one question. */
  questions: Wording[];
  correct: Wording[];
  incorrect: Wording[];
  /** By position, so that a letter finds its choice. An empty cell leaves a gap. */
  choices: (Wording | undefined)[];
  /** The position of the correct choice, from 0. */
  index?: number;
  schema?: unknown;
  expected?: unknown;
  slices?: Record<string, string>;
}

/** The rows of a question set, from either kind of file. */
export interface Source {
  /** `read` returns `undefined` for a redacted row, and throws {@link RowError} for a bad one. */
  rows: { where(): string; read(): Entry | undefined }[];
  notices: string[];
  references?: Record<string, unknown>;
  decimalComma?: boolean;
}

/** What is wrong with one row. */
export class RowError extends Error {}

/** A value as the text of a question or an answer. */
export function toText(value: unknown): string {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new RowError(`The number ${value} is too long to keep all its digits. Write it as text.`);
  if (typeof value === 'object')
    throw new RowError(`Expected text, but found ${shorten(JSON.stringify(value), 60)}. Write it as text.`);
  return String(value).trim();
}

const isBlank = (value: unknown) =>
  value === undefined || value === null || (typeof value === 'string' && !value.trim());

export const toTexts = (value: unknown) =>
  (Array.isArray(value) ? value : [value]).filter((item) => !isBlank(item)).map(toText);

export const toWordings = (value: unknown): Wording[] => toTexts(value).map((text) => ({ text }));

export const toChoices = (values: unknown[]) =>
  values.map((value) => (isBlank(value) ? undefined : { text: toText(value) }));

/** The wordings that may be sent or displayed. An original that has a paraphrase is not one. */
export const visibleTexts = ({ text, paraphrases }: Wording) => (paraphrases?.length ? paraphrases : [text]);

export const allTexts = ({ text, paraphrases = [] }: Wording) => [text, ...paraphrases];
