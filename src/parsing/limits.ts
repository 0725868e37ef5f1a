import { type FilePosition, FormatError } from './error';

/** The maximum size of a document, both compressed and decompressed. */
export const MAX_BYTES = 64 * 1024 * 1024;
export const MAX_DEPTH = 64;
/** YAML takes far more time and memory to parse than JSON. */
export const MAX_YAML_LENGTH = 2 * 1024 * 1024;
export const MAX_ALIASES = 1000;

export const fileTooLargeError = () =>
  new FormatError('The file exceeds the size limit of 64 MiB. Save the results without inline samples.');

export const yamlTooLargeError = () =>
  new FormatError(
    'The file exceeds the size limit of 2 MiB for YAML and definitions. Use JSON for large reports.',
  );

export const tooManyAliasesError = (place: FilePosition) =>
  new FormatError(
    `The YAML exceeds the limit of ${MAX_ALIASES} aliases or 2 MiB of aliased content. Replace the aliases with their values.`,
    { place },
  );

export const tooDeepError = (place?: FilePosition) =>
  new FormatError(`The document is nested deeper than the limit of ${MAX_DEPTH} levels. Flatten it.`, {
    place,
  });

/** The maximum size of a samples file, both compressed and decompressed. `MAX_BYTES` limits each record. */
export const MAX_STREAM_BYTES = 4 * 1024 ** 3;
export const MAX_SCORES = 10_000_000;

/** Thrown when a samples file exceeds a size limit. */
export class LimitError extends FormatError {}

export const streamTooLargeError = () =>
  new LimitError('The file exceeds the size limit of 4 GiB. Upload it in parts.');

export const tooManyScoresError = () =>
  new LimitError('The file exceeds the limit of 10,000,000 scores. Upload it in parts.');

export const recordTooLargeError = (place: FilePosition) =>
  new LimitError('A sample exceeds the size limit of 64 MiB. Remove its prompts and answers.', {
    place,
  });
