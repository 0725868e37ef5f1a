import { completeSampleValues } from './difference/outcome';
import type { Evidence, ExampleScore } from './evidence';
import { withScores } from './example-scores';

export interface SharedExamples {
  /** Both results, restricted to the examples that they share. */
  pair: [baseline: Evidence, candidate: Evidence];
  count: number;
  /** Whether one example id refers to different content on the two sides, and not only because of their order. */
  contentDiffers: boolean;
}

/** Each example by its content. Repeats of one document are numbered. */
function byContent(samples: readonly ExampleScore[]): Map<string, ExampleScore> {
  const repeats = new Map<string, number>();
  return new Map(
    samples.map((sample) => {
      const content = sample.doc_hash ?? `id ${sample.example_id}`;
      repeats.set(content, (repeats.get(content) ?? 0) + 1);
      return [`${repeats.get(content)} ${content}`, sample];
    }),
  );
}

const byId = (samples: readonly ExampleScore[]) =>
  new Map(samples.map((sample) => [sample.example_id, sample]));

/** Both sides' examples, under keys that are equal for the same example. */
export function keyExamples(before: readonly ExampleScore[], after: readonly ExampleScore[]) {
  const beforeById = byId(before);
  const idsConflict = after.some(({ example_id, doc_hash }) => {
    const other = beforeById.get(example_id)?.doc_hash;
    return doc_hash && other && doc_hash !== other;
  });
  const [left, right] = idsConflict ? [byContent(before), byContent(after)] : [beforeById, byId(after)];
  return { left, right, idsConflict };
}

/** Pairs two results' examples by id or, if ids are only positions, by content. Both need all of their scores. */
export function findSharedExamples(baseline: Evidence, candidate: Evidence): SharedExamples | undefined {
  const [before, after] = [baseline.samples, candidate.samples];
  if (!before || !after || !completeSampleValues(baseline) || !completeSampleValues(candidate))
    return undefined;
  const { left, right, idsConflict } = keyExamples(before, after);
  const shared: [ExampleScore[], ExampleScore[]] = [[], []];
  for (const [key, sample] of right) {
    const other = left.get(key);
    if (!other) continue;
    shared[0].push(idsConflict ? { ...other, example_id: sample.example_id } : other);
    shared[1].push(sample);
  }
  const count = shared[1].length;
  // A complete run contains every example of any other run on the same data.
  const lacksExamples = ({ partial, ungraded = 0 }: Evidence, others: number) =>
    !partial && count + ungraded < others;
  const restrict = (side: Evidence, samples: ExampleScore[]) =>
    count === side.samples?.length || count < 2 ? { ...side, samples } : withScores(side, samples);
  return {
    pair: [restrict(baseline, shared[0]), restrict(candidate, shared[1])],
    count,
    contentDiffers:
      idsConflict && (lacksExamples(baseline, after.length) || lacksExamples(candidate, before.length)),
  };
}
