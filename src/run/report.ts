import type { Report } from '../../api-models/typescript/axios/models';
import { toAmendedDocument } from '../formats/amendments';
import { readDocument } from '../formats/read';
import { evalguardRun, readRun } from '../formats/readers/run/index';
import { buildReport } from '../service/build-report';
import { listJournals } from './journal';

/** The report of a run's folder. It leaves out the trials, which keeps a large run small in memory. */
export async function reportOfRun(folder: string): Promise<Report> {
  const reading = readRun(listJournals(folder), { withTrials: false });
  const parsed = readDocument({ content: JSON.stringify(toAmendedDocument(evalguardRun.type, reading)) });
  const { report } = await buildReport(async () => [], parsed, undefined);
  return report;
}
