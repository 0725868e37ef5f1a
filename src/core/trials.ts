import {
  Direction,
  type ReportResult,
  type TrialInput,
  TrialOutcome,
} from '../../api-models/typescript/axios/models';
import { getOwn, groupBy } from '../shared/collections';
import { toId, truncate } from '../shared/text';
import { sum } from './statistics/average';

/**
 * Returns the explicit outcome, or derives it from the reward: 1 is passed, 0 is failed and any other is
 * scored.
 */
export function resolveTrialOutcome({
  outcome,
  reward,
}: Pick<TrialInput, 'outcome' | 'reward'>): TrialOutcome {
  if (outcome) return outcome;
  if (reward === undefined) return TrialOutcome.Ungraded;
  return reward === 1 ? TrialOutcome.Passed : reward === 0 ? TrialOutcome.Failed : TrialOutcome.Scored;
}

export type TrialMeasure = (trial: TrialInput) => number | undefined;

/** Groups the measured values by task, skipping trials that have no value. */
export function valuesByTask(
  trials: readonly TrialInput[],
  measure: TrialMeasure,
): [task: string, values: number[]][] {
  const measured = trials.filter((trial) => measure(trial) !== undefined);
  return [...groupBy(measured, ({ task_name }) => task_name)].map(([task, all]) => [
    task,
    all.flatMap((trial) => measure(trial) ?? []),
  ]);
}

/** The mean of all values, with a cluster-robust standard error. `n` is the number of clusters. */
export function clusteredMean(
  clusters: readonly (readonly number[])[],
): Pick<ReportResult, 'value' | 'stderr' | 'n'> {
  const n = clusters.length;
  const count = sum(clusters.map(({ length }) => length));
  const value = sum(clusters.map(sum)) / count;
  const squares = sum(clusters.map((values) => (sum(values) - values.length * value) ** 2));
  return { value, stderr: n > 1 ? Math.sqrt((squares * n) / (n - 1)) / count : undefined, n };
}

/**
 * The probability that at least one of `k` attempts passes, when they are drawn from `attempts` attempts of
 * which `passes` passed. `k` must not exceed `attempts`.
 */
export function passAtK(attempts: number, passes: number, k: number): number {
  let allFail = 1;
  for (let drawn = 0; drawn < k; drawn += 1)
    allFail *= Math.max(0, attempts - passes - drawn) / (attempts - drawn);
  return 1 - allFail;
}

export const passed: TrialMeasure = (trial) => Number(resolveTrialOutcome(trial) === TrialOutcome.Passed);

/** The proportion of a trial's ratings that are YES: those with this label, or else all of them. */
export const ratingRate =
  (label?: string): TrialMeasure =>
  ({ ratings = [] }) => {
    const answers = ratings.filter((rating) => label === undefined || rating.label === label);
    return answers.length
      ? answers.filter(({ rating }) => rating === 'YES').length / answers.length
      : undefined;
  };

export const MAIN_MEASURES = {
  mean_reward: ({ reward }) => reward ?? 0,
  mean_reward_graded: ({ reward }) => reward,
  score: ({ reward }) => reward,
  accuracy: passed,
} satisfies Record<string, TrialMeasure>;

type Usage = Pick<TrialInput, 'cost_usd' | 'tokens' | 'duration_seconds'>;

const USAGE_MEASURES: Record<string, (usage: Usage) => number | undefined> = {
  mean_cost_usd: ({ cost_usd }) => cost_usd,
  mean_input_tokens: ({ tokens }) => tokens?.input,
  mean_output_tokens: ({ tokens }) => tokens?.output,
  mean_duration_seconds: ({ duration_seconds }) => duration_seconds,
};

const COST_MEASURES: Record<string, TrialMeasure> = {
  error_rate: ({ error }) => Number(error !== undefined),
  ...USAGE_MEASURES,
};

/** Converts the name of a reward or criterion to a metric id. */
export const toMetricId = (name: string) => truncate(toId(name), 200);

/**
 * Whether an id is empty or belongs to a built-in trial metric, so that a reward or criterion cannot use it.
 */
export const isReservedMetric = (id: string) =>
  !id || Object.hasOwn(COST_MEASURES, id) || Object.hasOwn(MAIN_MEASURES, id);

/**
 * The mean of a cost, token count or duration. A standard error of 0 is dropped, because it could make the
 * mean look like a success count.
 */
export function usageMean(clusters: readonly (readonly number[])[]): ReturnType<typeof clusteredMean> {
  const mean = clusteredMean(clusters);
  return { ...mean, stderr: mean.stderr || undefined };
}

/** The mean cost, tokens and duration of some attempts, clustered by example. */
export function usageResults<Attempt extends Usage>(
  attempts: readonly Attempt[],
  exampleOf: (attempt: Attempt) => string,
): Omit<ReportResult, 'task'>[] {
  const examples = [...groupBy(attempts, exampleOf).values()];
  return Object.entries(USAGE_MEASURES).flatMap(([metric, measure]) => {
    const clusters = examples
      .map((own) => own.flatMap((attempt) => measure(attempt) ?? []))
      .filter(({ length }) => length);
    return clusters.length ? { metric, ...usageMean(clusters), direction: Direction.LowerIsBetter } : [];
  });
}

