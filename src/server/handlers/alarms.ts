import { pagination } from '../../shared/paging';
import {
  createAlarm,
  deleteAlarm,
  getAlarm,
  listAlarmEvents,
  listAlarms,
  updateAlarm,
} from '../../store/alarms/alarms';
import { withEtag } from '../http/etag';
import { created, type Handlers, noContent, ok } from './handler';

export const alarmHandlers = {
  async createAlarm({ db, body }) {
    const alarm = await createAlarm(db, body);
    return withEtag(created(alarm), JSON.stringify(alarm));
  },
  async listAlarms({ db, params }) {
    const page = await listAlarms(db, params);
    return ok({ alarms: page.items, pagination: pagination(page, params) });
  },
  getAlarm: async ({ db, params }) => ok(await getAlarm(db, params.alarm_id)),
  updateAlarm: async ({ db, params, body }) => ok(await updateAlarm(db, params.alarm_id, body)),
  async deleteAlarm({ db, params }) {
    await deleteAlarm(db, params.alarm_id);
    return noContent;
  },
  async listAlarmEvents({ db, params }) {
    const page = await listAlarmEvents(db, params.alarm_id, params);
    return ok({ events: page.items, pagination: pagination(page, params) });
  },
} satisfies Partial<Handlers>;
