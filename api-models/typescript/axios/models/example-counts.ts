/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The size of a task, and how much of it was run.
 */
export interface ExampleCounts {
    /**
     * Examples in the task.
     */
    'original'?: number;
    /**
     * Examples that were run.
     */
    'effective'?: number;
}

