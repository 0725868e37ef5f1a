/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A confidence interval. On a card it is at 95%: Wilson\'s where the value and standard error are those of a count out of `n`, else the value plus and minus 1.96 standard errors.
 */
export interface Interval {
    /**
     * The lower end.
     */
    'low': number;
    /**
     * The upper end.
     */
    'high': number;
}

