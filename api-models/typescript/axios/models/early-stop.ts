/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { EarlyDecision } from './early-decision';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';

/**
 * Present if the run stopped because its gate was decided. The score then leans towards that decision, so `ci` replaces the usual interval, and a gate accepts only the answers in `decisions`.
 */
export interface EarlyStop {
    /**
     * The number of examples that the run would have had.
     */
    'planned': number;
    'ci'?: Interval;
    /**
     * The questions that were decided.
     */
    'decisions'?: Array<EarlyDecision>;
}

