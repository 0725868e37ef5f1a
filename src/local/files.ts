import { basename, resolve } from 'node:path';
import type { Report } from '../../api-models/typescript/axios/models';
import { stem } from '../catalog/files';
import { resultFiles } from '../catalog/result-files';
import { readSampleFiles, samplesBeside } from '../catalog/sample-files';
import { withSpool } from '../catalog/spool';
import { ApiError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { type ReadOutcome, readReports } from '../formats/find';
import type { ParsedReport } from '../formats/read';
import { SampleReader } from '../formats/samples';
import { FormatError } from '../parsing/error';

/** A report, with the file or folder that it was read from. */
export interface FileReport {
  name: string;
  report: ParsedReport;
}

interface ReadOptions {
  type?: string;
  /** Hears how far through the files the reading is. */
  onProgress?(done: number, total: number): void;
}

/** Reads files, folders and globs, one report at a time. Finding nothing at all is an error too. */
export function* readEach(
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
  const reason = 'No result file is there. Name one file to learn why it was passed over.';
  yield { name, error: new FormatError(reason, { file: name }) };
}

/** Every report under some paths, or the first error: a verdict on part of the evidence would mislead. */
export const readAll = (paths: readonly string[]): FileReport[] =>
  Array.from(readEach(paths), ({ name, report, error }) => {
    if (error) throw error;
    return { name, report };
  });

/** Adds a report to a throwaway store. Where nothing names its model, the file's name does. */
export const addToScratch = (eg: EvalGuard, { name, report }: FileReport, model?: string): Promise<Report> =>
  eg.reports.upload(report.source, {
    model: model ?? (report.model?.trim() ? undefined : `local/${stem(basename(resolve(name)))}`),
    report_type: report.report_type,
  });

/** Millions of scores take longer to store than a client waits by default. */
const SAMPLES_TIMEOUT = 15 * 60_000;

/**
 * Adds the samples that lie beside a results file to its stored report, and returns warnings that name their
 * files. Only scores are sent, never prompts or answers. `onStored` hears how many each file gave.
 */
export function addSamples(
  eg: EvalGuard,
  { name }: Pick<FileReport, 'name'>,
  report: Report,
  onStored?: (count: number) => void,
): Promise<string[]> {
  return readSampleFiles(samplesBeside(name), (bytes, task) => {
    const reader = new SampleReader(report, task);
    return withSpool(reader.read(bytes), async (lines) => {
      if (!lines.size) return reader.warnings;
      const { stored, warnings } = await eg.samples
        .upload(lines, { report_id: report.id }, { timeout: SAMPLES_TIMEOUT })
        .catch((error: unknown) => {
          const isFaultOfFile = error instanceof ApiError && [400, 413].includes(error.status);
          throw isFaultOfFile ? new FormatError(error.message) : error;
        });
      onStored?.(stored);
      return [...reader.warnings, ...warnings];
    });
  });
}
