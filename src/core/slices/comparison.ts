import {
  type ComparisonRow,
  ComparisonVerdict,
  type SliceComparison,
} from '../../../api-models/typescript/axios/models';
import { getOwn } from '../../shared/collections';
import { listFirst, quote } from '../../shared/text';
import { comparisonRows } from '../comparison';
import { directionSign } from '../difference/outcome';
import type { Evidence } from '../evidence';
import { type TestedPair, testPair } from '../pair';
import { alignSlices } from './align';
import { compareSlices, createSlicer, hasSlices, listSlices, type Slice, slicingProblem } from './slice';

/** The tests of one pair's slices, before they are corrected. */
export interface TestedSlices {
  tests: (Slice & { pair: TestedPair })[];
  note?: string;
}

/** Tests two results on each slice. `whole` is their test on all examples. */
export function testSlices(before: Evidence, after: Evidence, whole: TestedPair): TestedSlices {
  if (whole.problem || !(hasSlices(before) || hasSlices(after))) return { tests: [] };
  const problem = slicingProblem(after) ?? slicingProblem(before, "The baseline's run");
  if (problem) return { tests: [], note: problem };
  const { baseline, candidate, disputed } = alignSlices(before, after);
  const { slices, note } = listSlices(candidate.samples);
  const [restrictBaseline, restrictCandidate] = [createSlicer(baseline), createSlicer(candidate)];
  const tests = slices.flatMap(({ name, value, members }) => {
    const others = baseline.samples.filter((sample) => getOwn(sample.slices, name) === value);
    if (!others.length) return [];
    return {
      name,
      value,
      pair: testPair(restrictBaseline(others), restrictCandidate(members), whole.options),
    };
  });
  const notes = [
    disputed.length > 0 &&
      `Not broken down by ${listFirst(disputed.map(quote), 5)}: the runs do not give each example the same value.`,
    note,
  ];
  return { tests, note: notes.filter(Boolean).join(' ') || undefined };
}

/**
 * The slice fields of each row. The slices of all rows are corrected together, and apart from the rows, whose verdicts
 * they therefore never change.
 */
export function sliceFields(rows: readonly TestedSlices[]): Pick<ComparisonRow, 'slices' | 'slices_note'>[] {
  const pairs = rows.flatMap(({ tests }) => tests.map(({ pair }) => pair));
  const corrected = new Map(comparisonRows(pairs).map((row, index) => [pairs[index], row]));
  const isWorse = ({ verdict }: SliceComparison) => Number(verdict === ComparisonVerdict.Worse);
  return rows.map(({ tests, note }) => {
    const sign = tests[0] ? directionSign(tests[0].pair.candidate) : 1;
    const slices = tests.flatMap(({ name, value, pair }) => {
      const row = corrected.get(pair);
      if (!row) return [];
      const { baseline, candidate, delta, ci, p_value, adjusted_p_value, test, verdict } = row;
      const n = pair.candidate.n ?? 0;
      return { name, value, n, baseline, candidate, delta, ci, p_value, adjusted_p_value, test, verdict };
    });
    slices.sort((a, b) => isWorse(b) - isWorse(a) || sign * (a.delta - b.delta) || compareSlices(a, b));
    return { slices: slices.length ? slices : undefined, slices_note: note };
  });
}
