// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import type { Artifact, Rating, TrialInput } from '../../../../api-models/typescript/axios/models';
import { recordedSum } from '../../../core/statistics/average';
import { trajectoryUsage } from '../../../core/trajectory/totals';
import { FormatError } from '../../../parsing/error';
import { compareText, quote, truncate } from '../../../shared/text';
import {
  asArray,
  asBoolean,
  asNumber,
  asString,
  asTimestamp,
  isObject,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';
import type { LazyFile } from '../../format';
import { readTrajectory } from '../../trajectory/read';
import { secondsBetween } from '../agents/fields';
import { pathSegments } from '../agents/paths';
import { ReadErrors } from '../agents/read-errors';
import type { Attempt, OpenFile } from '../agents/reading';
import type { TaskLookup } from '../agents/tasks';
import { readTrialSettings } from './config';
import { checkRewards, readRewardFile, testRatings } from './verifier';

export interface HarborTrial extends Attempt {
  agent: string;
  version?: string;
  model?: string;
  provider?: string;
  dataset: string;
  startedAt?: string;
  /** True if this Harbor version writes `reward_valid`, and so scores only valid rewards. */
  hasValidity: boolean;
  warnings: string[];
  /** Warnings that release 0.1.0 did not give, and that the report id does not hash. */
  laterWarnings: string[];
  /** The verifier's tests. They differ between tasks, so they do not become metrics. */
  tests: Rating[];
  checksum?: string;
  folder?: string;
  settings: UnknownObject;
}

/** The other files of a trial, and the means to read them. */
interface TrialContext {
  files: ReadonlyMap<string, LazyFile>;
  open: OpenFile;
  findTask: TaskLookup;
}

const MAX_ERROR_LENGTH = 2000;

export const isTrialResult = (document: unknown) =>
  Boolean(asString(valueAt(document, 'task_name')) && asString(valueAt(document, 'agent_info', 'name')));

function asRewards(value: unknown): Record<string, number> | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isObject(value)) throw new FormatError('Its rewards are not names with numbers.');
  const rewards = Object.entries(value).map(([name, reward]): [string, number] => {
    const number = asNumber(reward);
    if (number === undefined) throw new FormatError(`Its reward ${quote(name)} is not a number.`);
    return [name, number];
  });
  return rewards.length ? Object.fromEntries(rewards) : undefined;
}

/** Returns the trial's error, or else the first error of any of its steps. */
function findTrialError(result: unknown): string | undefined {
  const info = [result, ...asArray(valueAt(result, 'step_results'))]
    .map((part) => valueAt(part, 'exception_info'))
    .find(isObject);
  const parts = ['exception_type', 'exception_message'].flatMap((key) => asString(valueAt(info, key)) ?? []);
  return info && (truncate(parts.join(': '), MAX_ERROR_LENGTH) || 'Unknown error');
}

/** Sums one usage field. A multi-step trial records its usage per step. */
function sumUsage(result: unknown, key: string): number | undefined {
  const parts = valueAt(result, 'agent_result') ? [result] : asArray(valueAt(result, 'step_results'));
  const values = parts.flatMap((part) => asNumber(valueAt(part, 'agent_result', key)) ?? []);
  const isValidAmount = (value: number) => value >= 0 && (key === 'cost_usd' || Number.isSafeInteger(value));
  if (!values.every(isValidAmount)) throw new FormatError(`Its ${key} is not a possible amount.`);
  return recordedSum(values);
}

function parseArtifacts(manifest: unknown): Artifact[] {
  if (!Array.isArray(manifest)) throw new FormatError('It is not a list.');
  const keys = ['source', 'destination', 'type', 'status', 'service'];
  return manifest.map((entry) => Object.fromEntries(keys.map((key) => [key, asString(valueAt(entry, key))])));
}

