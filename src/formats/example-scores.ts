import type { ReportResult, Sample } from '../../api-models/typescript/axios/models';
import { clusteredMean } from '../core/trials';
import { maskText } from '../parsing/secrets';
import { groupBy } from '../shared/collections';
import { shortHash } from '../shared/ids';
import { truncate } from '../shared/text';
import type { LazyText } from './example-text';
import { fingerprint } from './setup';

/** What identifies an example, so that two runs can be paired. */
export type ExampleKey = Pick<Sample, 'example_id' | 'doc_hash' | 'cluster'>;

/** One attempt at an example. It is ungraded if it has no `value`. */
export interface Attempt extends ExampleKey, Pick<Sample, 'slices'> {
  value: number | undefined;
  text?: LazyText;
}

const MAX_ID_LENGTH = 200;

/** An id that the file gives, made safe to store: secrets are masked, and a long or changed id ends with its hash. */
export function toExampleId(id: string): string {
  const safe = truncate(maskText(id).replace(/\p{Cc}|\p{Cs}/gu, ' '), MAX_ID_LENGTH);
  return safe && safe === id ? id : `${safe}#${shortHash(id)}`;
}

/**
 * Returns a function that gives each attempt its key, from the file's `id` or else from a hash of its `content`.
 * Repeats of one example are numbered in order, and form a cluster.
 */
export function createExampleKeys(): (example: { id?: string; content?: unknown }) => ExampleKey {
  const counts = new Map<string, number>();
  return ({ id, content }) => {
    const doc_hash = content === undefined ? undefined : fingerprint(content);
    const cluster = id === undefined ? (doc_hash ?? 'example') : toExampleId(id);
    const count = (counts.get(cluster) ?? 0) + 1;
    counts.set(cluster, count);
    return { example_id: count === 1 ? cluster : `${cluster}#${count}`, doc_hash, cluster };
  };
}

/**
 * The mean of the attempts as a result, with its samples. `n` counts clusters, and `ungraded` is scaled to match, so
 * that its share is at least that of the ungraded attempts. `result` is undefined if nothing was graded.
 */
export function scoreAttempts(
  described: Omit<ReportResult, 'value' | 'stderr' | 'n' | 'ungraded'>,
  attempts: readonly Attempt[],
): { result: ReportResult | undefined; samples: Sample[] } {
  const { task, metric, filter } = described;
  const graded = attempts.filter(
    (attempt): attempt is Attempt & { value: number } => attempt.value !== undefined,
  );
  if (!graded.length) return { result: undefined, samples: [] };
  const clusters = groupBy(graded, ({ cluster, example_id }) => cluster ?? example_id);
  const mean = clusteredMean([...clusters.values()].map((members) => members.map(({ value }) => value)));
  const ungraded = Math.ceil(((attempts.length - graded.length) * clusters.size) / graded.length);
  const isClustered = clusters.size < graded.length;
  return {
    result: { ...described, ...mean, ungraded: ungraded || undefined },
    samples: graded.map(({ cluster, text, ...score }) => ({
      task,
      metric,
      filter,
      ...score,
      cluster: isClustered ? cluster : undefined,
    })),
  };
}
