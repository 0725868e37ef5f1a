import type { Report } from '../../api-models/typescript/axios/models';
import { ApiError } from '../client/errors';
import type { ReadOutcome } from '../formats/find';
import { REPORT_TYPES } from '../formats/read';
import type { FileReport } from '../local/files';
import { didYouMean, quote } from '../shared/text';
import { CommandError } from './failure';
import { tellFault, warn } from './output';

/** The options of a command that reads result files one by one. */
export interface ReadOptions {
  model?: string;
  type?: string;
  json?: boolean;
}

/** Refuses once what would otherwise fail for every file. */
export function assertReadOptions({ type }: ReadOptions): void {
  if (type === undefined || REPORT_TYPES.includes(type)) return;
  throw new CommandError(
    `There is no format ${quote(type)}.${didYouMean(type, REPORT_TYPES)} The formats are ${REPORT_TYPES.join(', ')}.`,
  );
}

// Any other failure, such as a bad key or a server that is down, would meet every later file too.
const FILE_REFUSALS = [400, 409, 413, 415, 422];

/** Stores one report and says what it warns of. A fault of that file alone is told, and sets the exit code. */
export async function storeOrTell<Stored extends Pick<Report, 'warnings'>>(
  outcome: ReadOutcome,
  store: (file: FileReport) => Promise<Stored>,
): Promise<Stored | undefined> {
  if (outcome.error) {
    tellFault(outcome.error.message);
    return undefined;
  }
  try {
    const stored = await store(outcome);
    for (const warning of stored.warnings) warn(`${outcome.name}: ${warning}`);
    return stored;
  } catch (error) {
    if (!(error instanceof ApiError && FILE_REFUSALS.includes(error.status))) throw error;
    tellFault(`${outcome.name}: ${error.message}`);
    return undefined;
  }
}
