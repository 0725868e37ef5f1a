import type { ReportSlices, ResultSlices } from '../../api-models/typescript/axios/models';
import { evidenceFromReport } from '../core/evidence';
import { matchesSelection, type ResultSelection } from '../core/selection';
import { breakDown } from '../core/slices/breakdown';
import { indexById } from '../shared/collections';
import { metricDefinitions } from './definitions';
import { withSamples } from './evidence';
import type { DefinitionSource, ResultSource } from './source';

/** Breaks a report's results down by slice. Results whose examples have no slices are left out. */
export async function getReportSlices(
  source: ResultSource & Pick<DefinitionSource, 'definitions'>,
  report_id: string,
  selection: ResultSelection = {},
): Promise<ReportSlices> {
  const report = await source.getReport(report_id);
  const metrics = indexById(await metricDefinitions(source, report.results));
  const results: ResultSlices[] = [];
  // One result at a time, so that only one result's samples are in memory.
  for (const result of evidenceFromReport(report, metrics)) {
    const sliced = matchesSelection(selection, result) && breakDown(await withSamples(source, result));
    if (sliced) results.push(sliced);
  }
  return { report_id, results };
}
