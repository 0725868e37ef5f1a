import { isFolder } from '../../catalog/files';
import { type FileReport, modelForFile } from '../../catalog/read-results';
import { addTranscripts } from '../../catalog/transcripts';
import type { LazyTrajectory } from '../../formats/format';
import { evalguardRun } from '../../formats/readers/run/index';
import { FormatError, withFileName } from '../../parsing/error';
import { buildReport, samplesOf } from '../../service/build-report';
import { listJournals } from '../journal';
import { type LoadedTrial, workFromTrials } from './trials';
import type { Work } from './work';

function loadTrajectory(read: LazyTrajectory | undefined): Pick<LoadedTrial, 'trajectory' | 'gap'> {
  try {
    return { trajectory: read?.().trajectory };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { gap: `The trajectory cannot be read. ${error.reason}` };
  }
}

/** The questions and targets of a run, which only its journals have, by task and example. */
function readExamples(folder: string): Map<string, Pick<LoadedTrial, 'input' | 'target' | 'slices'>> {
  const examples: ReturnType<typeof readExamples> = new Map();
  for (const journal of isFolder(folder) ? listJournals(folder) : []) {
    if (journal.header.judged)
      throw new FormatError('The folder holds ratings. Judge the work that they are about.');
    for (const { attempt } of journal.attempts()) {
      const { task, example_id, input, target, slices } = attempt;
      examples.set(`${task}\n${example_id}`, { input, target, slices });
    }
  }
  return examples;
}

/** The work in a job, a run or a result file. */
export async function workFromReportFile(file: FileReport, model: string | undefined): Promise<Work> {
  const parsed = await addTranscripts(file.report, file.name);
  const { report } = await buildReport(async () => [], parsed, modelForFile(file, model));
  return withFileName(file.name, () => {
    const examples = parsed.report_type === evalguardRun.type ? readExamples(file.name) : undefined;
    const trials = (parsed.trials ?? []).map((trial, index) => ({
      trial,
      ...loadTrajectory(parsed.trajectories?.[index]),
      ...examples?.get(`${trial.metadata?.task}\n${trial.task_name}`),
    }));
    return { ...workFromTrials(report, trials, samplesOf(parsed, report)), notices: report.warnings };
  });
}
