import { matchResults } from '../core/comparison';
import { estimatePower, type PowerRow, type PowerTarget } from '../core/power';
import { matchesSelection } from '../core/selection';
import type { ComparisonRequest } from './compare';
import { loadEvidence, withSamples } from './evidence';
import type { Source } from './source';
import type { Subject } from './subject';

/** Estimates the examples needed for each result that both runs have. The baseline can have a source of its own. */
export async function powerOfRuns(
  source: Source,
  request: ComparisonRequest & PowerTarget,
  baselineSource = source,
): Promise<PowerRow[]> {
  const load = async (from: Source, subject: Subject) =>
    (await loadEvidence(from, subject)).results.filter((result) => matchesSelection(request, result));
  const { pairs } = matchResults(
    await load(baselineSource, request.baseline),
    await load(source, request.candidate),
  );
  const rows: PowerRow[] = [];
  // One pair at a time, so that only one pair's samples are in memory.
  for (const [baseline, candidate] of pairs) {
    const [before, after] = [
      await withSamples(baselineSource, baseline),
      await withSamples(source, candidate),
    ];
    rows.push(estimatePower(before, after, request, request.allow_different));
  }
  return rows;
}
