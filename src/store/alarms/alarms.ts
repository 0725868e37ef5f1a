import type {
  Alarm,
  AlarmEvent,
  AlarmInput,
  Report,
  ReportResult,
} from '../../../api-models/typescript/axios/models';
import { extrapolate, isPast } from '../../core/alarms';
import { modelOf } from '../../core/model-name';
import { resultKey } from '../../core/results';
import { groupBy } from '../../shared/collections';
import { notFound } from '../../shared/errors';
import { newId } from '../../shared/ids';
import type { Page, PageRequest } from '../../shared/paging';
import { batches, now, pageOf } from '../db/queries';
import type { Database } from '../db/tables';
import { findModel } from '../definitions/models';
import { enqueue } from './outbox';

/** The models that a name fits today. One that has come to fit several watches them all, and fails no upload. */
async function modelsNamed(db: Database, reference: string): Promise<string[]> {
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
    const models = await modelsNamed(db, alarm.model);
    if (!models.length) return alarm;
    query = query.where('model_id', 'in', models);
  }
  const results = (await query.execute()).flatMap(({ body, ...row }) => {
    const { value, partial }: ReportResult = JSON.parse(body);
    return partial ? [] : { ...row, value };
  });
  return { ...alarm, extrapolation: extrapolate(alarm, results) };
}

async function storedAlarm(db: Database, id: string): Promise<Alarm> {
  const row = await db.selectFrom('alarms').select('body').where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('alarm', id);
  return JSON.parse(row.body);
}

export const getAlarm = async (db: Database, id: string) => withExtrapolation(db, await storedAlarm(db, id));

export async function listAlarms(db: Database, window: PageRequest): Promise<Page<Alarm>> {
  const query = db.selectFrom('alarms').select('body').orderBy('created_at', 'desc').orderBy('id');
  const { items: rows, total } = await pageOf(query, window);
  const items: Alarm[] = [];
  for (const { body } of rows) items.push(await withExtrapolation(db, JSON.parse(body)));
  return { items, total };
}

async function writeAlarm(
  db: Database,
  { name, task, metric, model, direction, threshold }: AlarmInput,
  { id, created_at, updated_at }: Pick<Alarm, 'id' | 'created_at' | 'updated_at'>,
): Promise<Alarm> {
  // The model need not exist yet, but a name that fits several is refused.
  if (model !== undefined) await findModel(db, model.trim());
  const alarm = { id, name, task, metric, model, direction, threshold, created_at, updated_at };
  const body = JSON.stringify(alarm);
  await db
    .insertInto('alarms')
    .values({ id, created_at, body })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ body }))
    .execute();
  return withExtrapolation(db, alarm);
}

export function createAlarm(db: Database, input: AlarmInput): Promise<Alarm> {
  const time = now();
  return writeAlarm(db, input, { id: newId('al'), created_at: time, updated_at: time });
}

export const updateAlarm = async (db: Database, id: string, input: AlarmInput) =>
  writeAlarm(db, input, { ...(await storedAlarm(db, id)), updated_at: now() });

export async function deleteAlarm(db: Database, id: string): Promise<void> {
  const { numDeletedRows } = await db.deleteFrom('alarms').where('id', '=', id).executeTakeFirst();
  if (!numDeletedRows) throw notFound('alarm', id);
}

export async function listAlarmEvents(
  db: Database,
  id: string,
  window: PageRequest,
): Promise<Page<AlarmEvent>> {
  await storedAlarm(db, id);
  const query = db
    .selectFrom('alarm_events')
    .select(['body', 'delivered_at'])
    .where('alarm_id', '=', id)
    .orderBy('created_at', 'desc')
    .orderBy('id');
  const { items, total } = await pageOf(query, window);
  return {
    items: items.map((row) => ({ ...JSON.parse(row.body), delivered_at: row.delivered_at ?? undefined })),
    total,
  };
}

/** Records an event for each complete result of new reports that is past an alarm's threshold. */
export async function recordAlarmEvents(db: Database, reports: readonly Report[]): Promise<void> {
  const rows = await db.selectFrom('alarms').select('body').orderBy('created_at').execute();
  const alarms = rows.map(({ body }): Alarm => JSON.parse(body));
  if (alarms.length) for (const report of reports) await recordEventsOf(db, report, alarms);
}

async function recordEventsOf(db: Database, report: Report, alarms: Alarm[]): Promise<void> {
  const model_id = modelOf(report);
  const keyOf = ({ task, metric }: Alarm | ReportResult) => resultKey({ task, metric });
  const complete = groupBy(
    report.results.filter(({ partial }) => !partial),
    keyOf,
  );
  for (const alarm of alarms) {
    const past = (complete.get(keyOf(alarm)) ?? []).filter(({ value }) => isPast(alarm, value));
    if (!past.length) continue;
    if (alarm.model !== undefined && !(await modelsNamed(db, alarm.model)).includes(model_id)) continue;
    const rows = past.map(({ task, metric, filter, value }) => {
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
      await enqueue(db, batch);
    }
  }
}
