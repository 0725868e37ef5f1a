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
    /**
     * The model that gave the rating. Omitted if a person or a check gave it.
     */
    'model'?: string;
    /**
     * For a rubric, the level that was reached. This is the score, and `rating` is `YES` only at the rubric's highest level.
     */
    'level'?: number;
    /**
     * The `step_id` of the step that was rated. Omitted if the rating is about the whole trial.
     */
    'step'?: number;
}



