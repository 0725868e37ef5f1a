import type { MetricSpec } from '../../../api-models/typescript/axios/models';
import { getOwn } from '../../shared/collections';
import { plural, quote, suggest } from '../../shared/text';
import type { Evidence } from '../evidence';
import { sliceLabel } from '../results';
import { alignSlices } from '../slices/align';
import { createSlicer, indexSlices, slicingProblem } from '../slices/slice';
import { ungradedProblem } from '../ungraded';

type SliceQuery = NonNullable<MetricSpec['slice']>;

const MIN_SLICE_SIZE = 2;

const membersOf = ({ samples = [] }: Evidence, slice: SliceQuery) =>
  samples.filter(({ slices }) =>
    Object.entries(slice).every(([name, value]) => getOwn(slices, name) === value),
  );

export const explainMissingName = (name: string, known: Iterable<string>) =>
  `The run has no slice named ${quote(name)}.${suggest(name, known) || ' Add it to the examples.'}`;

function explainSmallSlice({ samples = [] }: Evidence, slice: SliceQuery, size: number): string {
  const index = indexSlices(samples);
  for (const [name, value] of Object.entries(slice)) {
    const values = index.get(name);
    if (!values) return explainMissingName(name, index.keys());
    if (!values.has(value))
      return `The run has no example whose ${quote(name)} is ${quote(value)}.${suggest(value, values.keys())}`;
  }
  return `The run has ${plural(size, 'example')} in the slice ${sliceLabel(slice)}, and a check needs ${MIN_SLICE_SIZE}. Run more examples.`;
}

const looseLabel = (label: string) =>
  label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');

/** Why some examples outside a slice may belong in it. Leaving them out could hide its failures. */
function membershipProblem({ samples = [] }: Evidence, slice: SliceQuery): string | undefined {
  const wanted = Object.entries(slice);
  const possible = samples.filter(({ slices }) =>
    wanted.every(([name, value]) => looseLabel(getOwn(slices, name) ?? value) === looseLabel(value)),
  );
  for (const [name, value] of wanted) {
    const others = possible.map(({ slices }) => getOwn(slices, name)).filter((label) => label !== value);
    const spelling = others.find((label) => label !== undefined);
    if (spelling !== undefined)
      return `The run has both ${quote(value)} and ${quote(spelling)} as its ${quote(name)}, so the slice may lack examples. Use one spelling.`;
    if (others.length)
      return `The run has ${plural(others.length, 'example')} with no ${quote(name)}, which may belong in the slice. Give every example a value.`;
  }
  return undefined;
}

/** A newer partial run on a slice. One that cannot be broken down is judged as a whole, so that it can still object. */
function slicePartialRun(run: Evidence, slice: SliceQuery): Evidence[] {
  if (slicingProblem(run)) return [run];
  const members = membersOf(run, slice);
  const onSlice = members.length ? [createSlicer(run)(members)] : [];
  return membershipProblem(run, slice) ? [...onSlice, run] : onSlice;
}

/** The result on a spec's slice. If there is none to trust, its `runProblem` says why. */
export function sliceResult(whole: Evidence, slice: SliceQuery | undefined): Evidence {
  if (!slice || whole.runProblem) return whole;
  const members = membersOf(whole, slice);
  const runProblem =
    slicingProblem(whole) ??
    // Only the whole result shows whether the scores run from 0 to 1.
    ungradedProblem(whole) ??
    (members.length < MIN_SLICE_SIZE
      ? explainSmallSlice(whole, slice, members.length)
      : membershipProblem(whole, slice));
  if (runProblem) return { ...whole, runProblem };
  const newerPartialRuns = whole.newerPartialRuns?.flatMap((run) => slicePartialRun(run, slice));
  return { ...createSlicer(whole)(members), newerPartialRuns };
}

/** Both results on the same examples of a spec's slice. */
export function slicePair(before: Evidence, after: Evidence, slice: SliceQuery): [Evidence, Evidence] {
  if ([before, after].some((side) => side.runProblem ?? slicingProblem(side)))
    return [sliceResult(before, slice), sliceResult(after, slice)];
  const { baseline, candidate, disputed } = alignSlices(before, after);
  const name = disputed.find((each) => Object.hasOwn(slice, each));
  if (name === undefined) return [sliceResult(baseline, slice), sliceResult(candidate, slice)];
  const runProblem = `The runs do not give each example the same ${quote(name)}, so the slice cannot be compared. Run both on the same data.`;
  return [before, { ...after, runProblem }];
}
