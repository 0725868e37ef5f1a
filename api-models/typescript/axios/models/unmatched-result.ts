/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A result that only one side of the comparison has.
 */
export interface UnmatchedResult {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    /**
     * The score.
     */
    'value': number;
}

