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
 * An alarm as it is written. The fields that the server sets are ignored, so that a fetched alarm can be sent back.
 */
export interface AlarmInput {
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
    /**
     * Ignored.
     */
    'id'?: string;
    'extrapolation'?: Extrapolation;
    /**
     * Ignored.
     */
    'created_at'?: string;
    /**
     * Ignored.
     */
    'updated_at'?: string;
}



