/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The score of one example. Samples allow a paired comparison of two runs on the same examples.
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
     * The result\'s filter. Omitted if the filter is `none`.
     */
    'filter'?: string;
    /**
     * Identifies the example within its task.
     */
    'example_id': string;
    /**
     * A hash of the example\'s content. Examples with different hashes are never paired.
     */
    'doc_hash'?: string;
    /**
     * The group of examples that this one is not independent of, such as the questions about one passage.
     */
    'cluster'?: string;
    /**
     * The score.
     */
    'value': number;
}

