/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether a criterion is met.
 */

export const RatingAnswer = {
    Yes: 'YES',
    No: 'NO',
} as const;

/** Whether a criterion is met. A newer server may send other values. */
export type RatingAnswer = typeof RatingAnswer[keyof typeof RatingAnswer] | (string & {});



