/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ExampleOutcome } from './example-outcome';
// May contain unused imports in some cases
// @ts-ignore
import type { Rating } from './rating';

/**
 * How one run answered an example.
 */
export interface ExampleAnswer {
    /**
     * The id of the report. If several runs are pooled, it is the one that the text comes from.
     */
    'report_id': string;
    /**
     * The score.
     */
    'value': number;
    'outcome': ExampleOutcome;
    /**
     * The model's answer, if it is available.
     */
    'output'?: string;
    /**
     * The id of the example's trial, if it has one.
     */
    'trial_id'?: string;
    /**
     * The trial's ratings, with the judge's reasoning.
     */
    'ratings'?: Array<Rating>;
}



