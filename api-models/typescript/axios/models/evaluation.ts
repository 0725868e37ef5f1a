/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * The policy's rating of a score. If ranges overlap, the one with the worst impact applies.
 */
export interface Evaluation {
    'impact': Impact;
    /**
     * The policy's interpretation of scores in this range.
     */
    'interpretation'?: string;
    /**
     * The impact of every range that the confidence interval overlaps, from least to most severe.
     */
    'possible_impacts': Array<Impact>;
}



