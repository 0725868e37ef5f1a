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
 * Watches one metric of one task, and records an event for each new complete result past a threshold.
 */
export interface Alarm {
    /**
     * `al-` and hex digits.
     */
    'id': string;
    /**
     * The name to show to people.
     */
    'name': string;
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The one model to watch. Without it every model is watched.
     */
    'model'?: string;
    'direction': AlarmDirection;
    /**
     * A result equal to it is not past it.
     */
    'threshold': number;
    'extrapolation'?: Extrapolation;
    /**
     * When it was made.
     */
    'created_at': string;
    /**
     * When it last changed.
     */
    'updated_at': string;
}



