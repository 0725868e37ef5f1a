/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The score that the reference gave to one attempt.
 */
export interface RunLabel {
    /**
     * The task's id. Needed only if several tasks have this example id.
     */
    'task'?: string;
    /**
     * The example's id.
     */
    'example_id': string;
    /**
     * The attempt. The default is 1.
     */
    'epoch'?: number;
    /**
     * 1 for yes, 0 for no, or the level of a rubric.
     */
    'value': number;
}

