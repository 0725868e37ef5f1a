/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ExampleAnswer } from './example-answer';
// May contain unused imports in some cases
// @ts-ignore
import type { ExampleOutcome } from './example-outcome';

/**
 * One example of one result, as a run answered it, or as two runs answered it.
 */
export interface Example {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The candidate's filter, if it has one.
     */
    'filter'?: string;
    /**
     * The example's id. In a group, it starts with the subtask's id and a slash.
     */
    'example_id': string;
    'outcome': ExampleOutcome;
    /**
     * The candidate's score minus the baseline's. Omitted without a baseline.
     */
    'delta'?: number;
    /**
     * The question or prompt, if it is available.
     */
    'input'?: string;
    /**
     * The expected answer, if it is available.
     */
    'target'?: string;
    /**
     * The example's labels, such as its category.
     */
    'slices'?: { [key: string]: string; };
    'candidate': ExampleAnswer;
    'baseline'?: ExampleAnswer;
}



