import { resolve, sep } from 'node:path';
import { type ReadOutcome, readDocuments } from '../formats/find';
import type { ReadOptions } from '../formats/format';
import { looksLikeResult } from '../formats/other-kinds';
import type { ParsedReport } from '../formats/read';
import { FormatError } from '../parsing/error';
import { listFirst, plural } from '../shared/text';
import { stripDataExtension } from './files';
import { resultFiles } from './result-files';
import { folderOf, isGeneralFormat, isStray } from './stray-files';

/** A report, with the file or folder that it was read from. */
export interface FileReport {
  name: string;
  report: ParsedReport;
}

interface ProgressOptions {
  /** Receives one message about the files of a folder that were not read, if there are any. */
  onNotice?(message: string): void;
  /** Called as each file is opened. */
  onProgress?(done: number, total: number): void;
}

function describeSkipped(names: readonly string[]): string {
  const likely = names.filter(looksLikeResult);
  const count = `Skipped ${plural(names.length, 'file')} in no known result format`;
  return likely.length
    ? `${count}, including ${listFirst(likely, 10)}, which may hold results. Pass a single file to see why it was skipped.`
    : `${count}.`;
}

/** Reads files, folders and globs, one report at a time. Finding no report at all is an error too. */
export async function* readResultFiles(
  paths: readonly string[],
  { onProgress, onNotice, ...given }: ReadOptions & ProgressOptions = {},
): AsyncGenerator<ReadOutcome> {
  const files = resultFiles(paths).map((file, index, all) => ({
    ...file,
    read() {
      onProgress?.(index + 1, all.length);
      return file.read();
    },
  }));
  const skipped: string[] = [];
  const options = { ...given, onNotice, onSkip: (name: string) => skipped.push(name) };
  let isEmpty = paths.length > 0;
  const models = new Map<string, Set<string | undefined>>();
  const undecided: ReadOutcome[] = [];
  const asksForTables = given.report_type !== undefined || Object.keys(given.columns ?? {}).length > 0;
  for (const step of readDocuments(files, options)) {
    const outcomes =
      'file' in step ? (await import('../formats/convert')).convertFile(step, options) : [step];
    isEmpty &&= !outcomes.length;
    for (const outcome of outcomes) {
      if (!('file' in step) && outcome.report) {
        const folder = folderOf(outcome.name);
        models.set(folder, (models.get(folder) ?? new Set()).add(outcome.report.model));
      }
      if ('file' in step && step.file.found && !asksForTables && isGeneralFormat(outcome))
        undecided.push(outcome);
      else yield outcome;
    }
  }
  const strays = new Set<string>();
  for (const outcome of undecided) {
    // `--model` treats the files as one model.
    if ((given.model && outcome.report) || !isStray(outcome, models)) yield outcome;
    else strays.add(outcome.name);
  }
  if (strays.size)
    onNotice?.(
      `Skipped results in ${listFirst([...strays], 10)} that are not of the same model as the result files nearby. To read a file, pass it by name.`,
    );
  if (!isEmpty && skipped.length) onNotice?.(describeSkipped(skipped));
  if (!isEmpty) return;
  const name = paths.join(', ');
  const reason = `No result files found. ${skipped.length ? describeSkipped(skipped) : 'Check the path.'}`;
  yield { name, error: new FormatError(reason, { file: name }) };
}

/** Every report under some paths. It throws the first error, because a decision on part of the evidence would mislead. */
export async function readAllResultFiles(
  paths: readonly string[],
  options?: ReadOptions & ProgressOptions,
): Promise<FileReport[]> {
  const files: FileReport[] = [];
  for await (const { name, report, error } of readResultFiles(paths, options)) {
    if (error) throw error;
    files.push({ name, report });
  }
  return files;
}

/** An eval set has a log for each model. If `model` names one of them, the others' scores must not count as its own. */
export function selectInspectLogs(
  files: FileReport[],
  model: string | undefined,
  onNotice: (message: string) => void,
): FileReport[] {
  const logs = files.filter(({ report }) => report.report_type === 'inspect' && report.model);
  const isNamed = ({ report }: FileReport) =>
    [report.model, report.model?.split('/').at(-1), report.context?.model_name].includes(model);
  const others = logs.filter((log) => !isNamed(log));
  if (!model || !others.length || others.length === logs.length) return files;
  const models = listFirst([...new Set(others.flatMap(({ report }) => report.model ?? []))], 5);
  onNotice(`Skipped ${plural(others.length, 'Inspect log')} of other models: ${models}.`);
  return files.filter((file) => !others.includes(file));
}

/** The file's name or, if it is called `result` or `results`, that of the nearest folder that is not. */
const nameFromPath = (path: string) =>
  resolve(path)
    .split(sep)
    .map((part) => stripDataExtension(part))
    .findLast((part) => part && !/^results?$/i.test(part)) ?? 'model';

/** The model to request for a result file: `model`, else the file's own name if its content names no model. */
export const modelForFile = ({ name, report }: FileReport, model?: string) =>
  model ?? (report.model?.trim() ? undefined : `local/${nameFromPath(name)}`);
