/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Set if the run judges finished work. The endpoint, tokens, costs and durations in the journal are then the judge's, and the report leaves them out.
 */
export interface JudgedWork {
    /**
     * A hash of the work and of the ratings that it had.
     */
    'answers': string;
    /**
     * When the work was done, which becomes the date of the report.
     */
    'created_at'?: string;
    /**
     * Whether the work comes from a report that has no date.
     */
    'undated'?: boolean;
}

