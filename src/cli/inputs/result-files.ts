import type { Report } from '../../../api-models/typescript/axios/models';
import { type FileReport, modelForFile } from '../../catalog/read-results';
import { ApiError } from '../../client/errors';
import type { ReadOutcome } from '../../formats/find';
import { REPORT_TYPES } from '../../formats/read';
import { embedsTrajectories } from '../../formats/registry';
import { validTrajectories } from '../../service/build-report';
import type { MemoryResults } from '../../service/sources/memory';
import { getErrorCode } from '../../shared/error-code';
import { RequestError } from '../../shared/errors';
import { didYouMean, quote } from '../../shared/text';
import { CommandError } from '../errors';
import type { FileOptions } from '../options';
import { printInputError, warn } from '../output';

/** The options of a command that reads result files one by one. */
export interface ReportCommandOptions extends FileOptions {
  json?: boolean;
}

/** Rejects an unknown `--type` once, instead of for every file. */
export function assertKnownType({ type }: FileOptions): void {
  if (type === undefined || REPORT_TYPES.includes(type)) return;
  throw new CommandError(
    `There is no format ${quote(type)}.${didYouMean(type, REPORT_TYPES)} The formats are ${REPORT_TYPES.join(', ')}.`,
  );
}

/** Adds a result file to an in-memory source, and returns the report that uploading the file would return. */
export async function addFile(
  results: MemoryResults,
  file: FileReport,
  model: string | undefined,
): Promise<Report> {
  const report = await results.add(file.report, { model: modelForFile(file, model), file: file.name });
  const warnings = [...report.warnings];
  if (embedsTrajectories(file.report.report_type))
    for (const _ of validTrajectories(file.report, (warning) => warnings.push(warning)));
  return { ...report, warnings };
}

// Any other status, such as for a bad key or a server error, would also fail every later file.
const FILE_ERROR_STATUSES = [400, 409, 413, 415, 422];

const isFileError = (error: unknown): error is Error =>
  error instanceof RequestError || (error instanceof ApiError && FILE_ERROR_STATUSES.includes(error.status));

/** Processes one report and prints its warnings. An error in that file is printed and sets the exit code. */
export async function processOrReportError<Result extends Pick<Report, 'warnings'>>(
  outcome: ReadOutcome,
  process: (file: FileReport) => Promise<Result>,
): Promise<Result | undefined> {
  if (outcome.error) {
    printInputError(outcome.error.message);
    return undefined;
  }
  try {
    const result = await process(outcome);
    for (const warning of result.warnings) warn(`${outcome.name}: ${warning}`);
    return result;
  } catch (error) {
    if (!isFileError(error)) throw error;
    const hint = getErrorCode(error) === 'model_required' ? ' On the command line, use --model.' : '';
    printInputError(`${outcome.name}: ${error.message}${hint}`);
    return undefined;
  }
}
