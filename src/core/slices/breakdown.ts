import type { ResultSlices, SliceScore } from '../../../api-models/typescript/axios/models';
import { directionSign } from '../difference/outcome';
import type { Evidence } from '../evidence';
import { gateInterval } from '../statistics/precision';
import { describeUngraded } from '../ungraded';
import { compareSlices, createSlicer, hasSlices, listSlices, slicingProblem } from './slice';

const ALPHA = 0.05;

/** A result's score on each slice, weakest first. Returns `undefined` if no slice divides its examples. */
export function breakDown(result: Evidence): ResultSlices | undefined {
  if (!hasSlices(result)) return undefined;
  const { task, metric, filter, direction, samples = [] } = result;
  const { slices, note } = listSlices(samples);
  if (!slices.length && !note) return undefined;
  const problem = slicingProblem(result);
  if (problem) return { task, metric, filter, direction, slices: [], note: problem };
  const restrict = createSlicer(result);
  const scores = slices.map(({ name, value, members }): SliceScore => {
    const slice = restrict(members);
    const ci = gateInterval(slice, ALPHA / slices.length);
    return { name, value, n: slice.n ?? members.length, score: slice.value, ci };
  });
  const notes = [
    result.partial && 'The run covered only part of the task.',
    result.ungraded && `${describeUngraded(result)}, which no slice counts.`,
    result.calibration && "The scores are the judge's own, and are uncalibrated.",
    note,
  ];
  return {
    task,
    metric,
    filter,
    direction,
    slices: scores.sort((a, b) => directionSign(result) * (a.score - b.score) || compareSlices(a, b)),
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}
