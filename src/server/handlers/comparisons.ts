import type { ComparisonRow } from '../../../api-models/typescript/axios/models';
import { type ResultSelection, selects } from '../../core/selection';
import type { Database } from '../../store/db/tables';
import { sideOfModel, sideOfReports, withSamples } from '../../store/reports/evidence';
import { type Handlers, ok } from './handler';

async function sideOf(db: Database, reference: string, selection: ResultSelection) {
  const isReport = /^rp-[0-9a-f]{16}$/.test(reference);
  const { model_id, results } = await (isReport
    ? sideOfReports(db, [reference])
    : sideOfModel(db, reference));
  return {
    id: isReport ? reference : model_id,
    results: results.filter((result) => selects(selection, result)),
  };
}

export const comparisonHandlers = {
  async getComparison({ db, params }) {
    // The distributions are large, and a card needs none of them.
    const { comparePair, correctRows, matchResults } = await import('../../core/comparison');
    const baseline = await sideOf(db, params.baseline, params);
    const candidate = await sideOf(db, params.candidate, params);
    const { pairs, ...unmatched } = matchResults(baseline.results, candidate.results);
    const rows: ComparisonRow[] = [];
    for (const [before, after] of pairs)
      rows.push(comparePair(await withSamples(db, before), await withSamples(db, after)));
    return ok({ baseline: baseline.id, candidate: candidate.id, rows: correctRows(rows), ...unmatched });
  },
} satisfies Partial<Handlers>;
