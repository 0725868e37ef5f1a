import { historyText } from '../../render/history';
import type { SourceOptions } from '../options';
import { paint, print, printJson } from '../output';
import { everyPage } from '../pages';
import { withConnection } from '../source';
import { warnOfUnmatched } from '../unmatched';

interface HistoryOptions extends SourceOptions {
  tasks?: string[];
  metrics?: string[];
  format: 'text' | 'json';
}

export async function run(model: string, options: HistoryOptions): Promise<void> {
  const { tasks, metrics, format } = options;
  const { items, pagination } = await withConnection(options, (eg) =>
    everyPage(eg.models.listHistory(model, { tasks, metrics, limit: 100 })),
  );
  await warnOfUnmatched(options, items);
  if (format === 'json') printJson({ results: items, pagination });
  else print(historyText(items, paint));
}
