/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * Gives an impact to the scores from `min` up to `max`. It has at least one bound, and `min` is below `max`.
 */
export interface ThresholdRange {
    'impact': Impact;
    /**
     * The lower bound. A score equal to it is inside.
     */
    'min'?: number;
    /**
     * The upper bound. A score equal to it is outside.
     */
    'max'?: number;
    /**
     * What a score in this range means in practice.
     */
    'interpretation'?: string;
}



