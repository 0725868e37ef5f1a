/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Replaces parts of the spec\'s primary metric, for one registration.
 */
export interface SpecOverrides {
    /**
     * Another metric\'s id.
     */
    'metric'?: string;
    /**
     * Another threshold.
     */
    'baseline_value'?: number;
}

