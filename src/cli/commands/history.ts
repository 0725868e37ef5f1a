import { historyText } from '../../render/history';
import { getModelHistory } from '../../service/history';
import { ALL_ITEMS } from '../../shared/paging';
import { withSource } from '../inputs/source';
import type { SourceOptions } from '../options';
import { paint, print, printJson } from '../output/index';
import { PAGE_SIZE, singlePage } from '../output/paging';
import { warnAboutUnmatchedFilters } from '../output/unmatched';

interface HistoryOptions extends SourceOptions {
  tasks?: string[];
  metrics?: string[];
  format: 'text' | 'json';
}

export async function run(model: string, options: HistoryOptions): Promise<void> {
  const { tasks, metrics, format } = options;
  const items = await withSource(options, async ({ source, server }) =>
    server
      ? server.models.listHistory(model, { tasks, metrics, limit: PAGE_SIZE }).toArray()
      : (await getModelHistory(source, model, { tasks, metrics, ...ALL_ITEMS })).results,
  );
  await warnAboutUnmatchedFilters(options, items);
  if (format === 'json') printJson({ results: items, pagination: singlePage(items.length) });
  else print(historyText(items, paint));
}
