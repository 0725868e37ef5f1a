import type { SliceScore } from '../../../api-models/typescript/axios/models';
import { compareText, listFirst, quote } from '../../shared/text';
import type { Evidence, ExampleScore } from '../evidence';
import { isFullRun } from '../evidence';
import { isCorrected } from '../interval';
import { rangeOf } from '../statistics/bounds';
import { toUnits, unitMean, weightedMean } from '../statistics/clusters';
import { completeSampleValues } from '../statistics/samples';

/** A name with more values than this identifies examples rather than groups them. */
const MAX_VALUES = 100;
const MAX_SLICES = 200;

export type Slice = Pick<SliceScore, 'name' | 'value'>;

export const hasSlices = ({ samples = [] }: Evidence) => samples.some(({ slices }) => slices);

/** The examples under each slice name and value. */
export function indexSlices(samples: readonly ExampleScore[]): Map<string, Map<string, ExampleScore[]>> {
  const index = new Map<string, Map<string, ExampleScore[]>>();
  for (const sample of samples) {
    for (const [name, value] of Object.entries(sample.slices ?? {})) {
      const values = index.get(name) ?? new Map<string, ExampleScore[]>();
      const members = values.get(value) ?? [];
      members.push(sample);
      index.set(name, values.set(value, members));
    }
  }
  return index;
}

/** The slices to show, with their examples. The choice never depends on scores, which would bias the tests. */
export function listSlices(samples: readonly ExampleScore[]) {
  const names = [...indexSlices(samples)]
    .filter(([, values]) => [...values.values()].every(({ length }) => length < samples.length))
    .sort(([a, valuesA], [b, valuesB]) => valuesA.size - valuesB.size || compareText(a, b));
  const slices: (Slice & { members: ExampleScore[] })[] = [];
  const omitted: string[] = [];
  for (const [name, values] of names) {
    if (values.size > MAX_VALUES || slices.length + values.size > MAX_SLICES) omitted.push(quote(name));
    else for (const [value, members] of values) slices.push({ name, value, members });
  }
  const note = omitted.length
    ? `Not broken down by ${listFirst(omitted, 5)}: the limits are ${MAX_VALUES} values for a name and ${MAX_SLICES} slices for a result.`
    : undefined;
  return { slices, note };
}

export const compareSlices = (a: Slice, b: Slice) =>
  compareText(a.name, b.name) || compareText(a.value, b.value);

/** Why a result has no trustworthy score on any slice. */
export function slicingProblem(result: Evidence, subject = 'The run'): string | undefined {
  if (result.early_stop)
    return `${subject} stopped early, so its scores on slices would be biased. Resume it without --stop-early to finish it.`;
  if (isCorrected(result))
    return `${subject} has a score that is corrected for its judge's errors, and the correction does not hold for a slice.`;
  if (!result.samples?.length) return `${subject} has no per-example scores, which slices need. Add them.`;
  return completeSampleValues(result)
    ? undefined
    : `${subject} has a score that is not the mean of its per-example scores, so it has no slices. If some are missing, add them.`;
}

/** Counts some of a result's examples as its `n` does: the repeats of a cluster are one, unless `n` counts each. */
export const countExamples = ({ n, samples }: Evidence, members: readonly ExampleScore[]) =>
  n === samples?.length ? members.length : toUnits(members).length;

/**
 * Returns a function that gives the result on some of its examples. Each such result keeps all of the ungraded
 * examples, because any of them may belong to it.
 */
export function createSlicer(whole: Evidence): (members: readonly ExampleScore[]) => Evidence {
  const { samples = [], stderr = 0, value } = whole;
  const range = rangeOf(samples.map((sample) => sample.value));
  const sliceOf = { value, range, isFullRun: isFullRun(whole) };
  // A harness may know of clusters that the samples do not name. They widen a slice's error too.
  const ratio = stderr / unitMean(toUnits(samples)).stderr;
  const designFactor = Number.isFinite(ratio) && ratio > 1.01 ? ratio : 1;
  return (members) => {
    const units = toUnits(members);
    return {
      ...whole,
      sliceOf,
      samples: members,
      value: weightedMean(members),
      stderr: units.length > 1 ? designFactor * unitMean(units).stderr : undefined,
      n: countExamples(whole, members),
    };
  };
}
