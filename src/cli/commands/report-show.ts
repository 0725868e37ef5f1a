import { outcomeOf } from '../../core/trials';
import { addToScratch, readEach } from '../../local/files';
import { openScratch } from '../../local/scratch';
import { reportText, type ShownReport } from '../../render/report-text';
import { paint, print, printJson, printJsonLine } from '../output';
import { assertReadOptions, type ReadOptions, storeOrTell } from '../uploads';

export async function run(paths: string[], options: ReadOptions): Promise<void> {
  assertReadOptions(options);
  const reports: ShownReport[] = [];
  const eg = await openScratch(undefined);
  try {
    for (const outcome of readEach(paths, options)) {
      const report = await storeOrTell(outcome, (file) => addToScratch(eg, file, options.model));
      const trials = outcome.report?.trials?.map((trial) => ({ ...trial, outcome: outcomeOf(trial) }));
      if (report) reports.push({ ...report, trials });
    }
  } finally {
    await eg.close();
  }
  if (options.json) for (const report of reports) (reports.length > 1 ? printJsonLine : printJson)(report);
  else if (reports.length) print(reports.map((report) => reportText(report, paint)).join('\n\n'));
}
