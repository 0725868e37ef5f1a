/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A confidence interval. A model card uses the 95% level: the Wilson interval if the value and standard error match a count out of `n`, and otherwise the normal interval, or the t interval if `n` is below 100, kept inside the score's bounds. A run that stopped early has an always-valid interval instead.
 */
export interface Interval {
    /**
     * The lower bound.
     */
    'low': number;
    /**
     * The upper bound.
     */
    'high': number;
}

