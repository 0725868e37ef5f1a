/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A task that models are evaluated on. If a report uses a task that has no definition, one is derived from the report.
 */
export interface Task {
    /**
     * The task's name in the harness's output, such as `mmlu:anatomy`.
     */
    'id': string;
    /**
     * The display name.
     */
    'name': string;
    /**
     * What the task measures.
     */
    'description'?: string;
    /**
     * A broad category, such as `question_answering`.
     */
    'category'?: string;
    /**
     * Free-form labels.
     */
    'tags'?: Array<string>;
    /**
     * The languages of the task's examples.
     */
    'languages'?: Array<string>;
    /**
     * The ids of the metrics that the task reports.
     */
    'metrics'?: Array<string>;
}

