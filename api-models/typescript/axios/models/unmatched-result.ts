/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A result that the other side lacks.
 */
export interface UnmatchedResult {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * Its filter, where it has one.
     */
    'filter'?: string;
    /**
     * The score.
     */
    'value': number;
}

