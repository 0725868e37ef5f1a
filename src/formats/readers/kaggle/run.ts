// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
/** Converts Kaggle runs to trials, and the trials of one task and model to a report. */
import { type Rating, RatingAnswer, type TrialInput } from '../../../../api-models/typescript/axios/models';
import { recordedSum } from '../../../core/statistics/average';
import { isReservedMetric, ratingRate, toMetricId } from '../../../core/trials';
import { getOwn } from '../../../shared/collections';
import { truncate } from '../../../shared/text';
import { asArray, asNonNegativeInteger, asString, asTimestamp, valueAt } from '../../../shared/values';
import type { Reading } from '../../format';
import { secondsBetween } from '../agents/fields';
import { type Attempt, buildAgentReading } from '../agents/reading';
import { listModelCalls } from './requests';
import { readGrade } from './result';

export const STATE_PREFIX = 'BENCHMARK_TASK_RUN_STATE_';
const ASSERTION_RATINGS = new Map<unknown, RatingAnswer>([
  ['BENCHMARK_TASK_RUN_ASSERTION_STATUS_PASSED', RatingAnswer.Yes],
  ['BENCHMARK_TASK_RUN_ASSERTION_STATUS_FAILED', RatingAnswer.No],
]);

export interface KaggleAttempt extends Attempt {
  task: string;
  version?: number;
  model?: string;
  started?: string;
  isUnfinished: boolean;
  failed: string[];
  warnings: string[];
}

const readState = (run: unknown) =>
  asString(valueAt(run, 'state'))?.replace(STATE_PREFIX, '').toLowerCase() ?? 'unspecified';

const sumCallMetrics = (calls: unknown[], ...fields: string[]) =>
  recordedSum(
    calls.flatMap((call) => fields.map((key) => asNonNegativeInteger(valueAt(call, 'metrics', key)))),
  );

function readUsage(run: unknown): Pick<TrialInput, 'steps' | 'tokens' | 'cost_usd'> {
  const all = listModelCalls(run);
  const input = sumCallMetrics(all, 'inputTokens');
  const output = sumCallMetrics(all, 'outputTokens');
  const cost = sumCallMetrics(all, 'inputTokensCostNanodollars', 'outputTokensCostNanodollars');
  return {
    steps: all.length || undefined,
    // The package writes 0 for a model that reports no tokens.
    tokens: input || output ? { input, output } : undefined,
    cost_usd: cost === undefined ? undefined : cost / 1e9,
  };
}

const readAssertions = (run: unknown) =>
  asArray(valueAt(run, 'assertions')).flatMap((assertion, index): Rating[] => {
    const rating = ASSERTION_RATINGS.get(valueAt(assertion, 'status'));
    const label = asString(valueAt(assertion, 'expectation'))?.replace(/\s+/g, ' ').trim();
    return rating ? [{ label: label || `assertion ${index + 1}`, rating }] : [];
  });

/** Converts one run to a trial. Subruns are listed and add to the usage, but do not affect the score. */
export function parseKaggleRun(run: unknown, row?: string): KaggleAttempt {
  const task = asString(valueAt(run, 'taskVersion', 'name')) ?? '';
  const state = readState(run);
  const isUnfinished = state !== 'completed' && state !== 'errored';
  const { details, failed = [], warnings = [], ...grade } = state === 'completed' ? readGrade(run) : {};
  const started = asTimestamp(valueAt(run, 'startTime'));
  const subruns = asArray(valueAt(run, 'subruns')).map((subrun) => {
    const { name, task_name, reward, rewards, error, ratings } = parseKaggleRun(subrun).trial;
    return { name, task_name, reward, rewards, error, ratings };
  });
  const id = asString(valueAt(run, 'pyRunId'));
  const trial: TrialInput = {
    name: id && truncate(id, 512),
    task_name: row === undefined ? task : `${task}/${row}`,
    ...grade,
    error: state === 'errored' ? (asString(valueAt(run, 'errorMessage')) ?? 'The run errored.') : undefined,
    ...readUsage(run),
    duration_seconds: secondsBetween(started, valueAt(run, 'endTime')),
    ratings: readAssertions(run),
    metadata: { state, ...details, subruns: subruns.length ? subruns : undefined },
  };
  if (state === 'errored') warnings.push('A run that errored has no score, and counts in error_rate.');
  if (isUnfinished) warnings.push(`A run is not finished (its state is ${state}), so it has no score.`);
  const version = asNonNegativeInteger(valueAt(run, 'taskVersion', 'versionNumber'));
  const model = asString(valueAt(run, 'modelVersion', 'slug'));
  return { trial, task, version, model, started, isUnfinished, failed, warnings };
}

const toRewardMetric = (name: string) =>
  isReservedMetric(name) || name === 'assertion_pass_rate' ? `reward:${name}` : toMetricId(name);

/** Builds the report for runs with the same task and model. Any of `unreadableFiles` may have belonged to it. */
export function buildKaggleReading(attempts: KaggleAttempt[], unreadableFiles: string[] = []): Reading {
  const { task = '', model, version } = attempts[0] ?? {};
  const names = new Set(attempts.flatMap(({ trial }) => Object.keys(trial.rewards ?? {})));
  // A missing key means that the run did not measure it, so it must not count as 0.
  const named = Object.fromEntries(
    [...names].map((name) => [toRewardMetric(name), ({ rewards }: TrialInput) => getOwn(rewards, name)]),
  );
  const failedByTrial = new Map(attempts.map(({ trial, failed }) => [trial, failed.map(toRewardMetric)]));
  const missing = `Could not read ${unreadableFiles.length} of this task's run files: ${unreadableFiles.join(', ')}.`;
  const reading = buildAgentReading({
    dataset: task,
    model,
    created_at: attempts.flatMap(({ started }) => started ?? []).sort()[0],
    context: { model_name: model },
    metadata: version === undefined ? undefined : { task_version: String(version) },
    attempts,
    setup: { task_version: version },
    main: ['score'],
    hasFailed: (trial, metric) => failedByTrial.get(trial)?.includes(metric) ?? false,
    failedMetrics: attempts.flatMap(({ failed }) => failed.map(toMetricId)),
    extra: { assertion_pass_rate: ratingRate(), ...named },
    partial: unreadableFiles.length > 0 || attempts.some(({ isUnfinished }) => isUnfinished),
    warnings: [
      ...new Set(attempts.flatMap(({ warnings }) => warnings)),
      ...(unreadableFiles.length ? [missing] : []),
    ],
  });
  // A dict value could be a loss or a gain, so its direction is unknown.
  const results = reading.results.map((result) =>
    Object.hasOwn(named, result.metric) ? { ...result, direction: undefined } : result,
  );
  return { ...reading, results };
}
