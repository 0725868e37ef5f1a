import type { EvalSpec, MetricSpec } from '../../../api-models/typescript/axios/models';
import { didYouMean, listFirst, quote } from '../../shared/text';
import { lookupNames } from '../benchmark-spec';
import type { Evidence } from '../evidence';
import { resultLabel } from '../results';
import { GateError } from './error';

type Wanted = Pick<MetricSpec, 'name' | 'mlflow_name' | 'task' | 'filter'>;

const MAX_LISTED = 10;

/** A result with no filter answers to `none`, as lm-eval spells it. */
export const filterOf = ({ filter }: Pick<Wanted, 'filter'>) => filter || 'none';

/** The one result that a metric of a spec stands for. */
export function findResult(wanted: Wanted, results: readonly Evidence[]): Evidence | undefined {
  const { task, filter } = wanted;
  const within = results.filter(
    (result) => (!task || result.task === task) && (!filter || filterOf(result) === filter),
  );
  const name = lookupNames(wanted).find((name) => within.some(({ metric }) => metric === name));
  const matches = within.filter(({ metric }) => metric === name);
  if (matches.length <= 1) return matches[0];
  const labels = matches.map(resultLabel);
  const cure =
    new Set(matches.map((match) => match.task)).size > 1
      ? '`task`'
      : `\`filter\`, one of ${listFirst(matches.map(filterOf), MAX_LISTED)}`;
  throw new GateError(
    `The spec's metric ${quote(wanted.name)} fits ${matches.length} results: ${listFirst(labels, MAX_LISTED)}. Give it a ${cure}.`,
    labels,
  );
}

/** Says which part of a spec's metric no result has, and what there is instead. */
export function whyAbsent(wanted: Wanted, results: readonly Evidence[], owner = 'The model'): string {
  const { name, task, filter } = wanted;
  const ofTask = results.filter((result) => !task || result.task === task);
  if (task && !ofTask.length) {
    const tasks = results.map((result) => result.task);
    return `${owner} has no result for the task ${quote(task)}.${didYouMean(task, tasks) || ' Run it and add the report.'}`;
  }
  const names = lookupNames(wanted);
  const filters = new Set(ofTask.filter(({ metric }) => names.includes(metric)).map(filterOf));
  if (filters.size)
    return `${owner} has ${quote(name)} only under ${listFirst([...filters], MAX_LISTED)}, not the filter ${quote(filterOf({ filter }))}. Run it with that filter.`;
  const metrics = ofTask.map(({ metric }) => metric);
  return `${owner} has no result for the metric ${quote(name)}.${didYouMean(name, metrics) || ' Measure it and add the report.'}`;
}

/** The results that a gate sets against each other: the only two whose samples it reads. */
export function primaryPair(
  { primary_metric: wanted }: EvalSpec,
  results: readonly Evidence[],
  baseline: readonly Evidence[],
): { result?: Evidence; baseline?: Evidence } {
  const result = findResult(wanted, results);
  if (!result) return {};
  const alike = ({ task, metric }: Evidence) => task === result.task && metric === result.metric;
  const rivals = baseline.filter(alike);
  // As in a comparison, lone filters pair up whatever their names.
  const areLone = !wanted.filter && rivals.length === 1;
  return { result, baseline: rivals.find((rival) => areLone || rival.filter === result.filter) };
}
