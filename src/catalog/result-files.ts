import { existsSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { LazyFile } from '../formats/find';
import { isJournal } from '../formats/readers/run/journal';
import { labelsPathOf } from '../formats/readers/run/labels';
import { FormatError } from '../parsing/error';
import { compareText } from '../shared/text';
import { fileRanges, isFolder, RESULT_DOT_NAMES, readFileBytes } from './files';

const GLOB_OPTIONS = { followSymbolicLinks: false, expandDirectories: false };
const HIDDEN_GLOB = `**/.!(${RESULT_DOT_NAMES.map((name) => name.slice(1)).join('|')})`;
const IGNORED_GLOBS = [HIDDEN_GLOB, `${HIDDEN_GLOB}/**`, '**/node_modules/**'];

/** Whether a path is a glob. An existing path is always literal, even if it contains glob characters. */
const isGlob = (path: string) => !existsSync(path) && isDynamicPattern(path);

const listFolder = (folder: string) =>
  globSync('**/*', { ...GLOB_OPTIONS, cwd: folder, dot: true, ignore: IGNORED_GLOBS }).map((name) =>
    posix.join(folder, name),
  );

const expandGlob = (glob: string) =>
  globSync(glob, { ...GLOB_OPTIONS, onlyFiles: false, absolute: posix.isAbsolute(glob) }).flatMap((match) =>
    isFolder(match) ? listFolder(match) : match,
  );

export const lazyFile = (name: string): LazyFile => ({
  name,
  read: () => readFileBytes(name),
  ranges: () => fileRanges(name),
});

function expandPath(path: string): LazyFile[] {
  if (!isFolder(path) && !isGlob(path)) return [lazyFile(path)];
  const names = isFolder(path) ? listFolder(path) : expandGlob(path);
  if (names.length) return names.sort(compareText).map((name) => ({ ...lazyFile(name), found: true }));
  const read = () => {
    throw new FormatError('No files found. Check the path. Dotfiles and symlinks are skipped.', {
      file: path,
    });
  };
  return [{ name: path, read }];
}

/** A journal brings the labels beside it. Without them, its judge's uncorrected scores would count. */
function withLabels(file: LazyFile): LazyFile[] {
  const labels = isJournal(file) && labelsPathOf(file.name);
  return labels && existsSync(labels) ? [file, { ...lazyFile(labels), found: true }] : [file];
}

/**
 * Expands files, folders and globs to an ordered list of files without duplicates. A path that matches nothing
 * fails only when it is read, so the other paths are still processed.
 */
export function resultFiles(paths: readonly string[]): LazyFile[] {
  const files = new Map<string, LazyFile>();
  for (const file of paths.flatMap((path) => expandPath(path.replaceAll(sep, '/'))).flatMap(withLabels)) {
    const key = resolve(file.name);
    if (!files.has(key) || !file.found) files.set(key, file);
  }
  return [...files.values()];
}
