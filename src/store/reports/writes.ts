import type { Report } from '../../../api-models/typescript/axios/models';
import type { ParsedReport } from '../../formats/read';
import { notFound, RequestError } from '../../shared/errors';
import { digest } from '../../shared/ids';
import { assertChangeable } from '../db/errors';
import { now, storable } from '../db/queries';
import type { Database, Origin } from '../db/tables';
import { modelOfReport } from '../definitions/models';
import { deriveModel, dropUnusedDerived } from '../definitions/writes';
import { citedBy } from '../registrations';
import { listingOf } from './counts';
import { indexReports, type Listed, unindexReport } from './indexing';
import { getReport } from './reads';
import { addNewRatings, addTrajectories, addTrials } from './trials';

/** Ratings may come later, and do not make another run. */
const withoutRatings = (source: string) =>
  JSON.stringify(JSON.parse(source), (key, value) =>
    key === 'ratings' || key === 'criterion_ratings' ? undefined : value,
  );

interface Filing {
  model?: string;
  origin: keyof Origin;
}

/** Stores a report unless it is there already. If it is new, it is returned as `added`, for `indexReports`. */
export async function storeReport(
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
  { model: asked, origin }: Filing,
): Promise<{ id: string; added?: Listed }> {
  const { model, isNew, warnings } = await modelOfReport(db, asked, modelInFile);
  const id = `rp-${digest(`${model.id}\n${trials ? withoutRatings(source) : source}`)}`;
  const report: Report = {
    id,
    report_type,
    model_name: model.name,
    namespace: model.namespace,
    created_at: ranAt ?? now(),
    ...content,
    trial_count: trials?.length || undefined,
    warnings: [...content.warnings, ...warnings],
  };
  const { mentions, ...listed } = listingOf(report);
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('reports')
    .values({
      id,
      ...listed,
      created_at: report.created_at,
      in_folder: Number(origin === 'in_folder'),
      from_api: Number(origin === 'from_api'),
    })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  if (!numInsertedOrUpdatedRows) {
    await db.updateTable('reports').set(origin, 1).where('id', '=', id).where(origin, '=', 0).execute();
    await addNewRatings(db, id, trials ?? []);
    return { id };
  }

  // Refused here, where the caller still knows which report it is.
  storable([...mentions.map(({ name }) => name), ...report.results.map(({ filter }) => filter)]);
  if (isNew) await deriveModel(db, model);
  if (trials) await addTrials(db, report, trials);
  report.warnings.push(...(await addTrajectories(db, id, trajectories ?? [])));
  await db
    .insertInto('report_bodies')
    .values({ report_id: id, body: JSON.stringify(report), source })
    .execute();
  return { id, added: { ...listed, mentions, report } };
}

/** Adds one report, unless it is there already. The caller holds a transaction. */
export async function addReport(
  db: Database,
  parsed: ParsedReport,
  filing: Filing,
): Promise<{ report: Report; isNew: boolean }> {
  const { id, added } = await storeReport(db, parsed, filing);
  if (added) await indexReports(db, [added]);
  return { report: added?.report ?? (await getReport(db, id)), isNew: added !== undefined };
}

/** Removes a stored report without any check. The caller holds a transaction. */
export async function removeReport(db: Database, id: string): Promise<void> {
  await unindexReport(db, await getReport(db, id));
  await db.deleteFrom('reports').where('id', '=', id).execute();
}

export async function deleteReport(db: Database, id: string): Promise<void> {
  const row = await db.selectFrom('reports').select('in_folder').where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('report', id);
  const registration = await citedBy(db, 'reports', id);
  if (registration)
    throw new RequestError(
      'in_use',
      `The report ${id} is evidence for the registration ${registration}, so it stays.`,
    );
  assertChangeable('report', id, row);
  await removeReport(db, id);
  await dropUnusedDerived(db);
}
