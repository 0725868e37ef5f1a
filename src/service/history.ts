import type { ModelHistory } from '../../api-models/typescript/axios/models';
import { resolveMetric } from '../core/derive';
import { cardInterval } from '../core/interval';
import { reportRef } from '../core/results';
import type { ResultSelection } from '../core/selection';
import { indexById } from '../shared/collections';
import { type PageRequest, pagination } from '../shared/paging';
import { metricDefinitions } from './definitions';
import { getModel } from './models';
import type { Source } from './source';

/** A model's results over time, oldest first. */
export async function getModelHistory(
  source: Source,
  model: string,
  request: ResultSelection & PageRequest,
): Promise<ModelHistory> {
  const page = await source.history((await getModel(source, model)).id, request, request);
  const metrics = indexById(await metricDefinitions(source, page.items));
  const results = page.items.map(({ report, setup, ungraded, ...result }) => ({
    ...result,
    direction: resolveMetric(result, metrics).direction,
    ci: cardInterval(result),
    created_at: report.created_at,
    report_ref: reportRef(report),
  }));
  return { results, pagination: pagination(page, request) };
}
