import { asText, isFields } from '../../shared/values';

/** What a converter makes of another format. It is checked as ATIF afterwards. */
export interface Converted {
  document: unknown;
  warnings: string[];
}

export const LATEST_VERSION = 'ATIF-v1.8';

export const UNKNOWN_AGENT = { name: 'unknown', version: 'unknown' };

const FREE_FORM = new Set(['arguments', 'extra', 'tool_definitions']);

const MEDIA_ALIASES = new Map([
  ['audio/mp3', 'audio/mpeg'],
  ['audio/x-wav', 'audio/wav'],
  ['audio/wave', 'audio/wav'],
  ['audio/x-m4a', 'audio/mp4'],
  ['audio/m4a', 'audio/mp4'],
  ['audio/x-flac', 'audio/flac'],
  ['audio/x-aiff', 'audio/aiff'],
  ['image/jpg', 'image/jpeg'],
]);

/** ATIF in its one spelling: no nulls, sub-agents in a list, and standard names for sources and media. */
export function tidyAtif(value: unknown, name = ''): unknown {
  if (FREE_FORM.has(name)) return value;
  const word = asText(value)?.toLowerCase();
  if (word && (name === 'source' || name === 'media_type')) return MEDIA_ALIASES.get(word) ?? word;
  if (Array.isArray(value)) return value.map((item) => tidyAtif(item));
  if (!isFields(value)) return value;
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field == null ? [] : [[key, tidyAtif(field, key)]],
  );
  return name === 'subagent_trajectory_ref' ? [Object.fromEntries(fields)] : Object.fromEntries(fields);
}

/** A call's input as ATIF's `arguments`. One that is no object stays as it is, under `input`. */
export const asArguments = (input: unknown) => (isFields(input) ? input : input == null ? {} : { input });

/** Any value as a message's text. */
export const asContent = (value: unknown) =>
  typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);

/** Leftover fields as an `extra`, or none where there are none. */
export const extraOf = (rest: object) =>
  Object.values(rest).some((value) => value != null) ? rest : undefined;
