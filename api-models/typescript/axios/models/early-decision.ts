/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { EarlyQuestion } from './early-question';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';

/**
 * The answer of a betting test. `ci` is its interval for the score or gain at the moment of the decision.
 */
export interface EarlyDecision {
    'question': EarlyQuestion;
    /**
     * Whether the limit is met.
     */
    'passed': boolean;
    /**
     * The number of examples that decided it.
     */
    'examples': number;
    'ci'?: Interval;
}

