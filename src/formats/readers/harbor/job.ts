// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { FormatError } from '../../../parsing/error';
import { maskText } from '../../../parsing/secrets';
import { commonValue, groupBy } from '../../../shared/collections';
import { compareText, plural } from '../../../shared/text';
import { asNonNegativeInteger, type UnknownObject, valueAt } from '../../../shared/values';
import type { GroupedRun } from '../../format';
import { fingerprint } from '../../setup';
import { combinedWarning, peekText, ReadErrors } from '../agents/read-errors';
import { type OpenFile, subsetWarning, withReleased } from '../agents/reading';
import type { TaskLookup } from '../agents/tasks';
import { readDatasetConfig } from './config';
import { EXCEPTION_FILE, type JobFolder, RESULT_FILE, type TrialFolder } from './layout';
import { NO_JOB_WARNING, scoreTrials } from './scoring';
import { type HarborTrial, readHarborTrial } from './trial';

interface Readers {
  open: OpenFile;
  findTask: TaskLookup;
}

function readTrials(folders: TrialFolder[], readers: Readers) {
  const errors = new ReadErrors();
  const unread: TrialFolder[] = [];
  const trials = folders
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap((folder) => {
      const { name, files } = folder;
      const read = errors.try(name, () => {
        const result = files.get(RESULT_FILE);
        if (!result) throw new FormatError('It has no result.json yet.');
        return readHarborTrial(readers.open(result), { files, ...readers });
      });
      if (!read.length) unread.push(folder);
      return read;
    });
  trials.sort((a, b) => compareText(a.trial.name ?? '', b.trial.name ?? ''));
  return { trials, unread, warnings: errors.warnings() };
}

/** A trial's name is the start of its task's name, two underscores and a random suffix. */
const taskPrefix = (trialName = '') => trialName.replace(/__(?!.*__).*$/, '');

/** Reads a trial that crashed without a readable result as an error. `others` are the trials of the same run. */
function readCrashedTrial(
  { name, files }: TrialFolder,
  others: [HarborTrial, ...HarborTrial[]],
  readers: Readers,
): HarborTrial[] {
  if (!files.has(EXCEPTION_FILE)) return [];
  const [{ agent, version, model, provider, dataset }] = others;
  const sameTask = others.filter(({ trial }) => taskPrefix(trial.name) === taskPrefix(name));
  const lastLine = peekText(files.get(EXCEPTION_FILE)).trim().split('\n').at(-1) ?? '';
  const result = {
    trial_name: name,
    task_name: commonValue(sameTask.map(({ trial }) => trial.task_name)) ?? (taskPrefix(name) || name),
    source: dataset,
    agent_info: { name: agent, version, model_info: { name: model, provider } },
    exception_info: { exception_message: maskText(lastLine) },
  };
  return [readHarborTrial(result, { files, ...readers })];
}

/** The settings that all trials share, and a hash of the tasks if none can be missing. */
function sharedSetup(trials: [HarborTrial, ...HarborTrial[]], isWholeJob: boolean): UnknownObject {
  const names = Object.keys(trials[0].settings);
  const checksums = [...new Set(trials.map(({ checksum }) => checksum))].sort();
  return {
    ...Object.fromEntries(
      names.map((name) => [name, commonValue(trials.map(({ settings }) => settings[name]))]),
    ),
    dataset_hash: isWholeJob && checksums.every(Boolean) ? fingerprint(checksums) : undefined,
  };
}

/** Yields one run for each agent, model and data set of a job. */
export function* readJobRuns(folder: JobFolder, name: string, readers: Readers): Generator<GroupedRun> {
  const named = folder.trials.filter(({ isInferred }) => !isInferred);
  const { trials, unread, warnings: missingTrialWarnings } = readTrials(named, readers);
  if (!trials.length)
    throw new FormatError(
      `${missingTrialWarnings.join()} Wait for the job to finish, or copy its folder again.`,
      { file: name },
    );
  const inferred = folder.trials.filter(({ isInferred }) => isInferred);
  const inferredWarnings = combinedWarning(
    `Found no readable result.json in ${plural(inferred.length, 'trial folder')}:`,
    inferred.map(({ name }) => `${name}.`).sort(),
  );

  const openJobFile = (file: string) => {
    const [found, errors] = [folder.jobFiles.get(file), new ReadErrors()];
    const content = found && errors.optional(file, () => readers.open(found));
    return {
      content,
      warnings: errors.warnings('job file').map((warning) => `${warning} Trials may be missing.`),
    };
  };
  const [{ content: job, warnings: jobWarnings }, config] = [
    openJobFile(RESULT_FILE),
    openJobFile('config.json'),
  ];
  missingTrialWarnings.push(...jobWarnings);
  const planned = asNonNegativeInteger(valueAt(job, 'n_total_trials')) ?? 0;
  if (planned > named.length)
    missingTrialWarnings.push(`Only ${named.length} of the job's ${planned} trials are there.`);

  const runs = groupBy(trials, ({ agent, model, dataset }) => JSON.stringify([agent, model, dataset]));
  function readRun(own: [HarborTrial, ...HarborTrial[]]) {
    // With several runs, a crashed trial could belong to any of them, so it only makes them partial.
    const crashed =
      runs.size > 1 ? [] : [...unread, ...inferred].flatMap((trial) => readCrashedTrial(trial, own, readers));
    const all: typeof own = [...own, ...crashed];
    const taskCount = new Set(all.map(({ trial }) => trial.task_name)).size;
    const { version, subset } = readDatasetConfig(config.content, own[0].dataset, taskCount);
    const gaps = [...missingTrialWarnings, ...inferredWarnings, ...config.warnings, ...subsetWarning(subset)];
    if (!planned && !jobWarnings.length) gaps.push(NO_JOB_WARNING);
    const setup = { ...sharedSetup(own, !gaps.length), dataset_version: version };
    const reading = scoreTrials(all, job, gaps, setup);
    if (crashed.length)
      reading.warnings.push(
        `Counted ${plural(crashed.length, 'trial')} with an exception.txt and no result as failed with an error.`,
      );
    reading.warnings.push(...all.flatMap(({ laterWarnings }) => laterWarnings));
    const trialFolders = all.map((trial) => trial.folder);
    return { ...withReleased(reading, scoreTrials(own, job, missingTrialWarnings)), trialFolders };
  }
  for (const [, [first, ...others]] of [...runs].sort(([a], [b]) => compareText(a, b))) {
    if (first) yield { name, read: () => readRun([first, ...others]) };
  }
}
