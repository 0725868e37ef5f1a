import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FormatError } from '../parsing/error';
import { MAX_BYTES, tooLarge } from '../parsing/limits';
import { codeOf } from '../shared/error-code';
import { compareText } from '../shared/text';

export const DATA_FILE = /\.(ya?ml|json)(\.gz)?$/i;

// Deeper than any layout needs; it ends a cycle of links.
const MAX_FOLDER_DEPTH = 8;

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  EISDIR: 'It is a folder. Name a file in it.',
  EACCES: 'It may not be read. Check its permissions.',
};

/** Tells a refusal by the file system as the fault of `file`. */
export function readFault(file: string, error: unknown): FormatError {
  const code = codeOf(error);
  return new FormatError(READ_FAULTS[code] ?? `It cannot be read (${code}). Check the path.`, { file });
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw readFault(file, error);
  }
}

export const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

/** The names in a folder, in order. */
export const namesIn = (folder: string) => reading(folder, () => readdirSync(folder)).sort(compareText);

/** A file's name without its data extensions. */
export const stem = (name: string) => name.replace(DATA_FILE, '');

// Hugging Face keeps a model's results in `.eval_results`.
const isHidden = (name: string) => /^(\.(?!eval_results$)|__MACOSX$)/.test(name);

/** The files under a folder, in order, each as the parts of its path from there. Hidden ones are left out. */
export function filesUnder(folder: string, depth = 0): string[][] {
  if (depth > MAX_FOLDER_DEPTH || !isFolder(folder)) return [];
  return reading(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !isHidden(name))
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const { name } = entry;
      if (entry.isFile() || !isFolder(join(folder, name))) return [[name]];
      return filesUnder(join(folder, name), depth + 1).map((parts) => [name, ...parts]);
    });
}

/** Those of the files under a folder that are YAML or JSON. */
export const dataFiles = (folder: string) =>
  filesUnder(folder).filter((parts) => DATA_FILE.test(parts.at(-1) ?? ''));

/** A file's bytes. An empty one is refused, and one over the size limit is refused unread. */
export function readBytes(file: string): Uint8Array {
  if (reading(file, () => statSync(file)).size > MAX_BYTES)
    throw new FormatError(tooLarge().reason, { file });
  const bytes = reading(file, () => readFileSync(file));
  if (!bytes.length) throw new FormatError('It is empty. Write it again, or leave it out.', { file });
  return bytes;
}
