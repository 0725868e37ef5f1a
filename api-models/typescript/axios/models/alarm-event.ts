/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AlarmDirection } from './alarm-direction';

/**
 * A result that set an alarm off. It is also the `data` of the webhook\'s message.
 */
export interface AlarmEvent {
    /**
     * `ev-` and hex digits; also the `webhook-id` of each try to deliver it.
     */
    'id': string;
    /**
     * The alarm\'s id.
     */
    'alarm_id': string;
    /**
     * Its name at the time.
     */
    'alarm_name': string;
    /**
     * The report that holds the result.
     */
    'report_id': string;
    /**
     * The report\'s date, which tells an old run that arrives late from a new one.
     */
    'measured_at': string;
    /**
     * The model\'s id.
     */
    'model_id': string;
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The result\'s filter, where it has one.
     */
    'filter'?: string;
    /**
     * The score.
     */
    'value': number;
    'direction': AlarmDirection;
    /**
     * A result equal to it is not past it.
     */
    'threshold': number;
    /**
     * When it was recorded.
     */
    'created_at': string;
    /**
     * When the webhook accepted it.
     */
    'delivered_at'?: string;
}



