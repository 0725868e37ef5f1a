import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createJiti, type Jiti } from 'jiti';
import { readFileBytes } from '../../catalog/files';
import { FormatError } from '../../parsing/error';
import { isObject } from '../../shared/values';
import { toRunError } from '../attempt';
import type { Endpoint } from '../chat';
import * as runEntry from '../index';
import type { RunTask } from '../task';
import { readRows } from './data';
import { type Eval, isEval } from './define';
import { toTask } from './task';

export interface LoadOptions {
  /** A system message that starts every chat. */
  system?: string;
  /** The judge, for the evals that have criteria. */
  judge?: Endpoint;
  /** Told how a data file was read, such as that a title line was skipped. */
  onNotice?(notice: string): void;
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?['"](\.[^'"\n]*)['"]/g;

/** The text of a file, and of the files that it imports by relative paths. */
function readSources(entry: string, jiti: Jiti): string {
  const files = new Set([entry]);
  const sources: string[] = [];
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    sources.push(source);
    for (const [, path = ''] of source.matchAll(RELATIVE_IMPORT)) {
      const url = jiti.esmResolve(path, { parentURL: pathToFileURL(file).href, try: true });
      if (url?.startsWith('file:')) files.add(fileURLToPath(url));
    }
  }
  return sources.join('\n');
}

/** The evals that a module exports, alone or in arrays. A CommonJS module's exports can be nested in `default`. */
function findEvals(exported: unknown, depth = 0): Eval[] {
  if (isEval(exported)) return [exported];
  const isContainer = depth < 3 && (Array.isArray(exported) || isObject(exported));
  return isContainer ? Object.values(exported).flatMap((value) => findEvals(value, depth + 1)) : [];
}

/** Runs a `.ts` or `.js` file, and returns a task for each eval that it exports. */
export async function loadEvalFile(
  file: string,
  { system, judge, onNotice }: LoadOptions = {},
): Promise<RunTask[]> {
  const path = resolve(file);
  const [firstByte] = readFileBytes(file);
  if (firstByte === 0xff || firstByte === 0xfe)
    throw new FormatError('The file is saved as UTF-16. Save it as UTF-8.', { file });
  const jiti = createJiti(path, {
    // The default cache may be in a temporary folder that other users can write to.
    fsCache: false,
    interopDefault: false,
    tsconfigPaths: true,
    // An eval then needs no installed copy of the package.
    virtualModules: { 'evalguard-sdk/run': runEntry },
  });
  const exported = await jiti.import(path).catch((error: unknown) => {
    const cause = toRunError(error).message.replace(/\s*\n\s*/g, ' ');
    throw new FormatError(`The eval failed to load. ${cause}`, { file });
  });
  const evals = new Set(findEvals(exported));
  if (!evals.size)
    throw new FormatError('The file exports no eval. Add `export default defineEval({ ... })`.', { file });
  const source = readSources(path, jiti);
  const tasks: RunTask[] = [];
  for (const definition of evals)
    tasks.push(toTask(definition, await readRows(definition, onNotice), { source, system, judge }));
  return tasks;
}
