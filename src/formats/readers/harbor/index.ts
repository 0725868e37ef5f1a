import { FormatError } from '../../../parsing/error';
import { asNonNegativeInteger, isObject, valueAt } from '../../../shared/values';
import type { FileGroup, Format, LazyFile } from '../../format';
import { createTaskLookup, isTaskFile } from '../agents/tasks';
import { readJobRuns } from './job';
import { findJobs, RESULT_FILE } from './layout';
import { NO_JOB_WARNING, scoreTrials } from './scoring';
import { isTrialResult, readHarborTrial } from './trial';

/** The fields of a trial's result.json that can contain settings, API keys and home directory paths. */
const PRIVATE_FIELDS = ['config', 'trial_uri', 'task_id'];

const isJobResult = (document: unknown) =>
  asNonNegativeInteger(valueAt(document, 'n_total_trials')) !== undefined &&
  isObject(valueAt(document, 'stats'));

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
      runs: (open) => readJobRuns(job, result?.name ?? RESULT_FILE, { open, findTask }),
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
    return scoreTrials([trial], undefined, [NO_JOB_WARNING]);
  },
  claim,
  filtersByAgent: true,
};
