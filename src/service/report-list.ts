import type { ReportList } from '../../api-models/typescript/axios/models';
import { type PageRequest, pagination } from '../shared/paging';
import type { ReportFilters } from '../store/reports/counts';
import { modelFilter } from './models';
import type { ResultSource } from './source';

export interface ReportListRequest extends Omit<ReportFilters, 'model_id'>, PageRequest {
  model_name?: string;
}

/** Report summaries, newest first. */
export async function listReports(
  source: ResultSource,
  { model_name, limit, offset, ...filters }: ReportListRequest,
): Promise<ReportList> {
  const page = await source.listReports(
    { ...filters, model_id: await modelFilter(source, model_name) },
    { limit, offset },
  );
  return { reports: page.items, pagination: pagination(page, { limit, offset }) };
}
