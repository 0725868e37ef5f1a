import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText } from '../../../shared/text';
import { asWhole, at, isFields } from '../../../shared/values';
import type { Open } from '../../agents/reading';
import { isTaskFile, type TaskLookup, taskLookup } from '../../agents/tasks';
import { Unread } from '../../agents/unread';
import type { FileGroup, Format, LazyFile, Run } from '../../format';
import { findJobs, type JobFolder, RESULT } from './layout';
import { scoreTrials } from './scoring';
import { isTrialResult, readTrial } from './trial';

/** The parts of a trial's result.json that hold its settings, keys and home paths. */
const PRIVATE = ['config', 'trial_uri', 'task_id'];

const isJobResult = (document: unknown) =>
  asWhole(at(document, 'n_total_trials')) !== undefined && isFields(at(document, 'stats'));

function readTrials({ trials: folders }: JobFolder, open: Open, taskOf: TaskLookup) {
  const unread = new Unread();
  const trials = folders
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap(({ name, files }) =>
      unread.try(name, () => {
        const result = files.get(RESULT);
        if (!result) throw new FormatError('It has no result.json yet.');
        return readTrial(open(result), { files, open, taskOf });
      }),
    );
  trials.sort((a, b) => compareText(a.trial.name ?? '', b.trial.name ?? ''));
  return { trials, gaps: unread.warnings() };
}

function* runsOf(folder: JobFolder, name: string, open: Open, taskOf: TaskLookup): Generator<Run> {
  const { trials, gaps } = readTrials(folder, open, taskOf);
  const given = folder.trials.length;
  if (!trials.length)
    throw new FormatError(`${gaps.join()} Wait for the job, or copy it again.`, { file: name });

  const result = folder.own.get(RESULT);
  const unread = new Unread();
  const job = result && unread.optional(RESULT, () => open(result));
  gaps.push(...unread.warnings('job file').map((fault) => `${fault} Trials may be missing.`));
  const planned = asWhole(at(job, 'n_total_trials')) ?? 0;
  if (planned > given) gaps.push(`Only ${given} of the job's ${planned} trials are there.`);

  const runs = groupBy(trials, ({ agent, model, dataset }) => JSON.stringify([agent, model, dataset]));
  for (const [, [first, ...others]] of [...runs].sort(([a], [b]) => compareText(a, b))) {
    if (first) yield { name, read: () => scoreTrials([first, ...others], job, gaps) };
  }
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const jobs = findJobs(files).map((job) => ({
    job,
    members: [...job.own.values(), ...job.trials.flatMap((trial) => [...trial.files.values()])],
  }));
  const inJobs = new Set(jobs.flatMap(({ members }) => members));
  const tasks = files.filter((file) => isTaskFile(file) && !inJobs.has(file));
  const taskOf = taskLookup(tasks);
  return jobs.map(({ job, members }, index) => {
    const result = job.own.get(RESULT) ?? job.trials[0]?.files.get(RESULT) ?? members[0];
    return {
      // A task file from a folder stays free for other formats. One that was named is no result to refuse.
      files: [...members, ...tasks.filter(({ found }) => index === 0 && !found)],
      runs: (open) => runsOf(job, result?.name ?? RESULT, open, taskOf),
    };
  });
}

/** A Harbor job's folder, one trial's folder, or a trial's `result.json`. */
export const harbor: Format = {
  type: 'harbor',
  matches: (document) => isTrialResult(document) || isJobResult(document),
  trim: (document) =>
    isFields(document)
      ? Object.fromEntries(Object.entries(document).filter(([key]) => !PRIVATE.includes(key)))
      : document,
  read(document) {
    if (isJobResult(document)) {
      throw new FormatError(
        "It is a Harbor job's result.json, which only sums up the trials. Give the job's folder, with the trials' folders in it.",
      );
    }
    const trial = readTrial(document, { files: new Map(), open: () => undefined, taskOf: taskLookup([]) });
    return scoreTrials([trial], undefined, []);
  },
  claim,
};
