/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The scores that one example can have.
 */
export interface ScoreScale {
    /**
     * The lowest score.
     */
    'low': number;
    /**
     * The highest score.
     */
    'high': number;
}

