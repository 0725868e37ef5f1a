/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * The policy\'s judgement of a score. Where ranges overlap, the worst one counts.
 */
export interface Evaluation {
    'impact': Impact;
    /**
     * What the policy says of scores in this range.
     */
    'interpretation'?: string;
    /**
     * The impact of every range that the interval touches, in rising order.
     */
    'possible_impacts': Array<Impact>;
}



