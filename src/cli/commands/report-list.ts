import { NotFoundError } from '../../client/errors';
import type { EvalGuard } from '../../client/evalguard';
import { reportListText } from '../../render/report-text';
import { quote, suggest } from '../../shared/text';
import type { SourceOptions } from '../options';
import { paint, print, printJson, tell, warn } from '../output';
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

/** Says which filter of an empty list names nothing. */
async function warnOfTypos(eg: EvalGuard, { task, metric, type }: ListOptions): Promise<void> {
  const warnIfMissing = (error: unknown) => {
    if (!(error instanceof NotFoundError)) throw error;
    warn(error.message);
  };
  if (task !== undefined) await eg.tasks.get(task).catch(warnIfMissing);
  if (metric !== undefined) await eg.metrics.get(metric).catch(warnIfMissing);
  // A report may name a type of its own.
  if (type === undefined || (await eg.reports.list({ report_type: type, limit: 1 })).total) return;
  const { REPORT_TYPES } = await import('../../formats/read');
  if (!REPORT_TYPES.includes(type))
    warn(`No report has the type ${quote(type)}.${suggest(type, REPORT_TYPES)}`);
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
    const page = await eg.reports.list({
      model_name: model,
      task_ref: task,
      metric,
      report_type: type,
      limit,
      offset,
    });
    if (page.total === 0) await warnOfTypos(eg, options);
    return page;
  });
  if (options.json) return printJson(body);
  print(reportListText(items, paint));
  const next = offset + items.length;
  if (next < total) tell(`\nThere are ${total} in all. Add --offset ${next} for the next.`);
  else if (total && !items.length) tell(`There are only ${total}. Give a lower --offset.`);
}