/** How a harness aggregates its trials. */
export interface TrialScoring {
  /**
   * `mean_reward` counts a missing reward as 0, while `mean_reward_graded` and `score` skip it. `accuracy` is
   * the proportion of trials that passed.
   */
  main: (keyof typeof MAIN_MEASURES)[];
  /** Whether to report pass@k. Called for each k from 2 to the smallest number of attempts at any task. */
  passAt?(k: number): boolean;
  /** Additional metrics, or overrides for the default ones. Higher is better. */
  extra?: Record<string, TrialMeasure>;
  /**
   * Selects the trials to score. Error and cost metrics always cover all trials. If this excludes a whole
   * task, the scores are marked `partial`.
   */
  isScored?(trial: TrialInput): boolean;
  /** Whether a trial without an error failed to give this metric. Otherwise, the metric does not apply to it. */
  hasFailed?(trial: TrialInput, metric: string): boolean;
}

/**
 * Aggregates one agent's trials into results: the main metrics, each named reward, each criterion's pass
 * rate, pass@k, the error rate and costs.
 */
export function trialResults(
  all: readonly TrialInput[],
  { main, passAt, extra = {}, isScored, hasFailed }: TrialScoring,
): Omit<ReportResult, 'task'>[] {
  const trials = isScored ? all.filter(isScored) : all;
  const scoreMeasures = new Map<string, TrialMeasure>(main.map((metric) => [metric, MAIN_MEASURES[metric]]));
  const add = (kind: 'reward' | 'criterion', name: string, measure: TrialMeasure) => {
    const id = toMetricId(name);
    // An `extra` metric may override a reward, but must not hide a criterion.
    const isTaken =
      isReservedMetric(id) || scoreMeasures.has(id) || (kind === 'criterion' && Object.hasOwn(extra, id));
    scoreMeasures.set(isTaken ? `${kind}:${id}` : id, measure);
  };
  const rewardNames = new Set(trials.flatMap(({ rewards = {} }) => Object.keys(rewards)));
  // If there is only one named reward, it is the main reward.
  for (const name of rewardNames.size > 1 ? rewardNames : []) {
    if (name !== 'reward') add('reward', name, ({ rewards }) => getOwn(rewards, name) ?? 0);
  }
  for (const label of new Set(trials.flatMap(({ ratings = [] }) => ratings.map((rating) => rating.label)))) {
    add('criterion', label, ratingRate(label));
  }
  for (const [metric, measure] of Object.entries(extra)) scoreMeasures.set(metric, measure);

  const aggregate = (
    includedTrials: readonly TrialInput[],
    measures: Iterable<[string, TrialMeasure]>,
    direction: Direction,
  ) =>
    [...measures].flatMap(([metric, measure]) => {
      const clusters = valuesByTask(includedTrials, measure).map(([, values]) => values);
      const mean = Object.hasOwn(USAGE_MEASURES, metric) ? usageMean : clusteredMean;
      return clusters.length ? { metric, ...mean(clusters), direction } : [];
    });
  const attempts = valuesByTask(trials, passed).map(([, values]) => values);
  const minAttempts = attempts.reduce((least, { length }) => Math.min(least, length), trials.length);
  const passRates = Array.from({ length: minAttempts + 1 }, (_, k) => k)
    .filter((k) => k > 1 && passAt?.(k))
    .map((k) => ({
      metric: `pass@${k}`,
      ...clusteredMean(attempts.map((values) => [passAtK(values.length, sum(values), k)])),
      direction: Direction.HigherIsBetter,
    }));
  const countUngraded = (metric: string, tasks = 0) => {
    const measure = scoreMeasures.get(metric) ?? passed;
    const lacking = trials.filter((trial) => measure(trial) === undefined);
    const isMain = Object.hasOwn(MAIN_MEASURES, metric);
    const failed = lacking.filter(
      (trial) => isMain || trial.error !== undefined || hasFailed?.(trial, metric),
    );
    // `n` counts tasks, so the ungraded trials are scaled to keep their share.
    const ungraded = failed.length + all.length - trials.length;
    return Math.ceil((ungraded * tasks) / (trials.length - lacking.length));
  };
  const scores = [...aggregate(trials, scoreMeasures, Direction.HigherIsBetter), ...passRates].map(
    (score) => {
      const ungraded = countUngraded(score.metric, score.n);
      return ungraded ? { ...score, ungraded } : score;
    },
  );
  const hasUnscoredTasks = attempts.length < new Set(all.map(({ task_name }) => task_name)).size;
  return [
    ...scores.map((score) => (hasUnscoredTasks ? { ...score, partial: true } : score)),
    ...aggregate(all, Object.entries(COST_MEASURES), Direction.LowerIsBetter),
  ];
}
