/** Finds the examples behind each score of a log. */
import type { Sample } from '../../../../api-models/typescript/axios/models';
import { average } from '../../../core/statistics/average';
import { getOwn, groupBy } from '../../../shared/collections';
import { asDecimal, asString, valueAt } from '../../../shared/values';
import { toExampleId } from '../../example-scores';
import { fingerprint } from '../../setup';
import type { LogAttempt, LogSamples, ScoreValue } from './attempts';
import { countExamples, epochsOf, readCoverage } from './coverage';
import { type LogScore, listScores, toSafeId } from './metrics';

/** Counts that only the samples give. */
export interface ScoreCount {
  metric: string;
  filter?: string;
  n?: number;
  ungraded?: number;
}

interface Example {
  id: string;
  attempt?: LogAttempt;
  value?: number;
  /** The number of its epochs that have no score. */
  lost: number;
}

/** The metadata keys that a log's metrics group or cluster by. */
export const listLabelKeys = (log: unknown) => [
  ...new Set(
    listScores(log).flatMap(({ groupKey, clusterKey }) => [groupKey ?? [], clusterKey ?? []].flat()),
  ),
];

const labelOf = ({ attempt }: Example, key: string | undefined) =>
  key === undefined ? undefined : getOwn(attempt?.labels ?? {}, key);

/** Samples may be clustered by a text, such as their passage, which must not be stored. */
const toCluster = (label: string) =>
  /^[\w.:/-]{1,40}$/.test(label) ? toExampleId(label) : fingerprint(label);

function isInGroup(example: Example, { groupKey, name, params }: LogScore): boolean {
  const label = labelOf(example, groupKey);
  const template = asString(params.name_template) ?? '{group_name}';
  if (label === undefined) return false;
  // JSON does not keep the difference between Python's 1 and 1.0.
  const spellings = /^-?\d+$/.test(label) ? [label, `${label}.0`] : [label];
  return spellings.some((text) => template.replaceAll('{group_name}', () => text) === name);
}

function listExamples(
  score: LogScore,
  byId: Map<string, LogAttempt[]>,
  { reductions }: LogSamples,
): Example[] {
  const name = asString(valueAt(score.scorer, 'name')) ?? '';
  const scorer = asString(valueAt(score.scorer, 'scorer')) ?? name;
  const pick = (value: ScoreValue) =>
    typeof value === 'object' ? getOwn(value, score.field ?? name) : value;
  const reduced = reductions.find(
    (other) => other.scorer === scorer && other.reducer === score.reducer,
  )?.values;
  const examples = [...new Set([...(reduced?.keys() ?? []), ...byId.keys()])].sort().map((id): Example => {
    const attempts = byId.get(id) ?? [];
    const values = attempts.flatMap(({ scores }) => pick(getOwn(scores, scorer)) ?? []);
    const value = reduced ? pick(reduced.get(id)) : values.length ? average(values) : undefined;
    return { id, attempt: attempts[0], value, lost: values.length && attempts.length - values.length };
  });
  return score.isSubgroup ? examples.filter((example) => isInGroup(example, score)) : examples;
}

/** A retried sample can be listed twice. The last entry counts. */
const lastOfEachEpoch = (attempts: LogAttempt[]) =>
  attempts.length > 1 ? [...new Map(attempts.map((attempt) => [attempt.epoch, attempt])).values()] : attempts;

/** A log's per-example scores, with the epochs of each example merged, and the counts that its header lacks. */
export function readExamples(log: unknown, given: LogSamples): { samples?: Sample[]; counts: ScoreCount[] } {
  const task = toSafeId(asString(valueAt(log, 'eval', 'task')) ?? '');
  const byId = groupBy(given.attempts, ({ id }) => id);
  for (const [id, attempts] of byId) byId.set(id, lastOfEachEpoch(attempts));
  const slicesOf = given.picker?.pick(byId.size);
  const samples: Sample[] = [];
  const counts: ScoreCount[] = [];
  for (const score of listScores(log)) {
    const { metric, filter, clusterKey } = score;
    const examples = listExamples(score, byId, given);
    const graded = examples.filter(({ value }) => value !== undefined);
    if (!graded.length) continue;
    const header = countExamples(score, readCoverage(log));
    const lost = Math.ceil(graded.reduce((count, example) => count + example.lost, 0) / epochsOf(log));
    const ungraded = examples.length - graded.length + lost;
    if (score.isSubgroup) counts.push({ metric, filter, n: graded.length, ungraded });
    else if (lost)
      counts.push({ metric, filter, n: header.n, ungraded: Math.max(ungraded, header.ungraded ?? 0) });

    // A custom `to_float`, or samples that were not logged, would give scores that are not the run's.
    const stated = asDecimal(score.value) ?? Number.NaN;
    const error = Math.abs(average(graded.map(({ value = 0 }) => value)) - stated);
    if (!score.isMean || !(error <= 1e-9 * Math.max(1, Math.abs(stated)))) continue;
    for (const example of graded) {
      const { id, attempt, value = 0 } = example;
      const label = labelOf(example, clusterKey);
      const cluster = label && toCluster(label);
      samples.push({
        task,
        metric,
        filter,
        example_id: toExampleId(id),
        doc_hash: attempt?.doc_hash,
        cluster,
        value,
        slices: slicesOf?.(attempt?.categories),
      });
    }
  }
  return { samples: samples.length ? samples : undefined, counts };
}
