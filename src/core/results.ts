import type { GateCheck, MetricResult, Report, ReportResult } from '../../api-models/typescript/axios/models';
import { compareText } from '../shared/text';

/** A result, with the report that it comes from. */
export interface SourcedResult extends ReportResult {
  report: Pick<Report, 'id' | 'report_type' | 'created_at' | 'undated'>;
}

/** The reference to a result's report that cards and histories include. */
export const reportRef = ({ id, report_type }: SourcedResult['report']): MetricResult['report_ref'] => ({
  id,
  type: `${report_type}-report`,
});

type ResultIdentity = Pick<ReportResult, 'task' | 'metric' | 'filter'>;

/** A key that two results share if and only if their task, metric and filter are equal. */
export const resultKey = ({ task, metric, filter = '' }: ResultIdentity) =>
  JSON.stringify([task, metric, filter]);

export const compareResults = (a: ResultIdentity, b: ResultIdentity) =>
  compareText(a.task, b.task) ||
  compareText(a.metric, b.metric) ||
  compareText(a.filter ?? '', b.filter ?? '');

/** A slice's display name, such as `category=law`. */
export const sliceLabel = (slice: Record<string, string>) =>
  Object.entries(slice)
    .map(([name, value]) => `${name}=${value}`)
    .join(', ');

/** A result's display name, such as `gsm8k / exact_match (strict-match)`. */
export const resultLabel = ({ task, metric, filter, slice }: ResultIdentity & Pick<GateCheck, 'slice'>) =>
  `${task} / ${metric}${filter === undefined ? '' : ` (${filter})`}${slice ? ` [${sliceLabel(slice)}]` : ''}`;

const supersedes = (a: SourcedResult, b: SourcedResult) =>
  (Number(b.partial ?? false) - Number(a.partial ?? false) ||
    Date.parse(a.report.created_at) - Date.parse(b.report.created_at) ||
    compareText(a.report.id, b.report.id)) > 0;

/**
 * Picks the newest complete result for each task, metric and filter, or the newest partial one if none is
 * complete.
 */
export function currentResults(results: Iterable<SourcedResult>): SourcedResult[] {
  const current = new Map<string, SourcedResult>();
  for (const result of results) {
    const key = resultKey(result);
    const existing = current.get(key);
    if (!existing || supersedes(result, existing)) current.set(key, result);
  }
  return [...current.values()].sort(compareResults);
}

export const resultsOfReport = ({ id, report_type, created_at, results }: Report): SourcedResult[] =>
  results.map((result) => ({ ...result, report: { id, report_type, created_at } }));
