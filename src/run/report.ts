import type { Report } from '../../api-models/typescript/axios/models';
import { toAmendedDocument } from '../formats/amendments';
import { type ParsedReport, readDocument } from '../formats/read';
import { evalguardRun, readRun } from '../formats/readers/run/index';
import { buildReport } from '../service/build-report';
import { listJournals } from './journal';

/** Reads a run's folder without its trials, which keeps a large run small in memory. */
export async function readRunFolder(
  folder: string,
): Promise<{ report: Report; parsed: ParsedReport; hasScores: boolean }> {
  const reading = readRun(listJournals(folder), { withTrials: false });
  const content = JSON.stringify(toAmendedDocument(evalguardRun.type, reading));
  const parsed = { ...readDocument({ content }), samples: reading.samples, openText: reading.openText };
  const { report } = await buildReport(async () => [], parsed, undefined);
  return { report, parsed, hasScores: Boolean(reading.samples?.length) };
}

/** The report of a run's folder. */
export const reportOfRun = async (folder: string) => (await readRunFolder(folder)).report;
