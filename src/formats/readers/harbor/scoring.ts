import { TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { sole } from '../../../shared/collections';
import { asList, asNumber, asText, at } from '../../../shared/values';
import { agentReading } from '../../agents/reading';
import type { Reading } from '../../format';
import type { HarborTrial } from './trial';

/** Harbor's k: the powers of two and the multiples of five. */
const isReportedK = (k: number) => k % 5 === 0 || Number.isInteger(Math.log2(k));

function statedMeanWarning(job: unknown, { agent, model, dataset }: HarborTrial, { results }: Reading) {
  const key = [agent, model, dataset].filter(Boolean).join('__');
  const [stated] = asList(at(job, 'stats', 'evals', key, 'metrics')).flatMap(
    (metric) => asNumber(at(metric, 'mean')) ?? [],
  );
  const ours = results.find(({ metric }) => metric === 'mean_reward')?.value;
  if (stated === undefined || ours === undefined || Math.abs(stated - ours) < 1e-6) return [];
  return [`The job's result.json states a mean of ${stated}, but its trials give ${ours}.`];
}

/** The report of trials that share an agent, a model and a data set. `gaps` tell of trials that are missing. */
export function scoreTrials(trials: [HarborTrial, ...HarborTrial[]], job: unknown, gaps: string[]): Reading {
  const [first] = trials;
  const { agent, model, dataset } = first;
  const names = trials.flatMap(({ trial }) => Object.keys(trial.rewards ?? {}));
  const main = names.includes('reward') || !names.length ? 'reward' : sole(names);
  const attempts = trials.map(({ trial, trajectory }) => {
    const reward = main === undefined ? undefined : asNumber(at(trial.rewards, main));
    const outcome = trial.rewards && reward === undefined ? TrialOutcome.Scored : undefined;
    return { trial: { ...trial, reward, outcome }, trajectory };
  });
  const graded = attempts.filter(({ trial }) => trial.rewards);
  const isPassOrFail = graded.every(
    ({ trial }) =>
      Object.keys(trial.rewards ?? {}).length === 1 && (trial.reward === 0 || trial.reward === 1),
  );
  const jobId = asText(at(job, 'id'));
  const provider = sole(trials.map((trial) => trial.provider));
  // A Harbor that marks rewards as valid scores those alone. An earlier one counts a missing reward as 0.
  const leftOut = trials.some(({ hasValidity }) => hasValidity) ? attempts.length - graded.length : 0;
  const reading = agentReading({
    agent,
    // Harbor splits the configured name at its first slash. Where one is left, the provider was only a route.
    model: model && provider && !model.includes('/') ? `${provider}/${model}` : model,
    dataset,
    attempts,
    main: main === undefined ? [] : ['mean_reward', 'mean_reward_graded'],
    passAt: (k) => isPassOrFail && isReportedK(k),
    isScored: leftOut ? ({ rewards }) => rewards !== undefined : undefined,
    partial: gaps.length > 0,
    // The job's own times have no zone.
    created_at: trials.flatMap(({ startedAt }) => startedAt ?? []).sort()[0],
    metadata: jobId ? { job_id: jobId } : undefined,
    context: {
      model_name: model,
      model_source: provider,
      tools: { [agent]: { version: sole(trials.map(({ version }) => version)) } },
    },
    warnings: [...gaps, ...trials.flatMap(({ warnings }) => warnings)],
  });
  if (leftOut) {
    reading.warnings.push(
      `Trials with no valid reward are left out of the scores, as Harbor leaves them out: ${leftOut} of ${attempts.length}.`,
    );
  }
  if (!gaps.length) reading.warnings.push(...statedMeanWarning(job, first, reading));
  return reading;
}
