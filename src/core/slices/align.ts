import { getOwn } from '../../shared/collections';
import type { Evidence, ExampleScore } from '../evidence';
import { keyExamples } from '../shared-examples';

const sliceNames = ({ samples = [] }: Evidence) =>
  new Set(samples.flatMap(({ slices = {} }) => Object.keys(slices)));

/**
 * Gives each shared example one id and the slices that either run knows, so that a slice has the same examples on both
 * sides. `disputed` has the names for which that is impossible. Such a name may depend on the model's answers.
 */
export function alignSlices(baseline: Evidence, candidate: Evidence) {
  const { left, right } = keyExamples(baseline.samples ?? [], candidate.samples ?? []);
  const [before, after] = [sliceNames(baseline), sliceNames(candidate)];
  const disputed = new Set<string>();
  for (const name of new Set([...before, ...after])) {
    const differs = ([key, { slices }]: [string, ExampleScore]) =>
      left.has(key) && getOwn(left.get(key)?.slices, name) !== getOwn(slices, name);
    // A run cannot lend the slices of the examples that it did not grade.
    const isDisputed =
      before.has(name) && after.has(name)
        ? [...right].some(differs)
        : (before.has(name) ? baseline : candidate).ungraded;
    if (isDisputed) disputed.add(name);
  }
  const align = (side: Evidence, own: typeof left, other: typeof left) => ({
    ...side,
    samples: [...own].map(([key, sample]) => ({
      ...sample,
      example_id: key,
      slices: Object.fromEntries(
        Object.entries({ ...other.get(key)?.slices, ...sample.slices }).filter(
          ([name]) => !disputed.has(name),
        ),
      ),
    })),
  });
  return {
    baseline: align(baseline, left, right),
    candidate: align(candidate, right, left),
    disputed: [...disputed].sort(),
  };
}
