import type { Report, Sample } from '../../api-models/typescript/axios/models';
import { hasText } from '../core/sample-text';
import { withOwnText } from '../formats/own-text';
import { type ParsedReport, READER_VERSION } from '../formats/read';
import type { Database, Origin } from '../store/db/tables';
import { lookupModels } from '../store/definitions/models';
import { deriveModel } from '../store/definitions/writes';
import { getReportAttributes } from '../store/reports/counts';
import { indexReports, type ReportIndexEntry } from '../store/reports/indexing';
import { getReport } from '../store/reports/reads';
import { findStoredSource, replaceSource, rewriteReport } from '../store/reports/refresh';
import { hasTexts } from '../store/reports/sample-texts';
import { hasSamples, hasSlices, upsertSamples } from '../store/reports/samples';
import { addNewRatings, addTrials, getTrial, putTrajectory, trialId } from '../store/reports/trials';
import { insertReport, insertReportBody } from '../store/reports/writes';
import { buildReport, samplesOf, validTrajectories } from './build-report';
import { storeFacts } from './report-facts';

interface SaveOptions {
  model?: string;
  origin: keyof Origin;
  /** Also stores the text of the samples. */
  withText?: boolean;
}

/** An earlier release, an upload of the source alone or a start without text stored less than the file has. */
async function addsToStored(
  db: Database,
  id: string,
  { samples = [], openText }: ParsedReport,
  withText = false,
): Promise<boolean> {
  return (
    (samples.length > 0 && !(await hasSamples(db, id))) ||
    (samples.some(({ slices }) => slices) && !(await hasSlices(db, id))) ||
    (withText && (openText !== undefined || samples.some(hasText)) && !(await hasTexts(db, id)))
  );
}

/** Adds trials, and the trajectories that are missing, to a report that may have been stored without them. */
async function addOptionalTrials(db: Database, id: string, parsed: ParsedReport): Promise<void> {
  const { trials = [], trajectories = [] } = parsed;
  const stored = await getReport(db, id);
  if (!stored.trial_count) {
    await addTrials(db, id, trials);
    await rewriteReport(db, stored, { ...stored, trial_count: trials.length });
  } else if (stored.trial_count !== trials.length) return;
  const missing: typeof trajectories = [];
  for (const [position, read] of trajectories.entries())
    missing.push((await getTrial(db, trialId(id, position))).has_trajectory ? undefined : read);
  for (const { position, trajectory } of validTrajectories({ trajectories: missing }, () => {}))
    await putTrajectory(db, trialId(id, position), trajectory);
}

/** Stores a report unless it is there already. A new one is returned as `added`, to pass to `indexReports`. */
export async function storeReport(
  db: Database,
  parsed: ParsedReport,
  { model: requestedModel, origin, withText }: SaveOptions,
): Promise<{ id: string; added?: ReportIndexEntry }> {
  const { report, model, isNewModel } = await buildReport(
    (name) => lookupModels(db, name),
    parsed,
    requestedModel,
  );
  const { id } = report;
  const { trials = [], source } = parsed;
  const storeSamples = (samples: Sample[]) =>
    upsertSamples(db, id, withOwnText(samples, withText ? parsed.openText : undefined), { withText });
  const added = { ...getReportAttributes(report), report };
  if (!(await insertReport(db, added, origin, READER_VERSION))) {
    if (parsed.hasOptionalTrials) await addOptionalTrials(db, id, parsed);
    await addNewRatings(db, id, trials);
    // The stored source of a multi-file run may be from a release that found fewer facts in its files.
    if (parsed.identity !== undefined && (await findStoredSource(db, id))?.source !== source) {
      await replaceSource(db, id, source);
      await storeFacts(db, id, parsed);
    }
    if (parsed.samples && (await addsToStored(db, id, parsed, withText))) await storeSamples(parsed.samples);
    return { id };
  }
  if (isNewModel) await deriveModel(db, model);
  await addTrials(db, id, trials);
  await storeSamples(samplesOf(parsed, report));
  for (const { position, trajectory } of validTrajectories(parsed, (warning) =>
    report.warnings.push(warning),
  ))
    await putTrajectory(db, trialId(id, position), trajectory);
  await insertReportBody(db, report, source);
  return { id, added };
}

/** Stores and indexes one report, unless it is there already. The caller holds a transaction. */
export async function addReport(
  db: Database,
  parsed: ParsedReport,
  options: SaveOptions,
): Promise<{ report: Report; isNew: boolean }> {
  const { id, added } = await storeReport(db, parsed, options);
  if (added) await indexReports(db, [added]);
  return { report: added?.report ?? (await getReport(db, id)), isNew: added !== undefined };
}
