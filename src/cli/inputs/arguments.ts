import { existsSync, statSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { isFolder } from '../../catalog/files';
import { type FileReport, readAllResultFiles, selectInspectLogs } from '../../catalog/read-results';
import { modelNamed } from '../../core/model-name';
import { FormatError } from '../../parsing/error';
import { parseSubject, type Subject } from '../../service/subject';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import { type FileOptions, type PairOptions, toReadOptions } from '../options';
import { warn } from '../output';

/** Result files, or a model or reports that the source holds. */
export type SubjectArgument =
  | { files: FileReport[]; model?: string }
  | {
      files?: undefined;
      stored: Subject;
      /** The folder without result files whose name was taken as the model. */
      emptyFolder?: string;
    };

const DATA_FILE = /\.(jsonl?|ya?ml|gz|md|eval|csv|tsv|xlsx|parquet|xml)$/i;
const GLOB = /[*?]|\[.+\]|\{.+\}/;

/** The model that a folder is named after, as a checkpoint's folder is. */
function modelOfCheckpoint(folder: string): string | undefined {
  const name = posix.normalize(folder.replaceAll(sep, '/')).replace(/\/$/, '');
  const { model, isPath } = modelNamed(name);
  return model && (isPath ? model.name : name);
}

/** An argument is a path if it exists or is a glob, and otherwise a model or report ids. */
export async function readSubjectArgument(args: string[], options: FileOptions): Promise<SubjectArgument> {
  const { model } = options;
  const single = args.length === 1 && model === undefined ? args[0] : undefined;
  const missing = args.find((arg) => !existsSync(arg) && !GLOB.test(arg));
  if (missing !== undefined) {
    if (single !== undefined && !DATA_FILE.test(missing)) return { stored: parseSubject(missing) };
    throw new CommandError(`There is no file ${quote(missing)}. Pass one model, or result files that exist.`);
  }
  try {
    const files = await readAllResultFiles(args, toReadOptions(options));
    return { files: selectInspectLogs(files, model, warn), model };
  } catch (error) {
    // An error names the folder itself only when no result file was found in it.
    const isEmptyFolder =
      single !== undefined && error instanceof FormatError && error.file === single && isFolder(single);
    const checkpoint = isEmptyFolder && modelOfCheckpoint(single);
    if (!checkpoint) throw error;
    return { stored: parseSubject(checkpoint), emptyFolder: single };
  }
}

/** Reads a baseline and a candidate. One `--model` applies to each side that is files, and two apply in order. */
export async function readPairArguments(
  baseline: string,
  candidate: string,
  { model: models = [], ...options }: PairOptions,
): Promise<Record<'baseline' | 'candidate', SubjectArgument>> {
  const isPath = (text: string) => existsSync(text) || GLOB.test(text);
  if (models.length && ![baseline, candidate].some(isPath))
    throw new CommandError('--model applies to result files, and neither argument is a file that exists.');
  const read = (text: string, model: string | undefined) =>
    readSubjectArgument([text], { ...options, model: models.length > 1 || isPath(text) ? model : undefined });
  return { baseline: await read(baseline, models[0]), candidate: await read(candidate, models.at(-1)) };
}

/** Whether an option that takes an id or a file was given a file. */
export function isFileOption(value: string, what: string): boolean {
  if (existsSync(value)) return !statSync(value).isDirectory();
  if (DATA_FILE.test(value))
    throw new CommandError(`There is no ${what} file ${quote(value)}. Check the path.`);
  return false;
}
