import type { ReportResult, Sample, TrialInput } from '../../api-models/typescript/axios/models';
import { getOwn, groupBy } from '../shared/collections';
import { average, sum } from './statistics/average';
import {
  clusteredMean,
  MAIN_MEASURES,
  passAtK,
  passed,
  ratingRate,
  type TrialMeasure,
  toMetricId,
  valuesByTask,
} from './trials';

type TaskValues = ReturnType<typeof valuesByTask>;

/** The measures that each metric id can stand for. Harnesses differ in whether a missing reward counts as 0. */
function measuresByMetric(trials: readonly TrialInput[]): Map<string, [string, TrialMeasure][]> {
  const named = (kind: string, name: string, measure: TrialMeasure) =>
    [toMetricId(name), `${kind}:${toMetricId(name)}`].map((id): [string, TrialMeasure] => [id, measure]);
  const rewardNames = new Set(trials.flatMap(({ rewards = {} }) => Object.keys(rewards)));
  const labels = new Set(trials.flatMap(({ ratings = [] }) => ratings.map(({ label }) => label)));
  const measures: [string, TrialMeasure][] = [
    ...Object.entries(MAIN_MEASURES),
    ['mean_reward', MAIN_MEASURES.mean_reward_graded],
    ['assertion_pass_rate', ratingRate()],
    ...[...rewardNames].flatMap((name) => [
      ...named('reward', name, ({ rewards }) => getOwn(rewards, name)),
      ...named('reward', name, ({ rewards }) => getOwn(rewards, name) ?? 0),
    ]),
    ...[...labels].flatMap((label) => named('criterion', label, ratingRate(label))),
  ];
  return groupBy(measures, ([metric]) => metric);
}

const passRates = (trials: readonly TrialInput[], k: number): TaskValues =>
  valuesByTask(trials, passed).flatMap(
    ([task, values]): TaskValues =>
      values.length < k ? [] : [[task, [passAtK(values.length, sum(values), k)]]],
  );

/** Finds the values that a result is the mean of. There are none if the harness averaged them differently. */
function findValues(candidates: TaskValues[], { value, n }: ReportResult): TaskValues {
  const matching = candidates.filter(
    (byTask) => Math.abs(clusteredMean(byTask.map(([, values]) => values)).value - value) < 1e-4,
  );
  return matching.find(({ length }) => length === n) ?? matching[0] ?? [];
}

/**
 * Converts each task's mean score to a sample of every score that the trials explain, so that two runs can be
 * paired. If tasks have different numbers of attempts, a task's mean is repeated for each attempt, as a cluster.
 * This keeps the result's value and standard error, and still pairs with a run that has one sample for each task.
 */
export function trialSamples(trials: readonly TrialInput[], results: readonly ReportResult[]): Sample[] {
  if (!trials.length) return [];
  const measures = measuresByMetric(trials);
  const graded = trials.filter(({ reward, rewards }) => reward !== undefined || rewards);
  const subsets = graded.length < trials.length ? [trials, graded] : [trials];
  const attempts = groupBy(trials, ({ task_name }) => task_name);
  return [...groupBy(results, ({ metric }) => metric).values()].flatMap(([result, ...others]) => {
    if (!result || others.length) return [];
    const { task, metric, filter, ungraded } = result;
    const k = Number(/^pass@(\d+)$/.exec(metric)?.[1]);
    const candidates = subsets.flatMap((subset) =>
      k
        ? [passRates(subset, k)]
        : (measures.get(metric) ?? []).map(([, measure]) => valuesByTask(subset, measure)),
    );
    const byTask = findValues(candidates, result);
    const isBalanced = new Set(byTask.map(([, values]) => values.length)).size === 1;
    // Paired tests allow for ungraded tasks, but a task's mean would hide its ungraded attempts.
    if (ungraded && !(isBalanced && byTask.length + ungraded === attempts.size)) return [];
    return byTask.flatMap(([name, values]) => {
      const sample = { task, metric, filter, example_id: name, value: average(values) };
      if (isBalanced) return sample;
      return values.map((_, index) => ({
        ...sample,
        example_id: index ? `${name}#${index + 1}` : name,
        cluster: name,
      }));
    });
  });
}
