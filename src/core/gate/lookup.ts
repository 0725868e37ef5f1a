import type { MetricSpec } from '../../../api-models/typescript/axios/models';
import { didYouMean, listFirst, quote } from '../../shared/text';
import { lookupNames } from '../benchmark-spec';
import type { Evidence } from '../evidence';
import { resultLabel } from '../results';
import { GateError } from './error';

type MetricQuery = Pick<MetricSpec, 'name' | 'mlflow_name' | 'task' | 'filter' | 'slice'>;

const MAX_LISTED = 10;

/** A result's filter name. A result without a filter is named `none`, as in lm-eval. */
const filterName = ({ filter }: Pick<MetricQuery, 'filter'>) => filter || 'none';

/** Specs written for 0.1.0 may name the defaults that filters leave out: zero shots, and Inspect's mean reducer. */
const hasFilter = (result: Evidence, filter: string) =>
  filterName(result) === filter ||
  (filter === '0-shot' && !result.filter && result.setup?.n_shot === 0) ||
  (result.report.report_type === 'inspect' && filter === `${result.filter} mean`);

/** Finds the result that a spec's metric refers to. Throws if several results match. */
export function findResult(query: MetricQuery, results: readonly Evidence[]): Evidence | undefined {
  const { task, filter } = query;
  const candidates = results.filter(
    (result) => (!task || result.task === task) && (!filter || hasFilter(result, filter)),
  );
  const name = lookupNames(query).find((name) => candidates.some(({ metric }) => metric === name));
  const matches = candidates.filter(({ metric }) => metric === name);
  if (matches.length <= 1) return matches[0];
  const labels = matches.map(resultLabel);
  const fieldToSet =
    new Set(matches.map((match) => match.task)).size > 1
      ? '`task`'
      : `\`filter\` to one of ${listFirst(matches.map(filterName), MAX_LISTED)}`;
  throw new GateError(
    `The spec's metric ${quote(query.name)} matches ${matches.length} results: ${listFirst(labels, MAX_LISTED)}. Set its ${fieldToSet}.`,
    labels,
  );
}

/** Explains whether the task, metric or filter is missing from the results, and suggests what is available. */
export function explainMissingResult(
  query: MetricQuery,
  results: readonly Evidence[],
  subject = 'The model',
): string {
  const { name, task, filter } = query;
  const taskResults = results.filter((result) => !task || result.task === task);
  if (task && !taskResults.length) {
    const tasks = results.map((result) => result.task);
    return `${subject} has no result for the task ${quote(task)}.${didYouMean(task, tasks) || ' Run it and add the report.'}`;
  }
  const names = lookupNames(query);
  const filters = new Set(taskResults.filter(({ metric }) => names.includes(metric)).map(filterName));
  if (filters.size)
    return `${subject} has ${quote(name)} only with other filters: ${listFirst([...filters], MAX_LISTED)}. Run it with the filter ${quote(filterName({ filter }))}.`;
  const metrics = taskResults.map(({ metric }) => metric);
  return `${subject} has no result for the metric ${quote(name)}.${didYouMean(name, metrics) || ' Measure it and add the report.'}`;
}

export const explainMissingBaseline = ({ task, metric, filter }: Evidence, baseline: readonly Evidence[]) =>
  explainMissingResult({ name: metric, task, filter }, baseline, 'The baseline');

/** Finds the baseline's counterpart of a result. A single one is returned even if it has another filter. */
export function findBaseline(
  query: MetricQuery,
  result: Evidence,
  baseline: readonly Evidence[],
): Evidence | undefined {
  const matches = baseline.filter(({ task, metric }) => task === result.task && metric === result.metric);
  const ignoresFilter = !query.filter && matches.length === 1;
  return matches.find((match) => ignoresFilter || match.filter === result.filter);
}

/** The task, metric and filter of a check. They come from the result, or from the spec if there is no result. */
export const checkTarget = ({ task, name, filter, slice }: MetricQuery, result: Evidence | undefined) =>
  result
    ? { task: result.task, metric: result.metric, filter: result.filter, slice }
    : {
        task: task || undefined,
        metric: name,
        filter: filter && filter !== 'none' ? filter : undefined,
        slice,
      };
