/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * One or more metrics of one task.
 */
export interface GuardrailTarget {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The ids of the metrics.
     */
    'metrics': Array<string>;
    /**
     * Limits the target to one model, by id, name or alias.
     */
    'model'?: string;
}

