import type { Report } from '../../../api-models/typescript/axios/models';
import { mentionedIds } from '../../core/definitions';
import { modelOf } from '../../core/model-name';
import { shortHash } from '../../shared/ids';
import { batches } from '../db/queries';
import type { Database, Tables } from '../db/tables';

// A COUNT query would scan every matching report, so counts are cached per suite (the set of tasks and
// metrics in a report). The total for any list is the sum over the suites that match its filters.

export interface ReportFilters {
  model_id?: string;
  model_source?: string;
  report_type?: string;
  task_ref?: string;
  metric?: string;
}

/** The attributes of a report that lists can filter by. */
export type ReportAttributes = Pick<
  Tables['reports'],
  'model_id' | 'model_source' | 'report_type' | 'suite'
> & {
  mentions: Pick<Tables['mentions'], 'kind' | 'name'>[];
};

export function getReportAttributes(report: Report): ReportAttributes {
  const mentioned = mentionedIds(report);
  const mentions = (['task', 'metric'] as const).flatMap((kind) =>
    [...mentioned[kind]].sort().map((name) => ({ kind, name })),
  );
  return {
    model_id: modelOf(report),
    model_source: report.context?.model_source ?? null,
    report_type: report.report_type,
    suite: shortHash(JSON.stringify(mentions)),
    mentions,
  };
}

/** A subquery for the suites that contain a task or metric. */
export const suitesWith = (db: Database, kind: 'task' | 'metric', name: string) =>
  db.selectFrom('suites').select('suite').where('kind', '=', kind).where('name', '=', name);

/** Used as a model id or suite, this marks the total over all models or all suites. */
const ALL = '';

async function addToTotals(
  db: Database,
  reports: readonly ReportAttributes[],
  change: 1 | -1,
): Promise<void> {
  const totals = new Map<string, Tables['report_counts']>();
  for (const attributes of reports) {
    const { model_source, report_type } = attributes;
    for (const suite of [ALL, attributes.suite]) {
      for (const model_id of [ALL, attributes.model_id]) {
        const row = { model_id, suite, report_type, model_source: model_source ?? '' };
        const key = JSON.stringify(row);
        totals.set(key, { ...row, total: (totals.get(key)?.total ?? 0) + change });
      }
    }
  }
  for (const rows of batches([...totals.values()])) {
    await db
      .insertInto('report_counts')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .columns(['model_id', 'suite', 'report_type', 'model_source'])
          .doUpdateSet((eb) => ({ total: eb('report_counts.total', '+', eb.ref('excluded.total')) })),
      )
      .execute();
  }
}

/** Adds new reports to the cached counts. */
export async function incrementReportCounts(
  db: Database,
  reports: readonly ReportAttributes[],
): Promise<void> {
  const members = [...new Map(reports.map(({ suite, mentions }) => [suite, mentions]))].flatMap(
    ([suite, mentions]) => mentions.map(({ kind, name }) => ({ kind, name, suite })),
  );
  for (const rows of batches(members)) {
    await db
      .insertInto('suites')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  await addToTotals(db, reports, 1);
}

/** Undoes `incrementReportCounts` for one report. */
export async function decrementReportCounts(db: Database, attributes: ReportAttributes): Promise<void> {
  const { suite } = attributes;
  await addToTotals(db, [attributes], -1);
  await db
    .deleteFrom('report_counts')
    .where('model_id', 'in', [ALL, attributes.model_id])
    .where('suite', 'in', [ALL, suite])
    .where('total', '=', 0)
    .execute();
  const others = db
    .selectFrom('report_counts')
    .select('total')
    .where((eb) => eb.and({ model_id: ALL, suite }));
  if (await others.executeTakeFirst()) return;
  for (const { kind, name } of attributes.mentions) {
    await db
      .deleteFrom('suites')
      .where((eb) => eb.and({ kind, name, suite }))
      .execute();
  }
}

/** Returns the number of reports that match the filters. */
export async function countMatchingReports(db: Database, filters: ReportFilters): Promise<number> {
  const { model_id = ALL, model_source, report_type, task_ref, metric } = filters;
  let query = db
    .selectFrom('report_counts')
    .select((eb) => eb.fn.sum('total').as('total'))
    .where((eb) => eb.and({ model_id, model_source, report_type }));
  if (task_ref !== undefined) query = query.where('suite', 'in', suitesWith(db, 'task', task_ref));
  if (metric !== undefined) query = query.where('suite', 'in', suitesWith(db, 'metric', metric));
  if (task_ref === undefined && metric === undefined) query = query.where('suite', '=', ALL);
  return Number((await query.executeTakeFirstOrThrow()).total);
}
