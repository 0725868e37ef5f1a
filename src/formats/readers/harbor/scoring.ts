// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { commonValue } from '../../../shared/collections';
import { asArray, asNumber, asString, type UnknownObject, valueAt } from '../../../shared/values';
import type { Reading } from '../../format';
import { buildAgentReading } from '../agents/reading';
import type { HarborTrial } from './trial';

export const NO_JOB_WARNING =
  "Without the job's result.json, trials may be missing, so the run is partial. Pass the job's folder.";

/** Harbor reports pass@k for powers of two and multiples of five. */
const isReportedK = (k: number) => k % 5 === 0 || Number.isInteger(Math.log2(k));

function statedMeanWarning(job: unknown, { agent, model, dataset }: HarborTrial, { results }: Reading) {
  const key = [agent, model, dataset].filter(Boolean).join('__');
  const [stated] = asArray(valueAt(job, 'stats', 'evals', key, 'metrics')).flatMap(
    (metric) => asNumber(valueAt(metric, 'mean')) ?? [],
  );
  const computed = results.find(({ metric }) => metric === 'mean_reward')?.value;
  if (stated === undefined || computed === undefined || Math.abs(stated - computed) < 1e-6) return [];
  return [`The job's result.json states a mean of ${stated}, but its trials give ${computed}.`];
}

/** Builds the report for trials with the same agent, model and data set. */
export function scoreTrials(
  trials: [HarborTrial, ...HarborTrial[]],
  job: unknown,
  missingTrialWarnings: string[],
  setup?: UnknownObject,
): Reading {
  const [first] = trials;
  const { agent, model, dataset } = first;
  const names = trials.flatMap(({ trial }) => Object.keys(trial.rewards ?? {}));
  const main = names.includes('reward') || !names.length ? 'reward' : commonValue(names);
  const attempts = trials.map(({ trial, trajectory }) => {
    const reward = main === undefined ? undefined : asNumber(valueAt(trial.rewards, main));
    const outcome = trial.rewards && reward === undefined ? TrialOutcome.Scored : undefined;
    return { trial: { ...trial, reward, outcome }, trajectory };
  });
  const graded = attempts.filter(({ trial }) => trial.rewards);
  const isPassOrFail = graded.every(
    ({ trial }) =>
      Object.keys(trial.rewards ?? {}).length === 1 && (trial.reward === 0 || trial.reward === 1),
  );
  const jobId = asString(valueAt(job, 'id'));
  const provider = commonValue(trials.map((trial) => trial.provider));
  // Harbor versions with `reward_valid` score only valid rewards. Earlier versions count a missing reward as 0.
  const excludedCount = trials.some(({ hasValidity }) => hasValidity) ? attempts.length - graded.length : 0;
  const reading = buildAgentReading({
    agent,
    // Harbor splits the model name at its first slash. If a slash remains, the provider is only a gateway.
    model: model && provider && !model.includes('/') ? `${provider}/${model}` : model,
    dataset,
    attempts,
    setup,
    main: main === undefined ? [] : ['mean_reward', 'mean_reward_graded'],
    passAt: (k) => isPassOrFail && isReportedK(k),
    isScored: excludedCount ? ({ rewards }) => rewards !== undefined : undefined,
    partial: missingTrialWarnings.length > 0,
    // Use the trials' timestamps, because the job's have no time zone.
    created_at: trials.flatMap(({ startedAt }) => startedAt ?? []).sort()[0],
    metadata: jobId ? { job_id: jobId } : undefined,
    context: {
      model_name: model,
      model_source: provider,
      tools: { [agent]: { version: commonValue(trials.map(({ version }) => version)) } },
    },
    warnings: [...missingTrialWarnings, ...trials.flatMap(({ warnings }) => warnings)],
  });
  if (excludedCount) {
    reading.warnings.push(
      `Trials with no valid reward are left out of the scores, as Harbor leaves them out: ${excludedCount} of ${attempts.length}.`,
    );
  }
  if (!missingTrialWarnings.length) reading.warnings.push(...statedMeanWarning(job, first, reading));
  return {
    ...reading,
    trials: attempts.map(({ trial }, index) => {
      const ratings = trials[index]?.tests;
      return ratings?.length ? { ...trial, ratings } : trial;
    }),
  };
}
