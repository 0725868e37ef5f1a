import type {
  Alarm,
  AlarmEvent,
  AlarmInput,
  Report,
  ReportResult,
} from '../../../api-models/typescript/axios/models';
import { breachesThreshold, extrapolate } from '../../core/alarms';
import { modelOf } from '../../core/model-name';
import { resultKey } from '../../core/results';
import { groupBy } from '../../shared/collections';
import { notFound } from '../../shared/errors';
import { newId } from '../../shared/ids';
import type { Page, PageRequest } from '../../shared/paging';
import { recordChange } from '../audit';
import { batches, fetchPage, now } from '../db/queries';
import type { Database } from '../db/tables';
import { findModel } from '../definitions/models';
import { enqueueEvents } from './outbox';

/**
 * Returns the models that currently match a name. If the name has become ambiguous, the alarm watches all of
 * them instead of failing the upload.
 */
async function findMatchingModelIds(db: Database, reference: string): Promise<string[]> {
  const name = reference.trim().toLowerCase();
  const rows = await db.selectFrom('model_names').select('model_id').where('name', '=', name).execute();
  const ids = rows.map(({ model_id }) => model_id);
  const exact = ids.find((id) => id.toLowerCase() === name);
  return exact ? [exact] : ids;
}

async function withExtrapolation(db: Database, alarm: Alarm): Promise<Alarm> {
  let query = db
    .selectFrom('results')
    .innerJoin('reports', 'reports.id', 'report_id')
    .select(['model_id', 'filter', 'created_at', 'body'])
    .where('task', '=', alarm.task)
    .where('metric', '=', alarm.metric)
    .orderBy('created_at')
    .orderBy('report_id')
    .orderBy('filter');
  if (alarm.model !== undefined) {
    const models = await findMatchingModelIds(db, alarm.model);
    if (!models.length) return alarm;
    query = query.where('model_id', 'in', models);
  }
  const results = (await query.execute()).flatMap(({ body, ...row }) => {
    const { value, partial }: ReportResult = JSON.parse(body);
    return partial ? [] : { ...row, value };
  });
  return { ...alarm, extrapolation: extrapolate(alarm, results) };
}

async function loadAlarm(db: Database, id: string): Promise<Alarm> {
  const row = await db.selectFrom('alarms').select('body').where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('alarm', id);
  return JSON.parse(row.body);
}

export const getAlarm = async (db: Database, id: string) => withExtrapolation(db, await loadAlarm(db, id));

export async function listAlarms(db: Database, paging: PageRequest): Promise<Page<Alarm>> {
  const query = db.selectFrom('alarms').select('body').orderBy('created_at', 'desc').orderBy('id');
  const { items: rows, total } = await fetchPage(query, paging);
  const items: Alarm[] = [];
  for (const { body } of rows) items.push(await withExtrapolation(db, JSON.parse(body)));
  return { items, total };
}

async function writeAlarm(
  db: Database,
  { name, task, metric, model, direction, threshold }: AlarmInput,
  { id, created_at, updated_at }: Pick<Alarm, 'id' | 'created_at' | 'updated_at'>,
  before?: Alarm,
): Promise<Alarm> {
  // The model need not exist yet, but an ambiguous name is rejected.
  if (model !== undefined) await findModel(db, model.trim());
  const alarm = { id, name, task, metric, model, direction, threshold, created_at, updated_at };
  const body = JSON.stringify(alarm);
  await db
    .insertInto('alarms')
    .values({ id, created_at, body })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ body }))
    .execute();
  await recordChange(db, { type: 'alarm', id, before, after: alarm });
  return withExtrapolation(db, alarm);
}

export function createAlarm(db: Database, input: AlarmInput): Promise<Alarm> {
  const time = now();
  return writeAlarm(db, input, { id: newId('al'), created_at: time, updated_at: time });
}

export async function updateAlarm(db: Database, id: string, input: AlarmInput): Promise<Alarm> {
  const before = await loadAlarm(db, id);
  return writeAlarm(db, input, { ...before, updated_at: now() }, before);
}

export async function deleteAlarm(db: Database, id: string): Promise<void> {
  await recordChange(db, { type: 'alarm', id, before: await loadAlarm(db, id) });
  await db.deleteFrom('alarms').where('id', '=', id).execute();
}

export async function listAlarmEvents(
  db: Database,
  id: string,
  paging: PageRequest,
): Promise<Page<AlarmEvent>> {
  await loadAlarm(db, id);
  const query = db
    .selectFrom('alarm_events')
    .select(['body', 'delivered_at'])
    .where('alarm_id', '=', id)
    .orderBy('created_at', 'desc')
    .orderBy('id');
  const { items, total } = await fetchPage(query, paging);
  return {
    items: items.map((row) => ({ ...JSON.parse(row.body), delivered_at: row.delivered_at ?? undefined })),
    total,
  };
}

/** Records an event for each complete result in the new reports that crosses an alarm's threshold. */
export async function recordAlarmEvents(db: Database, reports: readonly Report[]): Promise<void> {
  const rows = await db.selectFrom('alarms').select('body').orderBy('created_at').execute();
  const alarms = rows.map(({ body }): Alarm => JSON.parse(body));
  if (alarms.length) for (const report of reports) await recordReportEvents(db, report, alarms);
}

async function recordReportEvents(db: Database, report: Report, alarms: Alarm[]): Promise<void> {
  const model_id = modelOf(report);
  const toKey = ({ task, metric }: Alarm | ReportResult) => resultKey({ task, metric });
  const complete = groupBy(
    report.results.filter(({ partial }) => !partial),
    toKey,
  );
  for (const alarm of alarms) {
    const triggering = (complete.get(toKey(alarm)) ?? []).filter(({ value }) =>
      breachesThreshold(alarm, value),
    );
    if (!triggering.length) continue;
    if (alarm.model !== undefined && !(await findMatchingModelIds(db, alarm.model)).includes(model_id))
      continue;
    const rows = triggering.map(({ task, metric, filter, value }) => {
      const event: AlarmEvent = {
        id: newId('ev'),
        alarm_id: alarm.id,
        alarm_name: alarm.name,
        report_id: report.id,
        measured_at: report.created_at,
        model_id,
        task,
        metric,
        filter,
        value,
        direction: alarm.direction,
        threshold: alarm.threshold,
        created_at: now(),
      };
      return { id: event.id, alarm_id: alarm.id, created_at: event.created_at, body: JSON.stringify(event) };
    });
    for (const batch of batches(rows)) {
      await db.insertInto('alarm_events').values(batch).execute();
      await enqueueEvents(db, batch);
    }
  }
}
