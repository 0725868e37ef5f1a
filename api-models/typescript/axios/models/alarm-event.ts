/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AlarmDirection } from './alarm-direction';

/**
 * A result that triggered an alarm. The webhook payload carries the same object as `data`.
 */
export interface AlarmEvent {
    /**
     * The event's id: `ev-` followed by hex digits. Every delivery attempt sends it as `webhook-id`.
     */
    'id': string;
    /**
     * The alarm's id.
     */
    'alarm_id': string;
    /**
     * The alarm's name when the event was recorded.
     */
    'alarm_name': string;
    /**
     * The id of the report that contains the result.
     */
    'report_id': string;
    /**
     * The report's date. Use it to distinguish a new run from an old run that was uploaded late.
     */
    'measured_at': string;
    /**
     * The model's id.
     */
    'model_id': string;
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    /**
     * The score.
     */
    'value': number;
    'direction': AlarmDirection;
    /**
     * The threshold. A result that equals it does not trigger the alarm.
     */
    'threshold': number;
    /**
     * When the event was recorded.
     */
    'created_at': string;
    /**
     * When the webhook endpoint accepted the event.
     */
    'delivered_at'?: string;
}



