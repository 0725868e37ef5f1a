import type { ModelInfo, Report, Sample, Trajectory } from '../../api-models/typescript/axios/models';
import { mentionedIds } from '../core/definitions';
import { type ModelLookup, resolveReportModel } from '../core/model-lookup';
import { taskKey } from '../core/sample-trial';
import { trajectoryProblems } from '../core/trajectory/rules';
import { trialSamples } from '../core/trial-samples';
import type { ParsedReport } from '../formats/read';
import { withTrialSlices } from '../formats/slices';
import { FormatError } from '../parsing/error';
import { shortHash } from '../shared/ids';
import { describeProblem } from '../shared/problems';
import { now, requireStorable } from '../store/db/queries';

/** Ratings can be added later, and must not change the report's id. */
const withoutRatings = (source: string) =>
  JSON.stringify(JSON.parse(source), (key, value) =>
    key === 'ratings' || key === 'criterion_ratings' ? undefined : value,
  );

/** Gives a parsed file its model, id and date. The same file and model get the same id in every source. */
export async function buildReport(
  lookup: ModelLookup,
  {
    model: nameInFile,
    source,
    identity = source,
    report_type,
    created_at,
    samples,
    openText,
    trials,
    hasOptionalTrials,
    trajectories,
    trialFolders,
    ...content
  }: ParsedReport,
  requestedModel: string | undefined,
): Promise<{ report: Report; model: ModelInfo; isNewModel: boolean }> {
  const { model, releasedId, isNew, warnings } = await resolveReportModel(lookup, requestedModel, nameInFile);
  const report: Report = {
    id: `rp-${shortHash(`${releasedId ?? model.id}\n${trials && !hasOptionalTrials ? withoutRatings(identity) : identity}`)}`,
    report_type,
    model_name: model.name,
    namespace: model.namespace,
    created_at: created_at ?? now(),
    ...content,
    undated: content.undated || created_at === undefined || undefined,
    trial_count: trials?.length || undefined,
    warnings: [...content.warnings, ...warnings],
  };
  // Checked here, while the caller can still say which file caused the error.
  const { task, metric } = mentionedIds(report);
  requireStorable([model.id, ...task, ...metric, ...report.results.map(({ filter }) => filter)]);
  return { report, model, isNewModel: isNew };
}

/** The per-example scores by which two runs are paired: those of the file, or else the per-task scores of its trials. */
export const samplesOf = (
  { samples, trials = [] }: Pick<ParsedReport, 'samples' | 'trials'>,
  { results }: Report,
): Sample[] =>
  samples ??
  withTrialSlices(
    trialSamples(trials, results).map((sample) => ({
      ...sample,
      example_id: taskKey(sample.example_id),
      ...(sample.cluster && { cluster: taskKey(sample.cluster) }),
    })),
    trials,
  );

/** Reads a report's trajectories one at a time. An invalid one is skipped, with a warning. */
export function* validTrajectories(
  { trajectories = [] }: Pick<ParsedReport, 'trajectories'>,
  onWarning: (warning: string) => void,
): Generator<{ position: number; trajectory: Trajectory }> {
  for (const [position, read] of trajectories.entries()) {
    if (!read) continue;
    try {
      const { trajectory } = read();
      const [problem] = trajectoryProblems(trajectory);
      if (problem) throw new FormatError(describeProblem(problem, 'The trajectory'));
      yield { position, trajectory };
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      onWarning(`Skipped the trajectory of trial ${position + 1}: ${error.reason}`);
    }
  }
}
