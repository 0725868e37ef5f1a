import { groupBy } from '../shared/collections';
import { completeSampleValues } from './difference/outcome';
import type { Evidence, ExampleScore } from './evidence';
import { average, sum } from './statistics/average';

const weightedMean = (samples: readonly ExampleScore[]) =>
  sum(samples.map(({ value, weight = 1 }) => value * weight)) / sum(samples.map(({ weight = 1 }) => weight));

/** The result that two or more per-example scores give. */
export function withScores(result: Evidence, samples: readonly ExampleScore[]): Evidence {
  const [n, value] = [samples.length, weightedMean(samples)];
  const squares = sum(samples.map((sample) => ((sample.weight ?? 1) * (sample.value - value)) ** 2));
  const stderr = Math.sqrt((squares * n) / (n - 1)) / sum(samples.map(({ weight = 1 }) => weight));
  return { ...result, value, stderr, n, samples };
}

/**
 * The weight of each leaf task under each rule that harnesses use: by size, equal, or equal at each level of nesting.
 */
function candidateWeights(group: Evidence, members: readonly Evidence[]): number[][] {
  const paths = members.map(({ task, groups = [] }) => [
    task,
    ...groups.slice(0, groups.indexOf(group.task) + 1),
  ]);
  const children = new Map<string, Set<string | undefined>>();
  for (const path of paths)
    for (const [level, id] of path.slice(1).entries())
      children.set(id, (children.get(id) ?? new Set()).add(path[level]));
  return [
    members.map(({ samples = [] }) => samples.length),
    members.map(() => 1),
    paths.map((path) => path.slice(1).reduce((weight, id) => weight / (children.get(id)?.size ?? 1), 1)),
  ];
}

/** A group with the per-example scores of its leaf tasks, weighted by the rule that best reproduces its score. */
export function withMemberScores(group: Evidence, members: readonly Evidence[]): Evidence {
  if (!members.length || !members.every(completeSampleValues)) return group;
  const error = (weights: number[]) =>
    Math.abs(
      sum(members.map(({ value }, index) => value * (weights[index] ?? 0))) / sum(weights) - group.value,
    );
  const candidates = candidateWeights(group, members);
  const weights = candidates.reduce((best, next) => (error(next) < error(best) - 1e-12 ? next : best));
  const scale = sum(members.map(({ samples = [] }) => samples.length)) / sum(weights);
  const samples = members.flatMap(({ task, samples = [] }, index) => {
    const weight = weights === candidates[0] ? undefined : (scale * (weights[index] ?? 0)) / samples.length;
    return samples.map(({ example_id, cluster, ...sample }) => ({
      ...sample,
      example_id: `${task}/${example_id}`,
      cluster: cluster && `${task}/${cluster}`,
      weight,
    }));
  });
  return { ...group, samples };
}

/** A pooled result with each example's mean score over the runs. Repeats of an example are not independent. */
export function withPooledScores(pooled: Evidence, runs: readonly Evidence[]): Evidence {
  if (pooled.ungraded || !runs.every(completeSampleValues)) return pooled;
  const examples = [
    ...groupBy(
      runs.flatMap(({ samples = [] }) => samples),
      ({ example_id }) => example_id,
    ).values(),
  ];
  if (examples.some(({ length }) => length !== runs.length)) return pooled;
  const samples = examples.flatMap((repeats) =>
    repeats.slice(0, 1).map((first) => ({
      ...first,
      // A seed can shuffle an example's choices, which changes its hash.
      doc_hash: repeats.every(({ doc_hash }) => doc_hash === first.doc_hash) ? first.doc_hash : undefined,
      value: average(repeats.map(({ value }) => value)),
    })),
  );
  return withScores(pooled, samples);
}
