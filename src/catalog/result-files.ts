import { existsSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { LazyFile } from '../formats/find';
import { FormatError } from '../parsing/error';
import { compareText } from '../shared/text';
import { isFolder, readBytes } from './files';

const WALK = { followSymbolicLinks: false, expandDirectories: false };
const PASSED_OVER = ['**/.!(eval_results)', '**/.!(eval_results)/**', '**/node_modules/**'];

/** Whether a path is to be matched. One that exists means itself, whatever characters it has. */
const isGlob = (path: string) => !existsSync(path) && isDynamicPattern(path);

const under = (folder: string) =>
  globSync('**/*', { ...WALK, cwd: folder, dot: true, ignore: PASSED_OVER }).map((name) =>
    posix.join(folder, name),
  );

const matching = (glob: string) =>
  globSync(glob, { ...WALK, onlyFiles: false, absolute: posix.isAbsolute(glob) }).flatMap((match) =>
    isFolder(match) ? under(match) : match,
  );

function filesOf(path: string): LazyFile[] {
  if (!isFolder(path) && !isGlob(path)) return [{ name: path, read: () => readBytes(path) }];
  const names = isFolder(path) ? under(path) : matching(path);
  if (names.length)
    return names.sort(compareText).map((name) => ({ name, read: () => readBytes(name), found: true }));
  const read = () => {
    throw new FormatError('No file is there. Check the path; dot files and links are passed over.', {
      file: path,
    });
  };
  return [{ name: path, read }];
}

/**
 * The files that some paths stand for, each a file, a folder or a glob, in order and once each.
 * A path that stands for nothing fails when it is read, so that it does not stop the others.
 */
export function resultFiles(paths: readonly string[]): LazyFile[] {
  const files = new Map<string, LazyFile>();
  for (const file of paths.flatMap((path) => filesOf(path.replaceAll(sep, '/')))) {
    const key = resolve(file.name);
    if (!files.has(key) || !file.found) files.set(key, file);
  }
  return [...files.values()];
}
