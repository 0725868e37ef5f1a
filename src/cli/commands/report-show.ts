import { readResultFiles } from '../../catalog/read-results';
import { outcomeWithTranscripts } from '../../catalog/transcripts';
import { resolveTrialOutcome } from '../../core/trials';
import { type ReportWithTrials, reportText } from '../../render/report-text';
import { resultSlicesText } from '../../render/slices';
import { getReportSlices } from '../../service/slices';
import { memoryResults } from '../../service/sources/memory';
import {
  addFile,
  assertKnownType,
  processOrReportError,
  type ReportCommandOptions,
} from '../inputs/result-files';
import { toReadOptions } from '../options';
import { paint, print, printJson, printJsonLine, warn } from '../output';

const MAX_SLICED_RESULTS = 5;

const moreResults = (count: number) =>
  count > MAX_SLICED_RESULTS ? [`${count} results have slices. Use --slices to see them all.`] : [];

export async function run(
  paths: string[],
  options: ReportCommandOptions & { slices?: boolean },
): Promise<void> {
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
  const source = { ...results, definitions: async () => [] };
  const printBody = reports.length > 1 ? printJsonLine : printJson;
  const texts: string[] = [];
  for (const report of reports) {
    if (options.json) printBody(options.slices ? await getReportSlices(source, report.id) : report);
    else {
      const { results: sliced } = await getReportSlices(source, report.id);
      const tables = sliced.map((result) => resultSlicesText(result, paint, options.slices));
      if (options.slices) texts.push(...(tables.length ? tables : [`${report.id} has no slices.`]));
      else
        texts.push(
          reportText(report, paint),
          ...tables.slice(0, MAX_SLICED_RESULTS),
          ...moreResults(tables.length),
        );
    }
  }
  if (texts.length) print(texts.join('\n\n'));
}
