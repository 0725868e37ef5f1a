/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Overrides parts of the spec's primary metric for one registration.
 */
export interface SpecOverrides {
    /**
     * The id of the metric to use instead.
     */
    'metric'?: string;
    /**
     * The threshold to use instead.
     */
    'baseline_value'?: number;
}

