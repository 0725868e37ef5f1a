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
 * The request body for creating or updating an alarm. Server-set fields are ignored, so you can send back a fetched alarm.
 */
export interface AlarmInput {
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
    /**
     * Ignored on input.
     */
    'id'?: string;
    'extrapolation'?: Extrapolation;
    /**
     * Ignored on input.
     */
    'created_at'?: string;
    /**
     * Ignored on input.
     */
    'updated_at'?: string;
}



