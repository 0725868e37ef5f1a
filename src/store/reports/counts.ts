import type { Report } from '../../../api-models/typescript/axios/models';
import { mentionsOf } from '../../core/definitions';
import { modelOf } from '../../core/model-name';
import { digest } from '../../shared/ids';
import { batches } from '../db/queries';
import type { Database, Tables } from '../db/tables';

// Counting a list's reports would read them all. So totals are kept by suite, which is the set of tasks and
// metrics that a report names, and any list's total is a sum over the suites that it admits.

export interface ReportFilters {
  model_id?: string;
  model_source?: string;
  report_type?: string;
  task_ref?: string;
  metric?: string;
}

/** What the filters see of a report. */
export type Listing = Pick<Tables['reports'], 'model_id' | 'model_source' | 'report_type' | 'suite'> & {
  mentions: Pick<Tables['mentions'], 'kind' | 'name'>[];
};

export function listingOf(report: Report): Listing {
  const mentioned = mentionsOf(report);
  const mentions = (['task', 'metric'] as const).flatMap((kind) =>
    [...mentioned[kind]].sort().map((name) => ({ kind, name })),
  );
  return {
    model_id: modelOf(report),
    model_source: report.context?.model_source ?? null,
    report_type: report.report_type,
    suite: digest(JSON.stringify(mentions)),
    mentions,
  };
}

/** The suites that have a task or a metric. */
export const suitesWith = (db: Database, kind: 'task' | 'metric', name: string) =>
  db.selectFrom('suites').select('suite').where('kind', '=', kind).where('name', '=', name);

/** In place of a model or a suite, it marks the total over all of them. */
const ALL = '';

async function addToTotals(db: Database, listings: readonly Listing[], change: 1 | -1): Promise<void> {
  const totals = new Map<string, Tables['report_counts']>();
  for (const listing of listings) {
    const { model_source, report_type } = listing;
    for (const suite of [ALL, listing.suite]) {
      for (const model_id of [ALL, listing.model_id]) {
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

/** Adds new reports to the totals. */
export async function countReports(db: Database, listings: readonly Listing[]): Promise<void> {
  const members = [...new Map(listings.map(({ suite, mentions }) => [suite, mentions]))].flatMap(
    ([suite, mentions]) => mentions.map(({ kind, name }) => ({ kind, name, suite })),
  );
  for (const rows of batches(members)) {
    await db
      .insertInto('suites')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  await addToTotals(db, listings, 1);
}

/** Undoes `countReports` for one report. */
export async function uncountReport(db: Database, listing: Listing): Promise<void> {
  const { suite } = listing;
  await addToTotals(db, [listing], -1);
  await db
    .deleteFrom('report_counts')
    .where('model_id', 'in', [ALL, listing.model_id])
    .where('suite', 'in', [ALL, suite])
    .where('total', '=', 0)
    .execute();
  const others = db
    .selectFrom('report_counts')
    .select('total')
    .where((eb) => eb.and({ model_id: ALL, suite }));
  if (await others.executeTakeFirst()) return;
  for (const { kind, name } of listing.mentions) {
    await db
      .deleteFrom('suites')
      .where((eb) => eb.and({ kind, name, suite }))
      .execute();
  }
}

/** How many reports meet these filters. */
export async function countOf(db: Database, filters: ReportFilters): Promise<number> {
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
