/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The size of a task, and how much of it was run.
 */
export interface ExampleCounts {
    /**
     * The total number of examples in the task.
     */
    'original'?: number;
    /**
     * The number of examples that were run.
     */
    'effective'?: number;
}

