import { listReports as validateParameters } from '../../../api-models/typescript/validators/parameters.js';
import { REPORT_TYPES } from '../../formats/read';
import { reportListText } from '../../render/report-text';
import { getModel } from '../../service/models';
import { listReports } from '../../service/report-list';
import type { Source } from '../../service/source';
import { invalidInput, notFound } from '../../shared/errors';
import { schemaProblems } from '../../shared/problems';
import { quote, suggest } from '../../shared/text';
import { withSource } from '../inputs/source';
import type { SourceOptions } from '../options';
import { paint, print, printJson, printToStderr, warn } from '../output';

interface ListOptions extends SourceOptions {
  model?: string;
  task?: string;
  metric?: string;
  type?: string;
  limit?: number;
  offset?: number;
  json?: boolean;
}

/** Explains an empty list by naming each filter whose value does not exist. */
async function warnAboutTypos(source: Source, options: ListOptions): Promise<void> {
  for (const kind of ['task', 'metric'] as const) {
    const id = options[kind];
    if (id === undefined) continue;
    const known = [
      ...(await source.mentionedIds(kind)),
      ...(await source.definitions(kind)).map((record) => record.id),
    ];
    if (!known.includes(id)) warn(notFound(kind, id, known).message);
  }
  const { type } = options;
  if (type === undefined || REPORT_TYPES.includes(type)) return;
  // A report can declare a type of its own.
  if (!(await source.listReports({ report_type: type }, { limit: 1, offset: 0 })).total)
    warn(`No report has the type ${quote(type)}.${suggest(type, REPORT_TYPES)}`);
}

export async function run(options: ListOptions): Promise<void> {
  const { model, task, metric, type, limit, offset = 0 } = options;
  const query: unknown = { model_name: model, task_ref: task, metric, report_type: type, limit, offset };
  // This also fills in the default limit.
  if (!validateParameters(query)) throw invalidInput('parameters', schemaProblems(validateParameters.errors));
  const body = await withSource(options, async ({ source }) => {
    // The list would be empty for a misspelt model. This error suggests the closest one.
    if (model !== undefined) await getModel(source, model);
    const list = await listReports(source, query);
    if (list.pagination?.total === 0) await warnAboutTypos(source, options);
    return list;
  });
  if (options.json) return printJson(body);
  print(reportListText(body.reports, paint));
  const total = body.pagination?.total ?? 0;
  const next = offset + body.reports.length;
  if (next < total) printToStderr(`\nThere are ${total} reports. Add --offset ${next} for the next page.`);
  else if (total && !body.reports.length) printToStderr(`There are only ${total}. Use a lower --offset.`);
}
