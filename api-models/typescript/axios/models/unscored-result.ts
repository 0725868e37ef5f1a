/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A result that a run attempted but did not score.
 */
export interface UnscoredResult {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The filter. Omitted if the filter is `none`.
     */
    'filter'?: string;
}

