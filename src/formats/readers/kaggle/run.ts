/** Kaggle runs as trials, and the trials of one task and model as a report. */
import { type Rating, RatingAnswer, type TrialInput } from '../../../../api-models/typescript/axios/models';
import { recordedSum } from '../../../core/statistics/average';
import { isReservedMetric, metricIdOf } from '../../../core/trials';
import { own } from '../../../shared/collections';
import { truncate } from '../../../shared/text';
import { asInstant, asList, asText, asWhole, at } from '../../../shared/values';
import { secondsBetween } from '../../agents/fields';
import { type Attempt, agentReading } from '../../agents/reading';
import type { Reading } from '../../format';
import { callsOf } from './requests';
import { gradeOf } from './result';

export const STATE = 'BENCHMARK_TASK_RUN_STATE_';
const ANSWERS = new Map<unknown, RatingAnswer>([
  ['BENCHMARK_TASK_RUN_ASSERTION_STATUS_PASSED', RatingAnswer.Yes],
  ['BENCHMARK_TASK_RUN_ASSERTION_STATUS_FAILED', RatingAnswer.No],
]);

export interface KaggleAttempt extends Attempt {
  task: string;
  version?: number;
  model?: string;
  started?: string;
  isUnfinished: boolean;
  warnings: string[];
}

const stateOf = (run: unknown) => asText(at(run, 'state'))?.replace(STATE, '').toLowerCase() ?? 'unspecified';

const total = (calls: unknown[], ...fields: string[]) =>
  recordedSum(calls.flatMap((call) => fields.map((key) => asWhole(at(call, 'metrics', key)))));

function usageOf(run: unknown): Pick<TrialInput, 'steps' | 'tokens' | 'cost_usd'> {
  const all = callsOf(run);
  const input = total(all, 'inputTokens');
  const output = total(all, 'outputTokens');
  const cost = total(all, 'inputTokensCostNanodollars', 'outputTokensCostNanodollars');
  return {
    steps: all.length || undefined,
    // The package writes 0 for a model that reports no tokens.
    tokens: input || output ? { input, output } : undefined,
    cost_usd: cost === undefined ? undefined : cost / 1e9,
  };
}

const ratingsOf = (run: unknown) =>
  asList(at(run, 'assertions')).flatMap((assertion, index): Rating[] => {
    const rating = ANSWERS.get(at(assertion, 'status'));
    const label = asText(at(assertion, 'expectation'))?.replace(/\s+/g, ' ').trim();
    return rating ? [{ label: label || `assertion ${index + 1}`, rating }] : [];
  });

/** One run as a trial. Its subruns add to its usage and are listed, but the score is the run's own. */
export function attemptOf(run: unknown, row?: string): KaggleAttempt {
  const task = asText(at(run, 'taskVersion', 'name')) ?? '';
  const state = stateOf(run);
  const isUnfinished = state !== 'completed' && state !== 'errored';
  const { details, warnings = [], ...grade } = state === 'completed' ? gradeOf(run) : {};
  const started = asInstant(at(run, 'startTime'));
  const subruns = asList(at(run, 'subruns')).map((subrun) => {
    const { name, task_name, reward, rewards, error, ratings } = attemptOf(subrun).trial;
    return { name, task_name, reward, rewards, error, ratings };
  });
  const id = asText(at(run, 'pyRunId'));
  const trial: TrialInput = {
    name: id && truncate(id, 512),
    task_name: row === undefined ? task : `${task}/${row}`,
    ...grade,
    error: state === 'errored' ? (asText(at(run, 'errorMessage')) ?? 'The run errored.') : undefined,
    ...usageOf(run),
    duration_seconds: secondsBetween(started, at(run, 'endTime')),
    ratings: ratingsOf(run),
    metadata: { state, ...details, subruns: subruns.length ? subruns : undefined },
  };
  if (state === 'errored') warnings.push('A run that errored has no score, and counts in error_rate.');
  if (isUnfinished) warnings.push(`A run is not finished (its state is ${state}), so it has no score.`);
  const version = asWhole(at(run, 'taskVersion', 'versionNumber'));
  const model = asText(at(run, 'modelVersion', 'slug'));
  return { trial, task, version, model, started, isUnfinished, warnings };
}

const assertionRate = ({ ratings = [] }: TrialInput) =>
  ratings.length
    ? ratings.filter(({ rating }) => rating === RatingAnswer.Yes).length / ratings.length
    : undefined;

/** The report of runs that share their task and model. `unread` names the files that may be missing from it. */
export function kaggleReading(attempts: KaggleAttempt[], unread: string[] = []): Reading {
  const { task = '', model, version } = attempts[0] ?? {};
  const names = new Set(attempts.flatMap(({ trial }) => Object.keys(trial.rewards ?? {})));
  // A run without a key did not measure it, which is not 0.
  const named = Object.fromEntries(
    [...names].map((name) => [
      isReservedMetric(name) || name === 'assertion_pass_rate' ? `reward:${name}` : metricIdOf(name),
      ({ rewards }: TrialInput) => own(rewards, name),
    ]),
  );
  const missing = `Could not read ${unread.length} of this task's run files: ${unread.join(', ')}.`;
  const reading = agentReading({
    dataset: task,
    model,
    created_at: attempts.flatMap(({ started }) => started ?? []).sort()[0],
    context: { model_name: model },
    metadata: version === undefined ? undefined : { task_version: String(version) },
    attempts,
    main: ['score'],
    extra: { assertion_pass_rate: assertionRate, ...named },
    partial: unread.length > 0 || attempts.some(({ isUnfinished }) => isUnfinished),
    warnings: [...new Set(attempts.flatMap(({ warnings }) => warnings)), ...(unread.length ? [missing] : [])],
  });
  // A dict may hold a loss as well as a gain.
  const results = reading.results.map((result) =>
    Object.hasOwn(named, result.metric) ? { ...result, direction: undefined } : result,
  );
  return { ...reading, results };
}
