// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText } from '../../../shared/text';
import { asNonNegativeInteger, isObject, valueAt } from '../../../shared/values';
import type { FileGroup, Format, GroupedRun, LazyFile } from '../../format';
import { ReadErrors } from '../agents/read-errors';
import type { OpenFile } from '../agents/reading';
import { createTaskLookup, isTaskFile, type TaskLookup } from '../agents/tasks';
import { findJobs, type JobFolder, RESULT_FILE } from './layout';
import { scoreTrials } from './scoring';
import { isTrialResult, readHarborTrial } from './trial';

/** The fields of a trial's result.json that can contain settings, API keys and home directory paths. */
const PRIVATE_FIELDS = ['config', 'trial_uri', 'task_id'];

const isJobResult = (document: unknown) =>
  asNonNegativeInteger(valueAt(document, 'n_total_trials')) !== undefined &&
  isObject(valueAt(document, 'stats'));

function readTrials({ trials: folders }: JobFolder, open: OpenFile, findTask: TaskLookup) {
  const errors = new ReadErrors();
  const trials = folders
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap(({ name, files }) =>
      errors.try(name, () => {
        const result = files.get(RESULT_FILE);
        if (!result) throw new FormatError('It has no result.json yet.');
        return readHarborTrial(open(result), { files, open, findTask });
      }),
    );
  trials.sort((a, b) => compareText(a.trial.name ?? '', b.trial.name ?? ''));
  return { trials, missingTrialWarnings: errors.warnings() };
}

function* readJobRuns(
  folder: JobFolder,
  name: string,
  open: OpenFile,
  findTask: TaskLookup,
): Generator<GroupedRun> {
  const { trials, missingTrialWarnings } = readTrials(folder, open, findTask);
  const trialCount = folder.trials.length;
  if (!trials.length)
    throw new FormatError(
      `${missingTrialWarnings.join()} Wait for the job to finish, or copy its folder again.`,
      { file: name },
    );

  const result = folder.jobFiles.get(RESULT_FILE);
  const errors = new ReadErrors();
  const job = result && errors.optional(RESULT_FILE, () => open(result));
  missingTrialWarnings.push(
    ...errors.warnings('job file').map((warning) => `${warning} Trials may be missing.`),
  );
  const planned = asNonNegativeInteger(valueAt(job, 'n_total_trials')) ?? 0;
  if (planned > trialCount)
    missingTrialWarnings.push(`Only ${trialCount} of the job's ${planned} trials are there.`);

  const runs = groupBy(trials, ({ agent, model, dataset }) => JSON.stringify([agent, model, dataset]));
  for (const [, [first, ...others]] of [...runs].sort(([a], [b]) => compareText(a, b))) {
    if (first) yield { name, read: () => scoreTrials([first, ...others], job, missingTrialWarnings) };
  }
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const jobs = findJobs(files).map((job) => ({
    job,
    members: [...job.jobFiles.values(), ...job.trials.flatMap((trial) => [...trial.files.values()])],
  }));
  const inJobs = new Set(jobs.flatMap(({ members }) => members));
  const tasks = files.filter((file) => isTaskFile(file) && !inJobs.has(file));
  const findTask = createTaskLookup(tasks);
  return jobs.map(({ job, members }, index) => {
    const result = job.jobFiles.get(RESULT_FILE) ?? job.trials[0]?.files.get(RESULT_FILE) ?? members[0];
    return {
      // Leave task files found in a folder for other formats. Claim those passed by name, or they would be errors.
      files: [...members, ...tasks.filter(({ found }) => index === 0 && !found)],
      runs: (open) => readJobRuns(job, result?.name ?? RESULT_FILE, open, findTask),
    };
  });
}

/** A Harbor job's folder, one trial's folder, or a trial's `result.json`. */
export const harbor: Format = {
  type: 'harbor',
  matches: (document) => isTrialResult(document) || isJobResult(document),
  trim: (document) =>
    isObject(document)
      ? Object.fromEntries(Object.entries(document).filter(([key]) => !PRIVATE_FIELDS.includes(key)))
      : document,
  read(document) {
    if (isJobResult(document)) {
      throw new FormatError(
        "This is a Harbor job's result.json, which only summarises the trials. Pass the job's folder, including its trial folders.",
      );
    }
    const trial = readHarborTrial(document, {
      files: new Map(),
      open: () => undefined,
      findTask: createTaskLookup([]),
    });
    return scoreTrials([trial], undefined, []);
  },
  claim,
  filtersByAgent: true,
};
