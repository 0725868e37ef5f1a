/** Reads files of every format. The converters' libraries are large, so the CLI loads this module on demand. */

import { FormatError, withFileName } from '../parsing/error';
import { shortHash } from '../shared/ids';
import { quote } from '../shared/text';
import { type Converter, selectModel } from './converter';
import { type ReadOutcome, readDocuments, readFileAsDocument, toErrorOutcome, type UnreadFile } from './find';
import type { LazyFile, ReadOptions, TextReader } from './format';
import { openFile } from './open-file';
import { type NamedFile, type ParsedReport, readDocument } from './read';
import { deepeval } from './readers/deepeval';
import { garak } from './readers/garak';
import { inspectLog } from './readers/inspect/converter';
import { junit } from './readers/junit/index';
import { promptfoo } from './readers/promptfoo/index';
import { sweBench } from './readers/swe-bench';
import { resultTable } from './readers/table';
import { traces } from './readers/traces';
import { unsupported } from './readers/unsupported';

/** In detection order. Tables come last, because the files of several tools are tables too. */
const CONVERTERS: readonly Converter[] = [
  inspectLog,
  garak,
  promptfoo,
  deepeval,
  sweBench,
  junit,
  traces,
  unsupported,
  resultTable,
];

function runConverters(file: LazyFile, options: ReadOptions): ParsedReport[] | undefined {
  const opened = openFile(file);
  return withFileName(file.name || undefined, () => {
    for (const { type, convert } of CONVERTERS) {
      const reports = (options.report_type ?? type) === type ? convert(opened, options) : undefined;
      if (reports) return selectModel(reports, options.model);
    }
    return undefined;
  });
}

/** A converter's `openText` keeps the parsed file in memory. This one converts the file again instead. */
function reopenText(file: LazyFile, options: ReadOptions, position: number, sourceHash: string) {
  return (): TextReader => {
    const report = runConverters(file, { ...options, onNotice() {} })?.[position];
    if (report?.openText && shortHash(report.source) === sourceHash) return report.openText();
    throw new FormatError('The file changed after its scores were read. Run the command again.', {
      file: file.name,
    });
  };
}

const tryConverters = (file: LazyFile, options: ReadOptions) =>
  runConverters(file, options)?.map((report, position) =>
    // An Inspect log is never parsed whole, and its reader holds only the file.
    report.openText && report.report_type !== inspectLog.type
      ? { ...report, openText: reopenText(file, options, position, shortHash(report.source)) }
      : report,
  );

/** Reads a file that `readDocuments` did not. A found file of another kind gives no outcome. */
export function convertFile({ file, error }: UnreadFile, options: ReadOptions): ReadOutcome[] {
  const { name, found } = file;
  function read(): ReadOutcome[] {
    try {
      const reports = tryConverters(file, options);
      if (reports) return reports.map((report) => ({ name, report }));
    } catch (thrown) {
      return [toErrorOutcome(name, thrown)];
    }
    if (error) return [{ name, error }];
    return found ? [] : [readFileAsDocument(file, options)];
  }
  const outcomes = read().filter((outcome) => !(found && outcome.error?.isOtherKind));
  if (!outcomes.length) options.onSkip?.(name);
  return outcomes;
}

/**
 * Reads every report in a list of files, one at a time. The `source` of any report can be uploaded unchanged:
 * for a multi-file run or a converted file, it is in EvalGuard's own format.
 */
export function* readReports(files: readonly LazyFile[], options: ReadOptions = {}): Generator<ReadOutcome> {
  for (const step of readDocuments(files, options))
    yield* 'file' in step ? convertFile(step, options) : [step];
}

/**
 * Reads a result file into a normalised report, with API keys and tokens masked.
 * The format is detected from the content unless `report_type` is given.
 * @throws {@link FormatError} if the file is not a readable result, or has several models and none is selected.
 */
export function readReport({ name, content }: NamedFile, options: ReadOptions = {}): ParsedReport {
  try {
    return readDocument({ name, content }, options);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const reports = tryConverters({ name: name ?? '', read: () => content }, options);
    const [report, ...others] = reports ?? [];
    if (!report) throw error;
    if (!others.length) return report;
    const models = [...new Set(reports?.map(({ model }) => model))].join(', ');
    throw new FormatError(
      `The file has several reports, of ${quote(models)}. Select one with \`model\`, or store them all with \`evalguard report push\`.`,
      { file: name },
    );
  }
}
