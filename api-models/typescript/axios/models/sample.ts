/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The score of one example. Samples allow a paired comparison of two runs on the same examples.
 */
export interface Sample {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter. Omitted if the filter is `none`.
     */
    'filter'?: string;
    /**
     * Identifies the example within its task.
     */
    'example_id': string;
    /**
     * A hash of the example's content. Examples with different hashes are never paired.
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
    /**
     * The categories that the example belongs to, by name, such as `{"subject": "law"}`.
     */
    'slices'?: { [key: string]: string; };
    /**
     * What the model was asked. Text is stored and listed only with `with_text`. Its secrets are masked, and it is cut to 4,000 characters.
     */
    'input'?: string;
    /**
     * What the model answered, or the option that it chose. It is stored like `input`.
     */
    'output'?: string;
    /**
     * The expected answer. It is stored like `input`.
     */
    'target'?: string;
}

