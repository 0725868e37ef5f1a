import type { Artifact, TrialInput } from '../../../../api-models/typescript/axios/models';
import { recordedSum } from '../../../core/statistics/average';
import { trajectoryUsage } from '../../../core/trajectory/totals';
import { decodeText } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { compareText, quote, truncate } from '../../../shared/text';
import { asFlag, asInstant, asList, asNumber, asText, at, isFields } from '../../../shared/values';
import { secondsBetween } from '../../agents/fields';
import type { Attempt, Open } from '../../agents/reading';
import type { TaskLookup } from '../../agents/tasks';
import { Unread } from '../../agents/unread';
import type { LazyFile } from '../../format';
import { readTrajectory } from '../../trajectory/read';
import { partsOf } from './layout';

export interface HarborTrial extends Attempt {
  agent: string;
  version?: string;
  model?: string;
  provider?: string;
  dataset: string;
  startedAt?: string;
  /** Whether the Harbor that wrote it marks rewards as valid or not, and scores only the valid ones. */
  hasValidity: boolean;
  warnings: string[];
}

/** What lies around a trial's result.json. */
interface Surroundings {
  files: ReadonlyMap<string, LazyFile>;
  open: Open;
  taskOf: TaskLookup;
}

const MAX_ERROR_LENGTH = 2000;

export const isTrialResult = (document: unknown) =>
  Boolean(asText(at(document, 'task_name')) && asText(at(document, 'agent_info', 'name')));

function asRewards(value: unknown): Record<string, number> | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isFields(value)) throw new FormatError('Its rewards are not names with numbers.');
  const rewards = Object.entries(value).map(([name, reward]): [string, number] => {
    const number = asNumber(reward);
    if (number === undefined) throw new FormatError(`Its reward ${quote(name)} is not a number.`);
    return [name, number];
  });
  return rewards.length ? Object.fromEntries(rewards) : undefined;
}

function rewardFile({ files, open }: Surroundings): unknown {
  const [json, text] = [files.get('verifier/reward.json'), files.get('verifier/reward.txt')];
  if (json) return open(json);
  return text && { reward: Number(decodeText(text.read()).trim() || Number.NaN) };
}

/** The trial's own error, or else that of its first step that had one. */
function errorOf(result: unknown): string | undefined {
  const info = [result, ...asList(at(result, 'step_results'))]
    .map((part) => at(part, 'exception_info'))
    .find(isFields);
  const parts = ['exception_type', 'exception_message'].flatMap((key) => asText(at(info, key)) ?? []);
  return info && (truncate(parts.join(': '), MAX_ERROR_LENGTH) || 'Unknown error');
}

/** A trial of several steps records its usage on each of them. */
function usage(result: unknown, key: string): number | undefined {
  const parts = at(result, 'agent_result') ? [result] : asList(at(result, 'step_results'));
  const values = parts.flatMap((part) => asNumber(at(part, 'agent_result', key)) ?? []);
  const isSound = (value: number) => value >= 0 && (key === 'cost_usd' || Number.isSafeInteger(value));
  if (!values.every(isSound)) throw new FormatError(`Its ${key} is not a possible amount.`);
  return recordedSum(values);
}

function artifactsOf(manifest: unknown): Artifact[] {
  if (!Array.isArray(manifest)) throw new FormatError('It is not a list.');
  const keys = ['source', 'destination', 'type', 'status', 'service'];
  return manifest.map((entry) => Object.fromEntries(keys.map((key) => [key, asText(at(entry, key))])));
}

