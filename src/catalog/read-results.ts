import { basename, resolve } from 'node:path';
import { type ReadOutcome, readReports } from '../formats/find';
import type { ParsedReport } from '../formats/read';
import { FormatError } from '../parsing/error';
import { stripDataExtension } from './files';
import { resultFiles } from './result-files';

/** A report, with the file or folder that it was read from. */
export interface FileReport {
  name: string;
  report: ParsedReport;
}

interface ReadOptions {
  type?: string;
  /** Called as each file is opened. */
  onProgress?(done: number, total: number): void;
}

/** Reads files, folders and globs, one report at a time. Finding no report at all is an error too. */
export function* readResultFiles(
  paths: readonly string[],
  { type, onProgress }: ReadOptions = {},
): Generator<ReadOutcome> {
  const files = resultFiles(paths).map((file, index, all) => ({
    ...file,
    read() {
      onProgress?.(index + 1, all.length);
      return file.read();
    },
  }));
  let isEmpty = paths.length > 0;
  for (const outcome of readReports(files, { report_type: type })) {
    isEmpty = false;
    yield outcome;
  }
  if (!isEmpty) return;
  const name = paths.join(', ');
  const reason = 'No result files found. Pass a single file to see why it was skipped.';
  yield { name, error: new FormatError(reason, { file: name }) };
}

/** Every report under some paths. It throws the first error, because a decision on part of the evidence would mislead. */
export const readAllResultFiles = (paths: readonly string[]): FileReport[] =>
  Array.from(readResultFiles(paths), ({ name, report, error }) => {
    if (error) throw error;
    return { name, report };
  });

/** The model to request for a result file: `model`, else the file's own name if its content names no model. */
export const modelForFile = ({ name, report }: FileReport, model?: string) =>
  model ?? (report.model?.trim() ? undefined : `local/${stripDataExtension(basename(resolve(name)))}`);
