import { asString, isObject } from '../../shared/values';

/** The output of a converter, which has not yet been validated as ATIF. */
export interface ConvertedTrajectory {
  document: unknown;
  warnings: string[];
}

export const LATEST_VERSION = 'ATIF-v1.8';

export const UNKNOWN_AGENT = { name: 'unknown', version: 'unknown' };

const FREE_FORM_FIELDS = new Set(['arguments', 'extra', 'tool_definitions']);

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

/** Normalises ATIF: drops nulls, wraps sub-agent references in a list, and standardises sources and media types. */
export function normaliseAtif(value: unknown, name = ''): unknown {
  if (FREE_FORM_FIELDS.has(name)) return value;
  const word = asString(value)?.toLowerCase();
  if (word && (name === 'source' || name === 'media_type')) return MEDIA_ALIASES.get(word) ?? word;
  if (Array.isArray(value)) return value.map((item) => normaliseAtif(item));
  if (!isObject(value)) return value;
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field == null ? [] : [[key, normaliseAtif(field, key)]],
  );
  return name === 'subagent_trajectory_ref' ? [Object.fromEntries(fields)] : Object.fromEntries(fields);
}

/** Converts a call's input to ATIF `arguments`. An input that is not an object is wrapped as `{ input }`. */
export const asArguments = (input: unknown) => (isObject(input) ? input : input == null ? {} : { input });

/** Converts any value to message text. */
export const asContent = (value: unknown) =>
  typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);

/** Returns leftover fields for use as `extra`, or undefined if none has a value. */
export const asExtra = (rest: object) =>
  Object.values(rest).some((value) => value != null) ? rest : undefined;