/** The files at a path within a trial's folder, or within those of its steps. */
const outputs = ({ files }: Surroundings, path: string) =>
  [...files]
    .filter(([name]) => name.replace(/^steps\/[^/]+\//, '') === path)
    .sort(([a], [b]) => compareText(a, b));

/** Its warnings name files from the trial's folder on, so that they are the same wherever the job lies. */
function trajectoryAt(path: string, { files }: Surroundings, folder: string) {
  const renamed = (within: string, file: LazyFile): LazyFile => ({
    name: [folder, ...partsOf(file).slice(-within.split('/').length)].join('/'),
    read: () => file.read(),
  });
  const file = files.get(path);
  if (!file) throw new FormatError('It is missing.');
  return readTrajectory(
    renamed(path, file),
    [...files].map(([within, other]) => renamed(within, other)),
  );
}

/** One trial, with every reward but no main one yet. Nothing is taken from its `config`. */
export function readTrial(result: unknown, around: Surroundings): HarborTrial {
  const task_name = asText(at(result, 'task_name'));
  const agent = asText(at(result, 'agent_info', 'name'));
  if (!task_name || !agent) throw new FormatError('It names no task or no agent.');
  const name = asText(at(result, 'trial_name'));
  const warnings: string[] = [];
  const folder = name ?? task_name;
  const unread = new Unread();
  const optional = <T>(path: string, read: () => T) => unread.optional(`${folder}/${path}`, read);

  const error = errorOf(result);
  const isValid = asFlag(at(result, 'reward_valid'));
  const verdict = at(result, 'verifier_result');
  const isUndecided = !verdict && error === undefined;
  const [startedAt, finishedAt] = [asInstant(at(result, 'started_at')), asInstant(at(result, 'finished_at'))];
  if (isUndecided && startedAt && !finishedAt) throw new FormatError('It has not finished.');
  const rewards =
    isUndecided && isValid === undefined
      ? optional('verifier', () => asRewards(rewardFile(around)))
      : asRewards(at(verdict, 'rewards'));

  const [[path] = [], ...later] = outputs(around, 'agent/trajectory.json');
  if (later.length)
    warnings.push('Of a trial with several steps, only one trajectory is kept: the first by name.');
  const trajectory = path ? () => trajectoryAt(path, around, folder) : undefined;
  const traced = path && trajectory ? optional(path, trajectory) : undefined;
  const totals = traced && trajectoryUsage(traced.trajectory);
  warnings.push(...(traced?.warnings ?? []));

  const task = around.taskOf(task_name, asText(at(result, 'task_id', 'path')));
  warnings.push(...task.warnings);
  const ctrf = around.files.get('verifier/ctrf.json');
  const summary = ctrf && optional('verifier/ctrf.json', () => at(around.open(ctrf), 'results', 'summary'));
  const metadata = {
    ...task.metadata,
    tests: asNumber(at(summary, 'tests')),
    tests_passed: asNumber(at(summary, 'passed')),
    invalid_rewards: isValid === false ? rewards : undefined,
  };
  const trial: TrialInput = {
    name,
    task_name,
    rewards: isValid === false ? undefined : rewards,
    error,
    steps: totals && !later.length ? totals.steps : undefined,
    tokens: {
      input: usage(result, 'n_input_tokens'),
      output: usage(result, 'n_output_tokens'),
      cached: usage(result, 'n_cache_tokens'),
    },
    cost_usd: usage(result, 'cost_usd'),
    duration_seconds: secondsBetween(startedAt, finishedAt),
    artifacts: outputs(around, 'artifacts/manifest.json').flatMap(
      ([within, manifest]) => optional(within, () => artifactsOf(around.open(manifest))) ?? [],
    ),
    metadata: Object.values(metadata).some((value) => value !== undefined) ? metadata : undefined,
  };
  return {
    trial,
    trajectory: totals ? trajectory : undefined,
    agent,
    version: asText(at(result, 'agent_info', 'version')),
    model: asText(at(result, 'agent_info', 'model_info', 'name')),
    provider: asText(at(result, 'agent_info', 'model_info', 'provider')),
    dataset: asText(at(result, 'source')) ?? 'adhoc',
    startedAt,
    hasValidity: isValid !== undefined,
    warnings: [...unread.warnings('file'), ...warnings],
  };
}
