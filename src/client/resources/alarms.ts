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

/** Alarms, which record an event whenever a result crosses a threshold. */
export class Alarms extends Resource {
  readonly #api = this.transport.bind(AlarmsApiFactory);

  /** Creates an alarm. Retries never create a duplicate. */
  create(alarm: AlarmInput, options?: RequestOptions): Promise<Alarm> {
    return this.transport.call(this.#api.createAlarm, { AlarmInput: alarm }, options, { retry: 'keyed' });
  }

  /** Lists alarms, newest first. */
  list(params: AlarmsApiListAlarmsRequest = {}, options?: RequestOptions): PagedList<Alarm, AlarmList> {
    return this.byOffset(this.#api.listAlarms, (body) => body.alarms, params, options);
  }

  /** Returns an alarm, with the extrapolation of its results if one is available. */
  get(id: string, options?: RequestOptions): Promise<Alarm> {
    return this.transport.call(this.#api.getAlarm, { alarm_id: id }, options);
  }

  /** Replaces an alarm's settings. */
  update(id: string, alarm: AlarmInput, options?: RequestOptions): Promise<Alarm> {
    return this.transport.call(this.#api.updateAlarm, { alarm_id: id, AlarmInput: alarm }, options);
  }

  /** Deletes an alarm. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteAlarm, { alarm_id: id }, options);
  }

  /** Lists the results that triggered an alarm, newest first. */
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
