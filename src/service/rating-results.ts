/** Turns the ratings of a report's trials into results and samples. */
import {
  Direction,
  type Rating,
  RatingAnswer,
  type Report,
  type ReportResult,
  type ReportTask,
  type TrialInput,
} from '../../api-models/typescript/axios/models';
import { isCorrected } from '../core/interval';
import { describeSetting, settingKey } from '../core/setup';
import { average } from '../core/statistics/average';
import { RUBRIC_SCALE } from '../core/statistics/rubric';
import { isReservedMetric, ratingRate, toMetricId } from '../core/trials';
import { createExampleKeys } from '../formats/example-scores';
import { type Measured, measure } from '../formats/measured';
import { groupBy } from '../shared/collections';
import { RequestError } from '../shared/errors';
import { shortHash } from '../shared/ids';
import { compareText, quote } from '../shared/text';

/** Groups trials by the report's task that they belong to. */
function groupByTask({ id, tasks }: Report, trials: readonly TrialInput[]): Map<ReportTask, TrialInput[]> {
  return groupBy(trials, ({ task_name, metadata }) => {
    const task = tasks.length === 1 ? tasks[0] : tasks.find(({ task_ref }) => task_ref === metadata?.task);
    if (task) return task;
    throw new RequestError(
      'invalid_request',
      `The report ${id} does not say which of its tasks the trial ${quote(task_name)} belongs to. Upload it with the task's id as metadata.task in each trial.`,
    );
  });
}

/** The source's judge did not give these ratings. */
export const withoutJudge = (setup: ReportTask['setup'] = {}) =>
  Object.fromEntries(Object.entries(setup).filter(([name]) => describeSetting(name).name !== 'judge'));

/** What a task's results say about the run itself, and so also holds for its ratings. */
function describeRun(results: readonly ReportResult[]) {
  const isShared = (name: string, value: unknown) =>
    results.every(({ setup }) => settingKey(setup?.[name]) === settingKey(value));
  const settings = results
    .flatMap(({ setup }) => Object.entries(withoutJudge(setup)))
    // The ratings may be on another rubric than the source's results.
    .filter(([name]) => name !== 'rubric_range')
    .filter(([name, value]) => describeSetting(name).kind !== 'measurement' || isShared(name, value));
  const filters = new Set(results.map(({ filter }) => filter));
  const planned = results.find(({ early_stop }) => early_stop)?.early_stop?.planned;
  return {
    filter: filters.size === 1 ? results[0]?.filter : undefined,
    partial: results.some(({ partial }) => partial) || undefined,
    early_stop: planned === undefined ? undefined : { planned },
    setup: Object.fromEntries(settings),
  };
}

function describeRaters(ratings: readonly Rating[]) {
  const models = [...new Set(ratings.flatMap(({ model }) => model ?? []))].sort(compareText);
  if (!models.length) return { raters: 'people or checks' };
  const raters = ratings.every(({ model }) => model) ? 'models' : 'models, and people or checks';
  return { raters, judge: models.join(', ') };
}

/** The source's result for a criterion that its judge was asked. It says what the label means. */
const findJudged = (results: readonly ReportResult[], label: string) =>
  results.find(({ metric, calibration }) => calibration && metric === toMetricId(label));

/** Whether a result is the proportion of YES that a label had in the uploaded file. */
function isRateOf(label: string, result: ReportResult, uploaded: readonly TrialInput[]): boolean {
  const { metric, value } = result;
  if (isCorrected(result)) return false;
  if (uploaded.some(({ rewards = {} }) => Object.keys(rewards).map(toMetricId).includes(metric)))
    return false;
  const rates = uploaded.flatMap((trial) => ratingRate(label)(trial) ?? []);
  return rates.length > 0 && Math.abs(average(rates) - value) < 1e-9;
}

/** Returns a function that gives each label a metric id, which hides none of the source's other results. */
function createMetricIds(source: Report, task: string, uploaded: readonly TrialInput[]) {
  const results = source.results.filter((result) => result.task === task);
  const taken = new Set(
    source.unscored?.filter((result) => result.task === task).map(({ metric }) => metric),
  );
  return (label: string) => {
    const id = toMetricId(label);
    const isFree = (metric: string) =>
      !isReservedMetric(metric) &&
      !taken.has(metric) &&
      results.every((result) => result.metric !== metric || isRateOf(label, result, uploaded));
    const metric = [id, `criterion:${id}`].find(isFree) ?? `criterion:${id}-${shortHash(label)}`;
    taken.add(metric);
    return metric;
  };
}

/** A trial's mean score on one label. On a rubric, a rating without a level leaves the trial ungraded. */
function scoreRatings(ratings: readonly Rating[], isRubric: boolean): number | undefined {
  const scores = ratings.flatMap(({ level, rating }) =>
    isRubric ? (level ?? []) : Number(rating === RatingAnswer.Yes),
  );
  return scores.length && scores.length === ratings.length ? average(scores) : undefined;
}

/**
 * Measures each label on each task that has a rating for it.
 * @param uploaded The trials as the source's file has them, before any rating was changed.
 */
export function measureRatings(
  source: Report,
  trials: readonly TrialInput[],
  uploaded: readonly TrialInput[],
): Measured[] {
  return [...groupByTask(source, trials)].flatMap(([{ task_ref: task, n_samples, repeats = 1 }, own]) => {
    const results = source.results.filter((result) => result.task === task);
    const run = describeRun(results);
    const keyOf = createExampleKeys();
    const rated = own.map(({ task_name, ratings = [] }) => ({
      key: keyOf({ id: task_name }),
      byLabel: groupBy(ratings, ({ label }) => label),
    }));
    // A planned attempt that has no trial has no rating either.
    const missing = run.early_stop ? 0 : Math.max(0, (n_samples?.effective ?? 0) * repeats - own.length);
    const unattempted = Array.from({ length: missing }, () => ({ example_id: '', value: undefined }));
    const metricOf = createMetricIds(source, task, uploaded);
    const byLabel = groupBy(
      own.flatMap(({ ratings = [] }) => ratings),
      ({ label }) => label,
    );
    return [...byLabel]
      .sort(([a], [b]) => compareText(a, b))
      .map(([label, ratings]) => {
        const isRubric = ratings.some(({ level }) => level !== undefined);
        const raters = describeRaters(ratings);
        const judged = findJudged(results, label);
        const prompt = 'judge' in raters && judged?.setup?.judge_prompt;
        const described = {
          task,
          metric: metricOf(label),
          ...run,
          calibration: 'judge' in raters ? { labels: 0 } : undefined,
          direction: judged?.direction ?? Direction.HigherIsBetter,
          setup: {
            ...run.setup,
            ...raters,
            ...(prompt ? { judge_prompt: prompt } : {}),
            scale: isRubric ? RUBRIC_SCALE : 'yes or no',
          },
        };
        const attempts = rated.map(({ key, byLabel }) => ({
          ...key,
          value: scoreRatings(byLabel.get(label) ?? [], isRubric),
        }));
        return measure(described, [...attempts, ...unattempted]);
      });
  });
}
