import { readResultFiles } from '../../catalog/read-results';
import { outcomeWithTranscripts } from '../../catalog/transcripts';
import { resolveTrialOutcome } from '../../core/trials';
import { type ReportWithTrials, reportText } from '../../render/report-text';
import { memoryResults } from '../../service/sources/memory';
import {
  addFile,
  assertKnownType,
  processOrReportError,
  type ReportCommandOptions,
} from '../inputs/result-files';
import { toReadOptions } from '../options';
import { paint, print, printJson, printJsonLine, warn } from '../output';

export async function run(paths: string[], options: ReportCommandOptions): Promise<void> {
  assertKnownType(options);
  const reports: ReportWithTrials[] = [];
  const results = memoryResults([], warn);
  for await (const read of readResultFiles(paths, toReadOptions(options))) {
    // A row for each of a log's thousands of samples would push the scores off the screen.
    const outcome = options.json ? await outcomeWithTranscripts(read) : read;
    const report = await processOrReportError(outcome, (file) => addFile(results, file, options.model));
    const trials = outcome.report?.trials?.map((trial) => ({
      ...trial,
      outcome: resolveTrialOutcome(trial),
    }));
    if (report) reports.push({ ...report, trials });
  }
  if (options.json) for (const report of reports) (reports.length > 1 ? printJsonLine : printJson)(report);
  else if (reports.length) print(reports.map((report) => reportText(report, paint)).join('\n\n'));
}
