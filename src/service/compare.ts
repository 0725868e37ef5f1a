import type { Comparison } from '../../api-models/typescript/axios/models';
import { COMPARISON_ALPHA, comparisonRows, matchResults } from '../core/comparison';
import { type TestedPair, testPair } from '../core/pair';
import { matchesSelection, type ResultSelection } from '../core/selection';
import { sliceFields, type TestedSlices, testSlices } from '../core/slices/comparison';
import { loadEvidence, skippingEmptyReports, withSamples } from './evidence';
import type { Source } from './source';
import type { Subject } from './subject';

export interface ComparisonRequest extends ResultSelection {
  baseline: Subject;
  candidate: Subject;
  /** Settings that may differ between the two sides. */
  allow_different?: readonly string[];
}

async function loadSelected(source: Source, subject: Subject, selection: ResultSelection) {
  const { model, results } = await loadEvidence(source, subject);
  return {
    label: subject.report_ids?.join(',') ?? model.id,
    results: results.filter((result) => matchesSelection(selection, result)),
  };
}

/** Tests each difference between two models or runs. The baseline can come from a source of its own. */
export async function compare(
  source: Source,
  request: ComparisonRequest,
  baselineSource = source,
): Promise<Comparison> {
  const baseline = await loadSelected(baselineSource, request.baseline, request);
  const candidate = await loadSelected(source, request.candidate, request);
  const { pairs, ...unmatched } = matchResults(baseline.results, candidate.results);
  const options = { alpha: COMPARISON_ALPHA, allowDifferent: request.allow_different };
  const tested: TestedPair[] = [];
  const sliced: TestedSlices[] = [];
  const [oldScores, newScores] = [skippingEmptyReports(baselineSource), skippingEmptyReports(source)];
  // One pair at a time, so that only one pair's samples are in memory.
  for (const [before, after] of pairs) {
    const sides = [await withSamples(oldScores, before), await withSamples(newScores, after)] as const;
    const pair = testPair(...sides, options);
    tested.push(pair);
    sliced.push(testSlices(...sides, pair));
  }
  const slices = sliceFields(sliced);
  const allowed = [...new Set(tested.flatMap((pair) => pair.allowed))].sort();
  return {
    baseline: baseline.label,
    candidate: candidate.label,
    rows: comparisonRows(tested).map((row, index) => Object.assign(row, slices[index])),
    ...unmatched,
    allowed_differences: allowed.length ? allowed : undefined,
  };
}
