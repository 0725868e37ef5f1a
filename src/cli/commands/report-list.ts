import { reportListText } from '../../render/report-text';
import type { SourceOptions } from '../options';
import { paint, print, printJson, tell } from '../output';
import { withConnection } from '../source';

interface ListOptions extends SourceOptions {
  model?: string;
  task?: string;
  metric?: string;
  type?: string;
  limit?: number;
  offset?: number;
  json?: boolean;
}

export async function run(options: ListOptions): Promise<void> {
  const { model, task, metric, type, limit, offset = 0 } = options;
  const {
    body,
    items,
    total = 0,
  } = await withConnection(options, async (eg) => {
    // The list would answer a misspelt model with nothing; this names the nearest.
    if (model !== undefined) await eg.models.get(model);
    return eg.reports.list({ model_name: model, task_ref: task, metric, report_type: type, limit, offset });
  });
  if (options.json) return printJson(body);
  print(reportListText(items, paint));
  const next = offset + items.length;
  if (next < total) tell(`\nThere are ${total} in all. Add --offset ${next} for the next.`);
}
