/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * Assigns an impact to the scores from `min` up to `max`. At least one bound is required, and `min` must be less than `max`.
 */
export interface ThresholdRange {
    'impact': Impact;
    /**
     * The lower bound, inclusive.
     */
    'min'?: number;
    /**
     * The upper bound, exclusive.
     */
    'max'?: number;
    /**
     * What a score in this range means in practice.
     */
    'interpretation'?: string;
}



