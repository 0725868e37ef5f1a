import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { ByteRanges } from '../formats/format';
import { FormatError } from '../parsing/error';
import { fileTooLargeError, MAX_BYTES } from '../parsing/limits';
import { getErrorCode } from '../shared/error-code';
import { compareText } from '../shared/text';

export const DATA_FILE = /\.(ya?ml|json)(\.gz)?$/i;

// No layout needs more depth. The limit stops symlink cycles.
const MAX_FOLDER_DEPTH = 8;

const READ_ERROR_MESSAGES: Record<string, string> = {
  ENOENT: 'File not found. Check the path.',
  EISDIR: 'Expected a file, but found a folder. Specify a file inside it.',
  EACCES: 'Permission denied. Check the read permissions.',
};

/** Converts a file system error to a `FormatError` for `file`. */
export function toReadError(file: string, error: unknown): FormatError {
  const code = getErrorCode(error);
  return new FormatError(READ_ERROR_MESSAGES[code] ?? `Cannot read the file (${code}). Check the path.`, {
    file,
  });
}

function withReadErrors<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw toReadError(file, error);
  }
}

export const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

/** Lists the names in a folder, sorted. */
export const listNames = (folder: string) =>
  withReadErrors(folder, () => readdirSync(folder)).sort(compareText);

/** Removes the YAML, JSON and gzip extensions from a file name. */
export const stripDataExtension = (name: string) => name.replace(DATA_FILE, '');

/** Hugging Face and DeepEval write results under these names. */
export const RESULT_DOT_NAMES = [
  '.eval_results',
  '.deepeval',
  '.latest_test_run.json',
  '.latest_run_full.json',
];
const isHidden = (name: string) => /^(\.|__MACOSX$)/.test(name) && !RESULT_DOT_NAMES.includes(name);

/** Lists the files under a folder recursively, sorted, as relative path segments. Skips hidden files. */
export function listFilesRecursively(folder: string, depth = 0): string[][] {
  if (depth > MAX_FOLDER_DEPTH || !isFolder(folder)) return [];
  return withReadErrors(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !isHidden(name))
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const { name } = entry;
      if (entry.isFile() || !isFolder(join(folder, name))) return [[name]];
      return listFilesRecursively(join(folder, name), depth + 1).map((parts) => [name, ...parts]);
    });
}

/** Lists the YAML and JSON files under a folder. */
export const listDataFiles = (folder: string) =>
  listFilesRecursively(folder).filter((parts) => DATA_FILE.test(parts.at(-1) ?? ''));

/** Reads a file. Rejects an empty file, and rejects an oversized file without reading it. */
export function readFileBytes(file: string): Uint8Array {
  if (withReadErrors(file, () => statSync(file)).size > MAX_BYTES)
    throw new FormatError(fileTooLargeError().reason, { file });
  const bytes = withReadErrors(file, () => readFileSync(file));
  if (!bytes.length) throw new FormatError('The file is empty. Regenerate or remove it.', { file });
  return bytes;
}

/** Reads parts of a file. It is opened for each read, so there is nothing to close. */
export function fileRanges(file: string): ByteRanges {
  const { size } = withReadErrors(file, () => statSync(file));
  const read = (offset: number, length: number) => {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
    const descriptor = openSync(file, 'r');
    try {
      return bytes.subarray(0, bytes.length && readSync(descriptor, bytes, 0, bytes.length, offset));
    } finally {
      closeSync(descriptor);
    }
  };
  return { size, read: (offset, length) => withReadErrors(file, () => read(offset, length)) };
}
