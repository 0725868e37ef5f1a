import { type FilePosition, FormatError } from './error';

/** The most bytes in a document, before and after gzip. */
export const MAX_BYTES = 64 * 1024 * 1024;
export const MAX_DEPTH = 64;
/** YAML takes far more time and memory to parse than JSON. */
export const MAX_YAML_LENGTH = 2 * 1024 * 1024;
export const MAX_ALIASES = 1000;

export const tooLarge = () =>
  new FormatError('It is larger than the limit of 64 MiB. Write the results without their inline samples.');

export const tooMuchYaml = () =>
  new FormatError('It is larger than the limit of 2 MiB for YAML and definitions. Write a report as JSON.');

export const tooManyAliases = (place: FilePosition) =>
  new FormatError(
    `Its YAML aliases pass the limit of ${MAX_ALIASES} aliases that stand for 2 MiB in all. Write the values out.`,
    { place },
  );

export const tooDeep = (place?: FilePosition) =>
  new FormatError(`It is nested deeper than the limit of ${MAX_DEPTH} levels. Flatten it.`, { place });

/** The most bytes in a file of samples, before and after gzip. `MAX_BYTES` bounds each of its lines. */
export const MAX_STREAM_BYTES = 4 * 1024 ** 3;
export const MAX_SCORES = 10_000_000;

/** A file of samples has passed a limit of size. */
export class LimitError extends FormatError {}

export const streamTooLarge = () => new LimitError('It is larger than the limit of 4 GiB. Send it in parts.');

export const tooManyScores = () =>
  new LimitError('It has more than the limit of 10,000,000 scores. Send it in parts.');

export const recordTooLarge = (place: FilePosition) =>
  new LimitError('A sample is larger than the limit of 64 MiB. Leave its prompts and answers out.', {
    place,
  });
