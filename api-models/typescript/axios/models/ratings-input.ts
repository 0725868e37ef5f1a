/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Rating } from './rating';

/**
 * All the ratings of a trial.
 */
export interface RatingsInput {
    /**
     * Answers to criteria about the trial or its steps.
     */
    'ratings': Array<Rating>;
}

