import {
  AlarmsApiFactory,
  type AlarmsApiListAlarmEventsRequest,
  type AlarmsApiListAlarmsRequest,
} from '../../../api-models/typescript/axios/apis/alarms-api.js';
import type {
  Alarm,
  AlarmEvent,
  AlarmEventList,
  AlarmInput,
  AlarmList,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Watches on results, which record an event for each one past a threshold. */
export class Alarms extends Resource {
  readonly #api = this.transport.bind(AlarmsApiFactory);

  /** Starts watching. A retry never makes a second alarm. */
  create(alarm: AlarmInput, options?: RequestOptions): Promise<Alarm> {
    return this.transport.call(this.#api.createAlarm, { AlarmInput: alarm }, options, { retry: 'keyed' });
  }

  /** The alarms, newest first. */
  list(params: AlarmsApiListAlarmsRequest = {}, options?: RequestOptions): PagedList<Alarm, AlarmList> {
    return this.byOffset(this.#api.listAlarms, (body) => body.alarms, params, options);
  }

  /** One alarm, with the extrapolation of its results where there is one. */
  get(id: string, options?: RequestOptions): Promise<Alarm> {
    return this.transport.call(this.#api.getAlarm, { alarm_id: id }, options);
  }

  /** Replaces an alarm's settings. */
  update(id: string, alarm: AlarmInput, options?: RequestOptions): Promise<Alarm> {
    return this.transport.call(this.#api.updateAlarm, { alarm_id: id, AlarmInput: alarm }, options);
  }

  /** Stops watching. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteAlarm, { alarm_id: id }, options);
  }

  /** The results that set an alarm off, newest first. */
  listEvents(
    id: string,
    params?: Omit<AlarmsApiListAlarmEventsRequest, 'alarm_id'>,
    options?: RequestOptions,
  ): PagedList<AlarmEvent, AlarmEventList> {
    return this.byOffset(
      this.#api.listAlarmEvents,
      (body) => body.events,
      { ...params, alarm_id: id },
      options,
    );
  }
}
