import type { Sample, TrialInput } from '../../api-models/typescript/axios/models';
import { getOwn } from '../shared/collections';
import { shortHash } from '../shared/ids';

type NamedTrial = Pick<TrialInput, 'name' | 'task_name' | 'reward' | 'rewards' | 'metadata'>;

const EPOCH_SUFFIX = /#epoch-(\d+)$/;

/** A task's name can be a whole instruction, which is too long for an index key. */
export const taskKey = (name: string) =>
  name.length > 200 ? `${[...name].slice(0, 160).join('')}… ${shortHash(name)}` : name;

/** The `taskKey` of a sample's trials. A repeat has its cluster's id, followed by its number or epoch. */
export function taskKeyOfSample({ example_id, cluster }: Pick<Sample, 'example_id' | 'cluster'>): string {
  const isRepeat = example_id.replace(/#\d+$/, '') === cluster;
  return isRepeat ? cluster : example_id.replace(EPOCH_SUFFIX, '');
}

/** Inspect's filter starts with the name of the scorer. */
const scoreOf = ({ rewards, reward }: NamedTrial, { metric, filter = '' }: Sample) =>
  getOwn(rewards, metric) ?? getOwn(rewards, filter.replace(/ .*/, '')) ?? reward;

/**
 * Finds the trial behind a sample, among those of its report. If the sample merges several attempts, this is the first
 * that has the sample's score, or else the lowest, which shows what went wrong.
 */
export function findTrial<T extends NamedTrial>(sample: Sample, trials: readonly T[]): T | undefined {
  const key = taskKeyOfSample(sample);
  const attempts = trials.filter(({ task_name }) => task_name === key || taskKey(task_name) === key);
  // A run has a sample for each epoch, and its tasks may share example ids.
  const isOfRun = ({ name, task_name, metadata }: T) =>
    metadata?.task !== undefined && name?.startsWith(`${task_name}_epoch_`);
  if (attempts.some(isOfRun)) {
    const wanted = `${key}_epoch_${EPOCH_SUFFIX.exec(sample.example_id)?.[1] ?? 1}`;
    return attempts.find(({ name, metadata }) => name === wanted && metadata?.task === sample.task);
  }
  const rank = (trial: T) => scoreOf(trial, sample) ?? Number.MAX_VALUE;
  return (
    attempts.find((trial) => rank(trial) === sample.value) ?? attempts.sort((a, b) => rank(a) - rank(b))[0]
  );
}
