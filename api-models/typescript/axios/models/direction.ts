/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether higher or lower scores are better.
 */

export const Direction = {
    HigherIsBetter: 'higher_is_better',
    LowerIsBetter: 'lower_is_better',
} as const;

/** Whether higher or lower scores are better. A newer server may send other values. */
export type Direction = typeof Direction[keyof typeof Direction] | (string & {});



