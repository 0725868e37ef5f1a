import { createHash } from 'node:crypto';
import type { Report } from '../../api-models/typescript/axios/models';
import { mentionsOf } from '../core/definitions';
import type { ParsedReport } from '../formats/read';
import { recordAlarmEvents } from './alarms';
import { promoteResults, withdrawResults } from './current-results';
import { deriveDefinitions, dropUnusedDerived } from './definition-writes';
import { assertChangeable, notFound, Refusal } from './errors';
import { modelOfReport } from './models';
import { batches, now } from './queries';
import { citedBy } from './registrations';
import { countReport } from './report-counts';
import { getReport } from './reports';
import type { Database, Origin } from './tables';
import { addNewRatings, addTrajectories, addTrials } from './trials';

const reportId = (modelId: string, source: string) =>
  `rp-${createHash('sha256').update(`${modelId}\n`).update(source).digest('hex').slice(0, 16)}`;

/** Ratings may come later, and do not make another run. */
const withoutRatings = (source: string) =>
  JSON.stringify(JSON.parse(source), (key, value) =>
    key === 'ratings' || key === 'criterion_ratings' ? undefined : value,
  );

/** Stores a report unless it is there already. The caller holds a transaction. */
export async function addReport(
  db: Database,
  {
    model: modelInFile,
    source,
    report_type,
    created_at: ranAt,
    trials,
    trajectories,
    ...content
  }: ParsedReport,
  { model: asked, origin }: { model?: string; origin: keyof Origin },
): Promise<{ report: Report; isNew: boolean }> {
  const { model, warnings } = await modelOfReport(db, asked, modelInFile);
  const id = reportId(model.id, trials ? withoutRatings(source) : source);
  const { numUpdatedRows } = await db
    .updateTable('reports')
    .set(origin, 1)
    .where('id', '=', id)
    .executeTakeFirst();
  if (numUpdatedRows) {
    await addNewRatings(db, id, trials ?? []);
    return { report: await getReport(db, id), isNew: false };
  }

  const created_at = ranAt ?? now();
  const report: Report = {
    id,
    report_type,
    model_name: model.name,
    namespace: model.namespace,
    created_at,
    ...content,
    trial_count: trials?.length || undefined,
    warnings: [...content.warnings, ...warnings],
  };
  const listed = { model_id: model.id, model_source: report.context?.model_source ?? null, report_type };
  await db
    .insertInto('reports')
    .values({
      id,
      ...listed,
      created_at,
      in_folder: Number(origin === 'in_folder'),
      from_api: Number(origin === 'from_api'),
    })
    .execute();
  if (trials) await addTrials(db, report, trials);
  report.warnings.push(...(await addTrajectories(db, id, trajectories ?? [])));
  await db
    .insertInto('report_bodies')
    .values({ report_id: id, body: JSON.stringify(report), source })
    .execute();

  const mentioned = mentionsOf(report);
  const mentions = (['task', 'metric'] as const).flatMap((kind) =>
    [...mentioned[kind]].map((name) => ({ report_id: id, kind, name, created_at })),
  );
  for (const rows of batches(mentions)) await db.insertInto('mentions').values(rows).execute();
  const results = report.results.map((result) => ({
    report_id: id,
    model_id: model.id,
    task: result.task,
    metric: result.metric,
    filter: result.filter ?? '',
    is_complete: Number(!result.partial),
    body: JSON.stringify(result),
  }));
  for (const rows of batches(results)) await db.insertInto('results').values(rows).execute();
  await promoteResults(db, id);
  await countReport(db, listed, mentions, 1);
  await deriveDefinitions(db, model, report);
  await recordAlarmEvents(db, model.id, report);
  return { report, isNew: true };
}

/** Removes a stored report without any check, and mends what is kept about it. The caller holds a transaction. */
export async function removeReport(db: Database, id: string): Promise<void> {
  const listed = await db.selectFrom('reports').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
  const mentions = await db.selectFrom('mentions').selectAll().where('report_id', '=', id).execute();
  await withdrawResults(db, listed.model_id, id);
  await db.deleteFrom('reports').where('id', '=', id).execute();
  await countReport(db, listed, mentions, -1);
}

export async function deleteReport(db: Database, id: string): Promise<void> {
  const row = await db.selectFrom('reports').select('in_folder').where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('report', id);
  const registration = await citedBy(db, 'reports', id);
  if (registration)
    throw new Refusal(
      409,
      'in_use',
      `The report ${id} is evidence for the registration ${registration}, so it stays.`,
    );
  assertChangeable('report', id, row);
  await removeReport(db, id);
  await dropUnusedDerived(db);
}
