import { groupBy } from '../../core/collections';
import { compareText } from '../../core/text';
import { FormatError } from '../error';
import type { FileGroup, Format, LazyFile, Run } from '../format';
import { asWhole, at, isFields } from '../values';
import { findJobs, type JobFolder, RESULT } from './harbor-layout';
import { scoreTrials } from './harbor-scoring';
import { isTaskFile, reasonOf, type TaskLookup, taskLookup } from './harbor-task';
import { type HarborTrial, isTrialResult, readTrial, type Surroundings } from './harbor-trial';

/** The parts of a trial's result.json that hold its settings, keys and home paths. */
const PRIVATE = ['config', 'trial_uri', 'task_id'];

const isJobResult = (document: unknown) =>
  asWhole(at(document, 'n_total_trials')) !== undefined && isFields(at(document, 'stats'));

function readTrials({ trials: folders }: JobFolder, open: Surroundings['open'], taskOf: TaskLookup) {
  const trials: HarborTrial[] = [];
  const faults: string[] = [];
  for (const { name, files } of folders) {
    try {
      const result = files.get(RESULT);
      if (!result) throw new FormatError('It has no result.json yet.');
      trials.push(readTrial(open(result), { files, open, taskOf }));
    } catch (error) {
      faults.push(`${name} (${reasonOf(error)})`);
    }
  }
  trials.sort((a, b) => compareText(a.trial.name ?? '', b.trial.name ?? ''));
  return { trials, faults: faults.sort(compareText) };
}

function* runsOf(
  folder: JobFolder,
  name: string,
  open: Surroundings['open'],
  taskOf: TaskLookup,
): Generator<Run> {
  const { trials, faults } = readTrials(folder, open, taskOf);
  const given = folder.trials.length;
  const gaps = faults.length
    ? [`${faults.length} of ${given} trials cannot be read: ${faults.join(', ')}.`]
    : [];
  if (!trials.length)
    throw new FormatError(`${gaps.join()} Wait for the job, or copy it again.`, { file: name });

  let job: unknown;
  try {
    const result = folder.own.get(RESULT);
    job = result && open(result);
  } catch (error) {
    gaps.push(`The job's result.json cannot be read, so trials may be missing (${reasonOf(error)})`);
  }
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
  let taskOf: TaskLookup | undefined;
  return jobs.map(({ job, members }, index) => {
    const result = job.own.get(RESULT) ?? job.trials[0]?.files.get(RESULT) ?? members[0];
    return {
      // A task file from a folder stays free for other formats. One that was named is no result to refuse.
      files: [...members, ...tasks.filter(({ found }) => index === 0 && !found)],
      runs(open) {
        taskOf ??= taskLookup(tasks);
        return runsOf(job, result?.name ?? RESULT, open, taskOf);
      },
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
    const trial = readTrial(document, { files: new Map(), open: () => undefined, taskOf: () => ({}) });
    return scoreTrials([trial], undefined, []);
  },
  claim,
};
