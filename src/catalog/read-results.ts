import { basename, resolve } from 'node:path';
import { type ReadOutcome, readDocuments } from '../formats/find';
import type { ReadOptions } from '../formats/format';
import type { ParsedReport } from '../formats/read';
import { FormatError } from '../parsing/error';
import { stripDataExtension } from './files';
import { resultFiles } from './result-files';

/** A report, with the file or folder that it was read from. */
export interface FileReport {
  name: string;
  report: ParsedReport;
}

interface ProgressOptions {
  /** Called as each file is opened. */
  onProgress?(done: number, total: number): void;
}

/** Reads files, folders and globs, one report at a time. Finding no report at all is an error too. */
export async function* readResultFiles(
  paths: readonly string[],
  { onProgress, ...options }: ReadOptions & ProgressOptions = {},
): AsyncGenerator<ReadOutcome> {
  const files = resultFiles(paths).map((file, index, all) => ({
    ...file,
    read() {
      onProgress?.(index + 1, all.length);
      return file.read();
    },
  }));
  let isEmpty = paths.length > 0;
  for (const step of readDocuments(files, options)) {
    const outcomes =
      'file' in step ? (await import('../formats/convert')).convertFile(step, options) : [step];
    isEmpty &&= !outcomes.length;
    yield* outcomes;
  }
  if (!isEmpty) return;
  const name = paths.join(', ');
  const reason = 'No result files found. Pass a single file to see why it was skipped.';
  yield { name, error: new FormatError(reason, { file: name }) };
}

/** Every report under some paths. It throws the first error, because a decision on part of the evidence would mislead. */
export async function readAllResultFiles(
  paths: readonly string[],
  options?: ReadOptions,
): Promise<FileReport[]> {
  const files: FileReport[] = [];
  for await (const { name, report, error } of readResultFiles(paths, options)) {
    if (error) throw error;
    files.push({ name, report });
  }
  return files;
}

/** The model to request for a result file: `model`, else the file's own name if its content names no model. */
export const modelForFile = ({ name, report }: FileReport, model?: string) =>
  model ?? (report.model?.trim() ? undefined : `local/${stripDataExtension(basename(resolve(name)))}`);
