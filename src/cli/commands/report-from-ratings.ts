import { reportText } from '../../render/report-text';
import { withClient } from '../inputs/client';
import type { SourceOptions } from '../options';
import { paint, print, printJson } from '../output/index';

export async function run(id: string, options: SourceOptions & { json?: boolean }): Promise<void> {
  const report = await withClient(options, (eg) => eg.reports.createFromRatings({ source_report_id: id }));
  if (options.json) printJson(report);
  else print(reportText(report, paint));
}
