import {
  Direction,
  type ReportResult,
  type Sample,
  type TrialInput,
  TrialOutcome,
} from '../../api-models/typescript/axios/models';
import { groupBy, own } from '../shared/collections';
import { toId, truncate } from '../shared/text';
import { average, sum } from './statistics/average';

/** A reward of 1 passes and 0 fails; any other is a score. */
export function outcomeOf({ outcome, reward }: Pick<TrialInput, 'outcome' | 'reward'>): TrialOutcome {
  if (outcome) return outcome;
  if (reward === undefined) return TrialOutcome.Ungraded;
  return reward === 1 ? TrialOutcome.Passed : reward === 0 ? TrialOutcome.Failed : TrialOutcome.Scored;
}

type Measure = (trial: TrialInput) => number | undefined;

/** Each task's values, over the trials that have one. */
function valuesByTask(trials: readonly TrialInput[], measure: Measure): [task: string, values: number[]][] {
  const measured = trials.filter((trial) => measure(trial) !== undefined);
  return [...groupBy(measured, ({ task_name }) => task_name)].map(([task, all]) => [
    task,
    all.flatMap((trial) => measure(trial) ?? []),
  ]);
}

/** The mean of all values, with a standard error that takes each cluster as one draw. `n` counts the clusters. */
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
 * The chance that at least one of `k` attempts, drawn from `attempts` with `passes` among them, passes.
 * `k` must not exceed `attempts`.
 */
export function passAtK(attempts: number, passes: number, k: number): number {
  let allFail = 1;
  for (let drawn = 0; drawn < k; drawn += 1)
    allFail *= Math.max(0, attempts - passes - drawn) / (attempts - drawn);
  return 1 - allFail;
}

const passed: Measure = (trial) => Number(outcomeOf(trial) === TrialOutcome.Passed);

const MEASURES = {
  mean_reward: ({ reward }) => reward ?? 0,
  mean_reward_graded: ({ reward }) => reward,
  score: ({ reward }) => reward,
  accuracy: passed,
} satisfies Record<string, Measure>;

const AMOUNTS: Record<string, Measure> = {
  mean_cost_usd: ({ cost_usd }) => cost_usd,
  mean_input_tokens: ({ tokens }) => tokens?.input,
  mean_output_tokens: ({ tokens }) => tokens?.output,
  mean_duration_seconds: ({ duration_seconds }) => duration_seconds,
};

const COSTS: Record<string, Measure> = { error_rate: ({ error }) => Number(error !== undefined), ...AMOUNTS };

/** The id of the metric for a reward or a criterion. */
export const metricIdOf = (name: string) => truncate(toId(name), 200);

/** Whether an id is empty or means something else for trials, so that no reward or criterion may have it. */
export const isReservedMetric = (id: string) =>
  !id || Object.hasOwn(COSTS, id) || Object.hasOwn(MEASURES, id);

/** The mean of dollars, tokens or seconds. It has no standard error of 0, with which it could pass for a count. */
export function amountMean(clusters: readonly (readonly number[])[]): ReturnType<typeof clusteredMean> {
  const mean = clusteredMean(clusters);
  return { ...mean, stderr: mean.stderr || undefined };
}

/** How a harness sums up its trials. */
export interface TrialScoring {
  /** `mean_reward` counts a missing reward as 0, `mean_reward_graded` and `score` leave it out, and `accuracy` is the share passed. */
  main: (keyof typeof MEASURES)[];
  /** Which k to give pass@k for, of those from 2 up to the fewest attempts at any task. */
  passAt?(k: number): boolean;
  /** Further metrics, or other rules for these. Higher is better. */
  extra?: Record<string, Measure>;
  /** Which trials are scored. Errors and costs cover them all. Scores that lose a whole task are `partial`. */
  isScored?(trial: TrialInput): boolean;
}

/** The results of one agent's trials: the main ones, each named reward, each criterion's rate, pass@k, errors and costs. */
export function trialResults(
  all: readonly TrialInput[],
  { main, passAt, extra = {}, isScored }: TrialScoring,
): Omit<ReportResult, 'task'>[] {
  const trials = isScored ? all.filter(isScored) : all;
  const gains = new Map<string, Measure>(main.map((metric) => [metric, MEASURES[metric]]));
  const add = (kind: 'reward' | 'criterion', name: string, measure: Measure) => {
    const id = metricIdOf(name);
    // An extra may give a reward another rule, but must not hide a criterion.
    const isTaken =
      isReservedMetric(id) || gains.has(id) || (kind === 'criterion' && Object.hasOwn(extra, id));
    gains.set(isTaken ? `${kind}:${id}` : id, measure);
  };
  const rewardNames = new Set(trials.flatMap(({ rewards = {} }) => Object.keys(rewards)));
  // A lone name is the main reward's.
  for (const name of rewardNames.size > 1 ? rewardNames : []) {
    if (name !== 'reward') add('reward', name, ({ rewards }) => own(rewards, name) ?? 0);
  }
  for (const label of new Set(trials.flatMap(({ ratings = [] }) => ratings.map((rating) => rating.label)))) {
    add('criterion', label, ({ ratings }) => {
      const answers = ratings?.filter((rating) => rating.label === label) ?? [];
      return answers.length
        ? answers.filter(({ rating }) => rating === 'YES').length / answers.length
        : undefined;
    });
  }
  for (const [metric, measure] of Object.entries(extra)) gains.set(metric, measure);

  const resultsOf = (
    over: readonly TrialInput[],
    measures: Iterable<[string, Measure]>,
    direction: Direction,
  ) =>
    [...measures].flatMap(([metric, measure]) => {
      const clusters = valuesByTask(over, measure).map(([, values]) => values);
      const mean = Object.hasOwn(AMOUNTS, metric) ? amountMean : clusteredMean;
      return clusters.length ? { metric, ...mean(clusters), direction } : [];
    });
  const attempts = valuesByTask(trials, passed).map(([, values]) => values);
  const fewest = attempts.reduce((least, { length }) => Math.min(least, length), trials.length);
  const passRates = Array.from({ length: fewest + 1 }, (_, k) => k)
    .filter((k) => k > 1 && passAt?.(k))
    .map((k) => ({
      metric: `pass@${k}`,
      ...clusteredMean(attempts.map((values) => [passAtK(values.length, sum(values), k)])),
      direction: Direction.HigherIsBetter,
    }));
  const scores = [...resultsOf(trials, gains, Direction.HigherIsBetter), ...passRates];
  const lacksTasks = attempts.length < new Set(all.map(({ task_name }) => task_name)).size;
  return [
    ...scores.map((score) => (lacksTasks ? { ...score, partial: true } : score)),
    ...resultsOf(all, Object.entries(COSTS), Direction.LowerIsBetter),
  ];
}

/** Each task's mean reward as a sample of the main results, so that two runs can be paired. */
export function trialSamples(trials: readonly TrialInput[], results: readonly ReportResult[]): Sample[] {
  return Object.entries(MEASURES).flatMap(([name, measure]) => {
    const [result, ...others] = results.filter(({ metric }) => metric === name);
    if (!result || others.length) return [];
    const { task, metric, filter } = result;
    const byTask = valuesByTask(trials, measure);
    // The harness may have averaged by another rule.
    if (!(Math.abs(clusteredMean(byTask.map(([, values]) => values)).value - result.value) < 1e-4)) return [];
    return byTask.map(([example_id, values]) => ({
      task,
      metric,
      filter,
      example_id,
      value: average(values),
    }));
  });
}
