import type { MetricResult, ReportResult, ReportSummary } from '../../api-models/typescript/axios/models';
import { compareText } from '../shared/text';

/** A result, with the report that it comes from. */
export interface SourcedResult extends ReportResult {
  report: Pick<ReportSummary, 'id' | 'report_type' | 'created_at'>;
}

/** How a card or a history points to a result's report. */
export const reportRef = ({ id, report_type }: SourcedResult['report']): MetricResult['report_ref'] => ({
  id,
  type: `${report_type}-report`,
});

type Identity = Pick<ReportResult, 'task' | 'metric' | 'filter'>;

/** Equal for two results exactly when they measure the same thing. */
export const resultKey = ({ task, metric, filter = '' }: Identity) => JSON.stringify([task, metric, filter]);

export const compareResults = (a: Identity, b: Identity) =>
  compareText(a.task, b.task) ||
  compareText(a.metric, b.metric) ||
  compareText(a.filter ?? '', b.filter ?? '');

/** Names a result in a sentence, as in `gsm8k / exact_match (strict-match)`. */
export const resultLabel = ({ task, metric, filter }: Identity) =>
  `${task} / ${metric}${filter === undefined ? '' : ` (${filter})`}`;

const outranks = (a: SourcedResult, b: SourcedResult) =>
  (Number(b.partial ?? false) - Number(a.partial ?? false) ||
    Date.parse(a.report.created_at) - Date.parse(b.report.created_at) ||
    compareText(a.report.id, b.report.id)) > 0;

/** For each task, metric and filter, the newest complete result; a partial one only where none is complete. */
export function currentResults(results: Iterable<SourcedResult>): SourcedResult[] {
  const current = new Map<string, SourcedResult>();
  for (const result of results) {
    const key = resultKey(result);
    const rival = current.get(key);
    if (!rival || outranks(result, rival)) current.set(key, result);
  }
  return [...current.values()].sort(compareResults);
}
