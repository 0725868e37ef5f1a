/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AlarmDirection } from './alarm-direction';
// May contain unused imports in some cases
// @ts-ignore
import type { Extrapolation } from './extrapolation';

/**
 * An alarm watches one metric of one task, and records an event for each new complete result that crosses a threshold.
 */
export interface Alarm {
    /**
     * The alarm's id: `al-` followed by hex digits.
     */
    'id': string;
    /**
     * The display name.
     */
    'name': string;
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The model to watch. If omitted, the alarm watches every model.
     */
    'model'?: string;
    'direction': AlarmDirection;
    /**
     * The threshold. A result that equals it does not trigger the alarm.
     */
    'threshold': number;
    'extrapolation'?: Extrapolation;
    /**
     * When the alarm was created.
     */
    'created_at': string;
    /**
     * When the alarm was last updated.
     */
    'updated_at': string;
}



