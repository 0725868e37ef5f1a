/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Something a model is evaluated on. A task that only a report mentions is derived from that report.
 */
export interface Task {
    /**
     * The name that the harness writes, such as `mmlu:anatomy`.
     */
    'id': string;
    /**
     * The name to show to people.
     */
    'name': string;
    /**
     * What the task measures.
     */
    'description'?: string;
    /**
     * A broad kind, such as `question_answering`.
     */
    'category'?: string;
    /**
     * Free-form labels.
     */
    'tags'?: Array<string>;
    /**
     * The languages of its examples.
     */
    'languages'?: Array<string>;
    /**
     * Ids of the metrics that it reports.
     */
    'metrics'?: Array<string>;
}

