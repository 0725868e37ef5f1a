/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A confidence interval. A model card uses the 95% level: the Wilson interval if the value and standard error match a count out of `n`, and otherwise the value plus or minus 1.96 standard errors.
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

