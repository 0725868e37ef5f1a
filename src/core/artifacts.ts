const MIB = 1024 * 1024;

const MAX_ARTIFACT_BYTES = 10 * MIB;
const MAX_TRIAL_BYTES = 50 * MIB;
const MAX_TRIAL_FILES = 200;
const MAX_PATH_LENGTH = 512;

/** Why a file of this size cannot join a trial's other files, if it cannot. */
export function findExceededLimit(size: number, otherSizes: readonly number[] = []): string | undefined {
  if (size > MAX_ARTIFACT_BYTES) return `It exceeds the limit of ${MAX_ARTIFACT_BYTES / MIB} MiB for a file.`;
  if (otherSizes.length >= MAX_TRIAL_FILES)
    return `It exceeds the limit of ${MAX_TRIAL_FILES} files for a trial.`;
  if (otherSizes.reduce((total, other) => total + other, size) > MAX_TRIAL_BYTES)
    return `It exceeds the limit of ${MAX_TRIAL_BYTES / MIB} MiB for a trial.`;
  return undefined;
}

/** Whether a path is absolute or has a `..`, on any operating system. */
export const leavesFolder = (path: string) =>
  /^(?:[\\/]|[a-z]:)/i.test(path) || path.split(/[\\/]/).includes('..');

/** Whether a client could save a file under this path without leaving its folder. */
export const isArtifactPath = (path: string) =>
  path.length <= MAX_PATH_LENGTH &&
  !leavesFolder(path) &&
  !/[\\\p{Cc}\p{Surrogate}]/u.test(path) &&
  path.split('/').every((part) => part !== '' && part !== '.');

export const ARTIFACT_PATH_RULE = `must be relative, with forward slashes, no "." or "..", no control characters, and at most ${MAX_PATH_LENGTH} characters.`;

export const isImageType = (mediaType: string) => mediaType.startsWith('image/');