/** Finds the files at `path` in the trial's folder and in its step folders. */
const findOutputs = ({ files }: TrialContext, path: string) =>
  [...files]
    .filter(([name]) => name.replace(/^steps\/[^/]+\//, '') === path)
    .sort(([a], [b]) => compareText(a, b));

/** The path of the trial's folder, which need not have the trial's name. */
function findFolder({ files }: TrialContext): string | undefined {
  const [first] = files;
  return (
    first &&
    pathSegments(first[1])
      .slice(0, -first[0].split('/').length)
      .join('/')
      .replace(/^\/(?=\/)|^\.\//, '')
  );
}

/** Reads a trajectory. Paths in warnings start at the trial's folder, so they do not depend on the job's location. */
function readTrialTrajectory(path: string, { files }: TrialContext, folder: string) {
  const renamed = (within: string, file: LazyFile): LazyFile => ({
    name: [folder, ...pathSegments(file).slice(-within.split('/').length)].join('/'),
    read: () => file.read(),
  });
  const file = files.get(path);
  if (!file) throw new FormatError('It is missing.');
  return readTrajectory(
    renamed(path, file),
    [...files].map(([within, other]) => renamed(within, other)),
  );
}

/** Reads one trial and all its rewards. `scoreTrials` picks the main reward later.  */
export function readHarborTrial(result: unknown, context: TrialContext): HarborTrial {
  const task_name = asString(valueAt(result, 'task_name'));
  const agent = asString(valueAt(result, 'agent_info', 'name'));
  if (!task_name || !agent) throw new FormatError('It names no task or no agent.');
  const name = asString(valueAt(result, 'trial_name'));
  const warnings: string[] = [];
  const folder = name ?? task_name;
  const errors = new ReadErrors();
  const optional = <T>(path: string, read: () => T) => errors.optional(`${folder}/${path}`, read);

  const error = findTrialError(result);
  const isValid = asBoolean(valueAt(result, 'reward_valid'));
  const verdict = valueAt(result, 'verifier_result');
  const hasNoVerdict = !verdict && error === undefined;
  const [startedAt, finishedAt] = [
    asTimestamp(valueAt(result, 'started_at')),
    asTimestamp(valueAt(result, 'finished_at')),
  ];
  if (hasNoVerdict && startedAt && !finishedAt) throw new FormatError('It has not finished.');
  const rewards =
    hasNoVerdict && isValid === undefined
      ? optional('verifier', () => asRewards(readRewardFile(context.files, context.open)))
      : asRewards(valueAt(verdict, 'rewards'));

  const [[path] = [], ...later] = findOutputs(context, 'agent/trajectory.json');
  if (later.length)
    warnings.push('Of a trial with several steps, only one trajectory is kept: the first by name.');
  const trajectory = path ? () => readTrialTrajectory(path, context, folder) : undefined;
  const parsed = path && trajectory ? optional(path, trajectory) : undefined;
  const totals = parsed && trajectoryUsage(parsed.trajectory);
  warnings.push(...(parsed?.warnings ?? []));

  const task = context.findTask(task_name, asString(valueAt(result, 'task_id', 'path')));
  warnings.push(...task.warnings);
  const ctrf = context.files.get('verifier/ctrf.json');
  const testReport = ctrf && optional('verifier/ctrf.json', () => context.open(ctrf));
  const summary = valueAt(testReport, 'results', 'summary');
  const laterErrors = new ReadErrors();
  if (!rewards && !(hasNoVerdict && isValid === undefined))
    laterErrors.try(`${folder}/verifier`, () => checkRewards(readRewardFile(context.files, context.open)));
  const stepTests = findOutputs(context, 'verifier/ctrf.json').flatMap(([within, file]) => {
    const step = /^steps\/([^/]+)/.exec(within)?.[1];
    const tests = step && laterErrors.optional(`${folder}/${within}`, () => testRatings(context.open(file)));
    return (tests || []).map((test) => ({ ...test, label: `${step}: ${test.label}` }));
  });
  const metadata = {
    ...task.metadata,
    tests: asNumber(valueAt(summary, 'tests')),
    tests_passed: asNumber(valueAt(summary, 'passed')),
    invalid_rewards: isValid === false ? rewards : undefined,
  };
  const trial: TrialInput = {
    name,
    task_name,
    rewards: isValid === false ? undefined : rewards,
    error,
    steps: totals && !later.length ? totals.steps : undefined,
    tokens: {
      input: sumUsage(result, 'n_input_tokens'),
      output: sumUsage(result, 'n_output_tokens'),
      cached: sumUsage(result, 'n_cache_tokens'),
    },
    cost_usd: sumUsage(result, 'cost_usd'),
    duration_seconds: secondsBetween(startedAt, finishedAt),
    artifacts: findOutputs(context, 'artifacts/manifest.json').flatMap(
      ([within, manifest]) => optional(within, () => parseArtifacts(context.open(manifest))) ?? [],
    ),
    metadata: Object.values(metadata).some((value) => value !== undefined) ? metadata : undefined,
  };
  return {
    trial,
    trajectory: totals ? trajectory : undefined,
    agent,
    version: asString(valueAt(result, 'agent_info', 'version')),
    model: asString(valueAt(result, 'agent_info', 'model_info', 'name')),
    provider: asString(valueAt(result, 'agent_info', 'model_info', 'provider')),
    dataset: asString(valueAt(result, 'source')) ?? 'adhoc',
    startedAt,
    hasValidity: isValid !== undefined,
    warnings: [...errors.warnings('file'), ...warnings],
    laterWarnings: laterErrors.warnings('file'),
    tests: [...testRatings(testReport), ...stepTests],
    folder: findFolder(context),
    checksum: asString(valueAt(result, 'task_checksum')),
    settings: readTrialSettings(valueAt(result, 'config')),
  };
}
