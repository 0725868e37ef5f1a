/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Some metrics of one task.
 */
export interface GuardrailTarget {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metrics\' ids.
     */
    'metrics': Array<string>;
    /**
     * Limits the target to one model, by id, name or alias.
     */
    'model'?: string;
}

