import { type ReadOutcome, toErrorOutcome } from '../formats/find';
import type { ParsedReport } from '../formats/read';
import { hasPrivateTrajectories } from '../formats/registry';
import { lazyFile } from './result-files';

/** Adds the trials and trajectories that a file gives only on request, because they hold prompts and answers. */
export async function addTranscripts(report: ParsedReport, file: string | undefined): Promise<ParsedReport> {
  if (report.report_type !== 'inspect' || file === undefined) return report;
  const { withTranscripts } = await import('../formats/readers/inspect/transcripts');
  return withTranscripts(report, lazyFile(file));
}

/** Removes the trajectories that are stored only with `--with-text`. */
export const withoutTranscripts = (report: ParsedReport): ParsedReport =>
  hasPrivateTrajectories(report.report_type) ? { ...report, trajectories: undefined } : report;

export async function outcomeWithTranscripts(outcome: ReadOutcome): Promise<ReadOutcome> {
  const { name, report } = outcome;
  try {
    return report ? { name, report: await addTranscripts(report, name) } : outcome;
  } catch (error) {
    return toErrorOutcome(name, error);
  }
}
