import type { Report } from '../../../api-models/typescript/axios/models';
import { currentResults, resultsOfReport, type SourcedResult } from '../../core/results';
import { matchesSelection } from '../../core/selection';
import { slice } from '../../shared/paging';
import { compareText } from '../../shared/text';
import type { ResultSource } from '../source';

// UTF-16 order differs from UTF-8 order only in this range.
const HIGH_CODE_UNIT = /[\ud800-\uffff]/;

/** The order in which the databases sort text. */
export const compareUtf8 = (a: string, b: string) =>
  HIGH_CODE_UNIT.test(a) && HIGH_CODE_UNIT.test(b)
    ? Buffer.compare(Buffer.from(a), Buffer.from(b))
    : compareText(a, b);

export const sortById = <T extends { id: string }>(records: Iterable<T>) =>
  [...records].sort((a, b) => compareUtf8(a.id, b.id));

/** The records whose id is among `ids`, or all of them. */
export function filterByIds<T extends { id: string }>(records: T[], ids: readonly string[] | undefined): T[] {
  const wanted = new Set(ids);
  return ids ? records.filter(({ id }) => wanted.has(id)) : records;
}

export const compareByDate = (a: SourcedResult['report'], b: SourcedResult['report']) =>
  compareText(a.created_at, b.created_at) || compareText(a.id, b.id);

const inHistoryOrder = (a: SourcedResult, b: SourcedResult) =>
  compareByDate(a.report, b.report) ||
  compareUtf8(a.task, b.task) ||
  compareUtf8(a.metric, b.metric) ||
  compareUtf8(a.filter ?? '', b.filter ?? '');

/** The queries that a database answers from its indexes, for a source that has only whole reports. */
export function queriesOverReports(
  listModels: ResultSource['listModels'],
  reportsOf: (modelId: string) => Promise<Report[]>,
): Pick<ResultSource, 'listModels' | 'currentResults' | 'currentResultsByModel' | 'history'> {
  const load = async (modelId: string, selection = {}) =>
    (await reportsOf(modelId))
      .flatMap(resultsOfReport)
      .filter((result) => matchesSelection(selection, result));
  return {
    listModels,
    currentResults: async (modelId) => currentResults(await load(modelId)),
    async currentResultsByModel(selection) {
      const byModel = new Map<string, SourcedResult[]>();
      for (const { id } of await listModels()) byModel.set(id, currentResults(await load(id, selection)));
      return byModel;
    },
    history: async (modelId, selection, page) =>
      slice((await load(modelId, selection)).sort(inHistoryOrder), page),
  };
}
