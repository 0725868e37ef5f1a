/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { RatingAnswer } from './rating-answer';

/**
 * The answer to one criterion or assertion.
 */
export interface Rating {
    /**
     * The name of the criterion.
     */
    'label': string;
    'rating': RatingAnswer;
    /**
     * The reasoning behind the rating.
     */
    'reasoning'?: string;
}



