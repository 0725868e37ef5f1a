/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Scores 1 if all its statements hold, and 0 if any does not.
 */
export interface TraitEntry {
    /**
     * The id of the metric.
     */
    'label': string;
    /**
     * The statements.
     */
    'all_of': Array<string>;
}

