import type { Comparison, ComparisonRow } from '../../api-models/typescript/axios/models';
import { comparePair, correctRows, matchResults } from '../core/comparison';
import { matchesSelection, type ResultSelection } from '../core/selection';
import type { Source } from './source';
import { loadEvidence, type Subject, withSamples } from './subject';

export interface ComparisonRequest extends ResultSelection {
  baseline: Subject;
  candidate: Subject;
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
  const rows: ComparisonRow[] = [];
  // One pair at a time, so that only one pair's samples are in memory.
  for (const [before, after] of pairs)
    rows.push(comparePair(await withSamples(baselineSource, before), await withSamples(source, after)));
  return { baseline: baseline.label, candidate: candidate.label, rows: correctRows(rows), ...unmatched };
}
