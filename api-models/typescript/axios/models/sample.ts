/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The score of one example, which lets two runs on the same examples be compared in pairs.
 */
export interface Sample {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * Left out for `none`.
     */
    'filter'?: string;
    /**
     * Names the example within its task.
     */
    'example_id': string;
    /**
     * A hash of the example\'s content. Two examples whose hashes differ are never paired.
     */
    'doc_hash'?: string;
    /**
     * The score.
     */
    'value': number;
}

